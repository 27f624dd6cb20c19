// EJS and Lodash run a template inside `with (data)`. Onca does not, so their rules ask for the effects of `with` that
// a template can see.
import type { Analysis } from './analyze.js';

/** Marks the calls that get the data as `this`, and says whether the data must be copied. */
export function applyWith(analysis: Pick<Analysis, 'draft' | 'scopes' | 'variables' | 'meanings'>): boolean {
  const { draft, scopes, variables, meanings } = analysis;
  const mode = draft.tags.find((tag) => tag.with !== undefined)?.with;
  if (mode === undefined || scopes.declared.has('$data')) return false;
  let reachesData = variables.has('locals');
  for (const { source, isStable, references } of variables.values()) {
    if (source !== 'data' || !isStable) continue;
    for (const { node, parent } of references) {
      const call = parent!.node;
      if (call.type !== 'CallExpression' || call.callee !== node || meanings.has(node)) continue;
      meanings.set(node, 'method');
      reachesData = true;
    }
  }
  return mode === 'copy' && reachesData;
}
