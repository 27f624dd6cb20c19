import type { AnyNode, AssignmentExpression } from 'acorn';
import { memberName } from '../ast.js';
import type { Analysis } from './analyze.js';
import type { Call } from './calls.js';
import type { Closure, Scopes, Site } from './scopes.js';

type Known = Pick<Analysis, 'scopes' | 'variables' | 'meanings' | 'calls' | 'callbacks'>;

/**
 * Merging output, moving text into branches and writing bytes all rest on one fact: output is only written by
 * whole statements, in their order, and nothing reads it or resumes after a throw. This says whether that is in doubt.
 */
export function isOpaque(known: Known): boolean {
  const { scopes, meanings, calls, callbacks, variables } = known;

  // Code in any other function could run in the middle of an expression, or of another template.
  const runsInOrder = ({ site, parent }: Closure): boolean =>
    !site || (callbacks.get(site.node)?.isStatement === true && runsInOrder(parent!));
  const isWholeStatement = (site: Site): boolean =>
    site.parent?.node.type === 'ExpressionStatement' && runsInOrder(site.scope.closure);
  const isPlainCall = (call: Call | undefined): boolean =>
    call !== undefined &&
    isWholeStatement(
      call.kind === 'include' && isAppend(call.site.parent!.node, known) ? call.site.parent! : call.site,
    );

  for (const { node, scope } of scopes.notable) {
    if (node.type === 'TryStatement') return true;
    if (node.type === 'ReturnStatement' && node.argument && !scope.closure.site) return true;
  }
  for (const reference of scopes.references) {
    const meaning = meanings.get(reference.node);
    const parent = reference.parent!;
    if (meaning === 'text' && !isWholeStatement(reference)) return true;
    if (meaning === 'out' && !(reference.isWrite && isAppend(parent.node, known) && isWholeStatement(parent)))
      return true;
  }
  for (const { source, references } of variables.values()) {
    if (source !== 'helper') continue;
    if (!references.every(({ node, parent }) => isCallee(node, parent!.node) && isPlainCall(calls.get(parent!.node))))
      return true;
  }
  return false;
}

/** The names of functions that are printed raw or turned into a string. */
export function findQuoted({ references, closures }: Scopes, meanings: Analysis['meanings']): Set<string> {
  const quoted = new Set<string>();
  if (closures.size === 0) return quoted;
  const bound = references.filter(({ binding }) => binding && binding.kind !== 'parameter');
  for (const { node, parent } of bound) {
    if (memberName(parent!.node) === 'toString' || isAppend(parent!.node, { meanings })) quoted.add(node.name);
  }
  return quoted;
}

/** `$$out += value` */
export function isAppend(node: AnyNode, { meanings }: Pick<Analysis, 'meanings'>): node is AssignmentExpression {
  return node.type === 'AssignmentExpression' && node.operator === '+=' && meanings.get(node.left) === 'out';
}

function isCallee(node: AnyNode, parent: AnyNode): boolean {
  return parent.type === 'CallExpression' && parent.callee === node;
}
