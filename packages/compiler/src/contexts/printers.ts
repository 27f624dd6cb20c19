// Which code of a template prints, and which of its functions run where they are written.
import type { AnyNode, CallExpression } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { isStatement } from '../analyze/calls.js';
import { GLOBALS } from '../analyze/globals.js';
import { groupByName, holderOf, wholeOperand } from '../analyze/holders.js';
import type { Site } from '../analyze/scopes.js';
import { ONLY_READS } from '../analyze/side-effects.js';
import { CALLS_BACK } from '../analyze/verbatim.js';
import { childrenOf, isFunction, memberName, withoutParentheses, type FunctionNode } from '../ast.js';

export interface Printers {
  /** Each node that prints or mentions a function that prints, and the nodes around those. */
  printing: Set<AnyNode>;
  /**
   * By a call such as `_.each(list, function () {…})`: the printing functions that it runs at once, any number of
   * times.
   */
  inPlace: Map<AnyNode, FunctionNode[]>;
  /** The loose functions: all other functions that print. They may be called from anywhere. */
  loose: Set<AnyNode>;
  /** Whether there is a loose function, or a helper that is used as a value, as in `var show = include`. */
  hasLoose: boolean;
  /** Whether a loose function is passed on or stored, so that a call under any name may run it. */
  hasEscaping: boolean;
  /** Whether a loose function can run with no call in the code, as a getter, a `toString` or an iterator does. */
  hasImplicit: boolean;
  hasAsync: boolean;
}

const CALLS_AT_ONCE = /^(?:forEach|each|forOwn|forIn|times|map|flatMap|filter|some|every|find|reduce)$/;

export function findPrinters({ scopes, variables, meanings, calls, callbacks, canObserveOutput }: Analysis): Printers {
  const printers: Printers = {
    printing: new Set(),
    inPlace: new Map(),
    loose: new Set(),
    hasLoose: false,
    hasEscaping: false,
    hasImplicit: false,
    hasAsync: false,
  };
  // In such a template all output comes from whole statements, at the top level or in the body of a tag such as `each`.
  if (!canObserveOutput) return printers;
  const starts = new Set<Site>(
    scopes.references.filter(({ node }) => meanings.get(node) === 'text' || meanings.get(node) === 'out'),
  );
  let byName: Map<string, Site[]> | undefined;
  const followName = (site: Site): void => {
    const name = holderOf(site) ?? '';
    byName ??= groupByName(scopes.references);
    for (const reference of byName.get(name) ?? []) starts.add(reference);
    printers.hasEscaping ||= name === '' || (byName.get(name) ?? []).some(isPassedOn);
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
    // After `const show = row`, the mentions of `show` may print too.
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
        printers.hasAsync ||= isFunction(node) && node.async;
        printers.hasImplicit ||= runsImplicitly(site);
        followName(site);
      }
    }
  }
  return printers;
}

/** Whether some code may run a loose function without mentioning the function's name. */
export function mayRunLoose(code: AnyNode, isStatement: boolean, printers: Printers, analysis: Analysis): boolean {
  const { hasLoose, hasEscaping, hasImplicit } = printers;
  if (!hasEscaping && !(hasLoose && isStatement)) return false;
  const pending = [code];
  for (const node of pending) {
    // While the template waits, the callback of a promise may run.
    if (hasEscaping && node.type === 'AwaitExpression') return true;
    if (hasEscaping && hasImplicit && node.type === 'Identifier' && analysis.scopes.declared.has(node.name))
      return true;
    if (/^(?:New|TaggedTemplate)Expression$/.test(node.type) && analysis.scopes.declared.has(rootNameOf(node)))
      return true;
    if (
      node.type === 'CallExpression' &&
      !analysis.calls.has(node) &&
      ((node === code && isStatement) || !onlyReads(node, analysis))
    )
      return true;
    pending.push(...childrenOf(node));
  }
  return false;
}

/**
 * Whether a call is of one of JavaScript's own functions, such as `list.includes(1)` or `Math.max(a, b)`, and passes it
 * no variable that could be a callback.
 */
function onlyReads({ callee, arguments: args }: CallExpression, { scopes }: Analysis): boolean {
  const name = memberName(callee) ?? '';
  const root = rootNameOf(callee);
  if (!ONLY_READS.test(name) && !(GLOBALS.has(root) && root !== 'Reflect' && !scopes.declared.has(root))) return false;
  const takesCallback = CALLS_BACK.test(name) || !ONLY_READS.test(name);
  return (
    !takesCallback ||
    args.every((argument) => isFunction(argument) || !scopes.declared.has(rootNameOf(argument)) || root === 'Math')
  );
}

/** The `a` of `a.b().c`. */
function rootNameOf(start: AnyNode): string {
  let node: AnyNode | undefined = start;
  while (node && node.type !== 'Identifier') node = childrenOf(node).at(0);
  return node?.name ?? '';
}

function isPassedOn(site: Site): boolean {
  const { node, parent } = wholeOperand(site);
  const user = parent!.node;
  return user.type === 'AssignmentExpression'
    ? user.left !== node
    : user.type !== 'CallExpression' || user.callee !== node;
}

function runsImplicitly({ node, parent }: Site): boolean {
  const member = parent!.node;
  if (!isFunction(node) || node.generator) return true;
  if (member.type !== 'Property' && member.type !== 'MethodDefinition') return false;
  const isPlainName =
    !member.computed &&
    member.key.type === 'Identifier' &&
    !/^(?:toString|valueOf|toJSON|then|next)$/.test(member.key.name);
  return member.kind === 'get' || member.kind === 'set' || !isPlainName;
}

/**
 * The call that runs a function where it is written, if that call is a whole statement. It is either a call of the
 * function itself, `(function () {…})()`, or a loop such as `_.each(list, function () {…})`.
 */
function callAtOnce(site: Site<FunctionNode>): AnyNode | undefined {
  const { node } = site;
  if (node.async || node.generator || node.id || node.body.type !== 'BlockStatement') return undefined;
  let call = site.parent!;
  while (call.node.type === 'ParenthesizedExpression') call = call.parent!;
  if (call.node.type !== 'CallExpression' || !isStatement(call)) return undefined;
  const { callee } = call.node;
  return withoutParentheses(callee) === node || CALLS_AT_ONCE.test(memberName(callee) ?? '') ? call.node : undefined;
}
