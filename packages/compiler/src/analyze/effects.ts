import type { AnyNode, AssignmentExpression } from 'acorn';
import type { Analysis, BaseAnalysis } from './analyze.js';
import { isStatement, type KnownCall } from './calls.js';
import type { Closure, Site } from './scopes.js';

/**
 * Whether the template could observe its output, as it can with `try`, a function that prints, or the value of an
 * `include`. Merging output, moving text into branches and writing bytes are only valid where it cannot. There, only
 * whole statements write output, in their order, and no code reads the output or goes on after a throw.
 */
export function canObserveOutput(analysis: BaseAnalysis): boolean {
  const { scopes, meanings, calls, variables } = analysis;
  const isWholeStatement = (site: Site): boolean => isStatement(site) && runsInOrder(site.scope.closure, analysis);
  const isPlainCall = (call: KnownCall | undefined): boolean =>
    call?.isSilent === false &&
    isWholeStatement(
      call.kind === 'include' && isAppend(call.site.parent!.node, analysis) ? call.site.parent! : call.site,
    );

  for (const { node, scope } of scopes.notable) {
    if (node.type === 'TryStatement') return true;
    if (node.type === 'ReturnStatement' && node.argument && !scope.closure.site) return true;
  }
  for (const reference of scopes.references) {
    const meaning = meanings.get(reference.node);
    const parent = reference.parent!;
    if (meaning === 'text' && !isWholeStatement(reference)) return true;
    if (meaning === 'out' && !(reference.isWrite && isAppend(parent.node, analysis) && isWholeStatement(parent)))
      return true;
  }
  for (const { source, references } of variables.values()) {
    if (source !== 'helper') continue;
    if (!references.every(({ node, parent }) => isCallee(node, parent!.node) && isPlainCall(calls.get(parent!.node))))
      return true;
  }
  return false;
}

/**
 * Whether a closure is the template, or the body of a tag such as `each` that is a whole statement within such a
 * closure. Any other function could run in the middle of an expression, or of another template.
 */
export function runsInOrder({ site, parent }: Closure, analysis: Pick<Analysis, 'callbacks'>): boolean {
  return !site || (analysis.callbacks.get(site.node)?.isStatement === true && runsInOrder(parent!, analysis));
}

/** `$$out += value` */
export function isAppend(node: AnyNode, { meanings }: Pick<Analysis, 'meanings'>): node is AssignmentExpression {
  return node.type === 'AssignmentExpression' && node.operator === '+=' && meanings.get(node.left) === 'out';
}

function isCallee(node: AnyNode, parent: AnyNode): boolean {
  return parent.type === 'CallExpression' && parent.callee === node;
}
