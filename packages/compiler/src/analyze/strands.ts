// A strand is code that may print after a pause, while the rest of the template goes on: an async function that prints,
// for example. The runtime's `ForkingFrame` keeps the output of strands in order.
import type { AnyNode } from 'acorn';
import { isFunction, memberName } from '../ast.js';
import type { BaseAnalysis } from './analyze.js';
import { runsInOrder } from './effects.js';
import { groupByName, holderOf } from './holders.js';
import type { Closure, Reference, Site } from './scopes.js';

export interface Strands {
  /** The async functions that may print. */
  forks: Set<AnyNode>;
  /**
   * Whether `include` or `block` is used as a value, as in `var show = include`, so that not all of its calls can be
   * seen.
   */
  hasAlias: boolean;
  /** The calls that are whole statements, and may return a promise of code that is still going to print. */
  pending: Set<AnyNode>;
  /**
   * The draft's offset of the first fork that is passed to `then`, `catch` or `finally`. Such a fork cannot run in a
   * sync render.
   */
  firstLate: number | undefined;
}

export function findStrands(analysis: BaseAnalysis): Strands {
  const { scopes, variables, meanings, calls, callbacks } = analysis;
  const strands: Strands = { forks: new Set(), hasAlias: false, pending: new Set(), firstLate: undefined };
  const helpers = [...variables.values()].flatMap(({ source, references }) => (source === 'helper' ? references : []));
  const aliases = helpers.filter(({ node, parent }) => calls.get(parent!.node)?.site.node.callee !== node);
  if (aliases.length === 0 && scopes.closures.size === callbacks.size) return strands;
  strands.hasAlias = aliases.some(({ node }) => node.name === 'include' || node.name === 'block');

  // The search starts at each place that prints, and goes outwards through the functions around it. From each such
  // function it goes on to every mention of the variable that holds the function.
  const unreached = groupByName(scopes.references);
  const writes = scopes.references.filter(({ node }) => meanings.get(node) === 'text' || meanings.get(node) === 'out');
  const printing = new Set<Site>([...writes, ...helpers.filter((site) => !calls.get(site.parent!.node)?.isSilent)]);
  const reach = (site: Site): void => {
    const holder = holderOf(site) ?? '';
    for (const reference of unreached.get(holder) ?? []) printing.add(reference);
    unreached.delete(holder);
  };
  aliases.forEach(reach);
  // A function that prints may be passed to another, and called there as a parameter.
  if (aliases.length > 0 || [...printing].some(({ scope }) => !runsInOrder(scope.closure, analysis))) {
    for (const reference of scopes.references) if (isCalledParameter(reference)) printing.add(reference);
  }

  const seen = new Set<AnyNode>();
  const bound = boundToOuter(analysis);
  for (const start of printing) {
    for (let site = start.parent; site?.parent && !seen.has(site.node); site = site.parent) {
      const { node, parent } = site;
      seen.add(node);
      if (parent.node.type === 'ExpressionStatement' && isUnknownCall(node, analysis)) strands.pending.add(node);
      const closure = scopes.closures.get(node);
      if (!closure || callbacks.has(node)) continue;
      reach(site);
      if (!isFunction(node) || !node.async || node.generator || bound.has(closure)) continue;
      strands.forks.add(node);
      if (
        parent.node.type === 'CallExpression' &&
        /^(?:then|catch|finally)$/.test(memberName(parent.node.callee) ?? '')
      )
        strands.firstLate = Math.min(strands.firstLate ?? Infinity, node.start);
    }
  }
  return strands;
}

function isCalledParameter({ node, parent, binding }: Reference): boolean {
  return binding?.kind === 'parameter' && parent!.node.type === 'CallExpression' && parent!.node.callee === node;
}

function isUnknownCall(node: AnyNode, { calls }: BaseAnalysis): boolean {
  const call = node.type === 'ChainExpression' ? node.expression : node;
  return call.type === 'CallExpression' && !calls.has(call);
}

/** The closures that would lose their `super` or their `arguments` as generators. */
function boundToOuter({ scopes }: BaseAnalysis): Set<Closure> {
  const bound = new Set<Closure>();
  const inherited = scopes.references.filter(({ node }) => node.name === 'arguments');
  for (const { node, scope } of [...inherited, ...scopes.supers]) {
    let { closure } = scope;
    for (; closure.site?.node.type === 'ArrowFunctionExpression'; closure = closure.parent!) bound.add(closure);
    if (node.type === 'Super') bound.add(closure);
  }
  return bound;
}
