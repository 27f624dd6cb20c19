// An object's own `forEach` may keep its callback, and call it while another template is writing, or after the render.
// What the callback prints would then land in another template's output. So such a callback first checks `$$hasTurn`,
// which is true only while its own template is writing.
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';

/** The callbacks of `forEach` that print or compose. */
export function printingCallbacks({ callbacks, scopes, meanings, variables }: Analysis): Set<AnyNode> {
  const found = new Set<AnyNode>();
  if (![...callbacks.values()].some(({ kind }) => kind === 'forEach')) return found;
  for (const { node, scope, binding } of scopes.references) {
    const meaning = meanings.get(node);
    if (meaning !== 'text' && meaning !== 'out' && (binding || variables.get(node.name)?.source !== 'helper')) continue;
    for (let { closure } = scope; closure.site; closure = closure.parent!)
      if (callbacks.get(closure.site.node)?.kind === 'forEach') found.add(closure.site.node);
  }
  return found;
}
