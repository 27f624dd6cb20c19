import { literalText, memberName } from '../ast.js';
import type { Analysis } from './analyze.js';
import type { Call } from './calls.js';
import { bodiesAround } from './composition.js';

/** A tag that matters to a fragment. It is the runtime's `Part`, which precompiled modules store. */
export interface Part {
  kind: 'block' | 'include' | 'layout' | 'component' | 'push' | 'stack' | 'question';
  name: string | null;
  inner: Part[];
  feeds: boolean;
}

/** The blocks of a template, and what else may lead to blocks. Undefined if where they run cannot be read off the source. */
export function outlineOf(analysis: Analysis): Part[] | undefined {
  const { calls, scopes, strands } = analysis;
  if (strands.hasAlias) return undefined;
  const outline: Part[] = [];
  const parts = new Map<Call | undefined, Part>();
  const sorted = [...calls.values()].sort((a, b) => a.site.node.start - b.site.node.start);
  for (const call of sorted) {
    const kind = call.kind === 'extend' ? 'layout' : call.kind;
    const args = call.site.node.arguments;
    if (!isPartKind(kind) || (kind === 'block' && args.length < 2)) continue;
    const part: Part = {
      kind,
      name: literalText(args.at(0)) ?? null,
      inner: [],
      feeds: kind === 'block' && !call.isStatement,
    };
    const around = bodiesAround(call.site, analysis);
    parts.set(call, part);
    // What stands in a function of the template runs wherever that is called, and a callback may hold anything.
    const isLoose = around.includes(undefined) || (kind === 'block' && !call.body);
    if (isLoose && sorted.some((other) => other.kind === 'block')) return undefined;
    (around.map((outer) => parts.get(outer)).find((outer) => outer !== undefined)?.inner ?? outline).push(part);
  }

  for (const name of new Set(questionsOf(analysis)))
    outline.push({ kind: 'question', name: name ?? null, inner: [], feeds: false });

  for (const reference of scopes.references) {
    if (!reference.isWrite || analysis.meanings.has(reference.node)) continue;
    for (
      let { closure } = reference.scope;
      closure.site && closure !== reference.binding?.closure;
      closure = closure.parent!
    ) {
      const part = parts.get(analysis.callbacks.get(closure.site.node));
      if (part?.kind === 'block') part.feeds = true;
    }
  }
  return outline;
}

/** The blocks that `$blocks` is asked for. Undefined stands for a use that may read any. */
export function questionsOf({ variables }: Analysis): (string | undefined)[] {
  return (variables.get('$blocks')?.references ?? []).map(({ node, parent }) =>
    parent!.node.start === node.start ? memberName(parent!.node) : undefined,
  );
}

function isPartKind(kind: string): kind is Part['kind'] {
  return /^(?:block|include|layout|component|push|stack)$/.test(kind);
}
