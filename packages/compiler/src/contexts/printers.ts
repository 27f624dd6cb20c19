// Which code of a template prints, and which of its functions run where they are written.
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { isStatement } from '../analyze/calls.js';
import { groupByName, holderOf } from '../analyze/holders.js';
import type { Site } from '../analyze/scopes.js';
import { isFunction, memberName, withoutParentheses, type FunctionNode } from '../ast.js';

export type Known = Pick<
  Analysis,
  'draft' | 'program' | 'scopes' | 'variables' | 'meanings' | 'calls' | 'callbacks' | 'composition' | 'canObserveOutput'
>;

export interface Printers {
  /** Each node that holds output, or names a function that does. */
  printing: Set<AnyNode>;
  /** By their calls, the functions that those run at once, any number of times. */
  inPlace: Map<AnyNode, FunctionNode[]>;
  /** The other functions that print. They may run from anywhere. */
  loose: Set<AnyNode>;
  /** Whether there is one, or a helper that is passed around. */
  hasLoose: boolean;
}

const CALLS_AT_ONCE = /^(?:forEach|each|forOwn|forIn|times|map|flatMap|filter|some|every|find|reduce)$/;

export function findPrinters({ scopes, variables, meanings, calls, callbacks, canObserveOutput }: Known): Printers {
  const printers: Printers = { printing: new Set(), inPlace: new Map(), loose: new Set(), hasLoose: false };
  // There every output is a statement, in the template or in the body of a loop or a block.
  if (!canObserveOutput) return printers;
  const starts = new Set<Site>(
    scopes.references.filter(({ node }) => meanings.get(node) === 'text' || meanings.get(node) === 'out'),
  );
  let byName: Map<string, Site[]> | undefined;
  const followName = (site: Site): void => {
    const name = holderOf(site) ?? '';
    byName ??= groupByName(scopes.references);
    for (const reference of byName.get(name) ?? []) starts.add(reference);
    byName.delete(name);
    printers.hasLoose = true;
  };
  for (const [name, { source, references }] of variables) {
    if (source !== 'helper' || name === 'extend') continue;
    for (const reference of references) {
      const call = calls.get(reference.parent!.node);
      if (!call?.isSilent) starts.add(reference);
      if (!call) followName(reference);
    }
  }

  for (const start of starts) {
    // `const show = row` holds it under another name.
    if (byName && !meanings.has(start.node) && start.parent!.node.type !== 'CallExpression' && holderOf(start))
      followName(start);
    for (let site: Site | undefined = start; site && !printers.printing.has(site.node); site = site.parent) {
      const { node } = site;
      printers.printing.add(node);
      if (!scopes.closures.has(node) || callbacks.get(node)?.isStatement) continue;
      const call = isFunction(node) ? callAtOnce(site as Site<FunctionNode>) : undefined;
      if (call) {
        printers.inPlace.set(call, [...(printers.inPlace.get(call) ?? []), node as FunctionNode]);
      } else {
        printers.loose.add(node);
        followName(site);
      }
    }
  }
  return printers;
}

/** The statement's call, if that is of the function itself or of a loop such as `_.each`. */
function callAtOnce(site: Site<FunctionNode>): AnyNode | undefined {
  const { node } = site;
  if (node.async || node.generator || node.id || node.body.type !== 'BlockStatement') return undefined;
  let call = site.parent!;
  while (call.node.type === 'ParenthesizedExpression') call = call.parent!;
  if (call.node.type !== 'CallExpression' || !isStatement(call)) return undefined;
  const { callee } = call.node;
  return withoutParentheses(callee) === node || CALLS_AT_ONCE.test(memberName(callee) ?? '') ? call.node : undefined;
}
