// The body of an `each`, a block, a component, a slot or a push is a function, and `set` is `var`. So a `set` there
// makes a new variable, which hides the data or the outer variable of that name in the whole body: also before the
// `set`, and in a branch where the `set` does not run. `{{each list n}}{{set sum = sum + n}}{{/each}}` adds to
// undefined.
import type { AnyNode, VariableDeclarator } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { CALL_KINDS } from '../analyze/call-kinds.js';
import type { KnownCall } from '../analyze/calls.js';
import { groupByName } from '../analyze/holders.js';
import type { Reference, Scope, Site } from '../analyze/scopes.js';
import { childrenOf, isFunction } from '../ast.js';
import type { Warning } from './warning.js';

/** The `var` declarators of one name in one body. */
interface Sets {
  first: VariableDeclarator;
  /** Whether the first declarator stands in a `for` or a `while`. */
  isInLoop: boolean;
  /** The ranges of the draft that a render only reaches once the variable has been given a value. */
  settled: [start: number, end: number][];
}

/** `may-hide-data` is only a mistake if the data has the name, which takes a render to tell. */
type SetMistake = 'read-before' | 'may-not-run' | 'read-outside' | 'may-hide-data';

interface SuspectSet {
  code: 'set-in-each' | 'set-in-block';
  problem: SetMistake;
  name: string;
  call: KnownCall;
  /** The place of the first `set` in the draft. */
  offset: number;
}

export function* setsInBodies(analysis: Analysis): Generator<Warning> {
  for (const { code, problem, name, call, offset } of suspectSets(analysis))
    if (problem !== 'may-hide-data')
      yield { code, message: messageFor(problem, name, call), offset: analysis.offsetOf(offset) };
}

/** `{{if a}}{{set b = 1}}{{/if}}{{b}}` in a body, where the template has no other `b`. That is often meant as it is. */
export function setsThatMayHideData(analysis: Analysis): SuspectSet[] {
  return [...suspectSets(analysis)].filter(({ problem }) => problem === 'may-hide-data');
}

function* suspectSets({ scopes, callbacks }: Analysis): Generator<SuspectSet> {
  let byName: Map<string, Site[]> | undefined;
  for (const [body, call] of callbacks) {
    const closure = scopes.closures.get(body)!;
    if (closure.vars.size === 0) continue;
    byName ??= groupByName(scopes.references);
    for (const [name, sets] of setsIn(body)) {
      // In a `for` or a `while`, a read that stands before the `set` may get the value from the previous turn.
      if (!closure.vars.has(name) || sets.isInLoop) continue;
      const all = (byName.get(name) ?? []) as Reference[];
      const own = all.filter(({ binding }) => binding?.closure === closure && binding.kind === 'var');
      const outer = all.filter(({ binding }) => !binding || isAround(binding.closure.site?.node, body));
      const runsInPlace = (site: Site): boolean => {
        const { closure: around } = site.scope;
        return around === closure || (callbacks.has(around.site!.node) && runsInPlace(around.site!));
      };
      let problem = problemOf(sets, own.filter(runsInPlace), own.length > 0, outer);
      if (problem === 'may-hide-data' && isDeclaredAround(closure.site!.scope, name)) problem = 'may-not-run';
      const code = CALL_KINDS[call.kind].body === 'loop' ? 'set-in-each' : 'set-in-block';
      if (problem) yield { code, problem, name, call, offset: sets.first.start };
    }
  }
}

function problemOf(
  { first, settled }: Sets,
  own: Reference[],
  isUsed: boolean,
  outer: Reference[],
): SetMistake | undefined {
  const earliest = own.at(0);
  if (earliest && !earliest.isWrite && earliest.node.start < first.end) return 'read-before';
  const outerReads = outer.filter(({ isWrite }) => !isWrite);
  if (!isUsed) return outerReads.some(({ node }) => node.start > first.end) ? 'read-outside' : undefined;
  const isSettled = ({ node }: Site): boolean => settled.some(([start, end]) => node.start >= start && node.end <= end);
  if (own.some(({ isWrite }) => isWrite) || own.every(isSettled)) return undefined;
  return outerReads.length > 0 ? 'may-not-run' : 'may-hide-data';
}

function isDeclaredAround(scope: Scope | undefined, name: string): boolean {
  return scope !== undefined && (scope.bindings?.has(name) === true || isDeclaredAround(scope.parent, name));
}

function messageFor(problem: Exclude<SetMistake, 'may-hide-data'>, name: string, { kind }: KnownCall): string {
  const made = `this makes a new '${name}' for ${CALL_KINDS[kind].body === 'loop' ? 'each item' : `this ${kind}`}`;
  const effect = {
    'read-before': 'which starts as undefined',
    'may-not-run': 'which is undefined where this tag does not run',
    'read-outside': 'which is gone at its end',
  }[problem];
  return `${made}, ${effect}. To change the outer one, write <% ${name} = … %>`;
}

function setsIn(body: AnyNode): Map<string, Sets> {
  const found = new Map<string, Sets>();
  /** Gives the names that a statement declares on every way through it. */
  const visit = (node: AnyNode | null | undefined, isInLoop: boolean): string[] => {
    if (node?.type === 'VariableDeclarator' && node.id.type === 'Identifier') {
      if (!found.has(node.id.name)) found.set(node.id.name, { first: node, isInLoop, settled: [] });
      return [node.id.name];
    }
    if (!node || !/Statement$|^VariableDeclaration$|^SwitchCase$|^CatchClause$/.test(node.type)) return [];
    if (node.type === 'IfStatement') {
      const [first, second] = [visit(node.consequent, isInLoop), visit(node.alternate, isInLoop)];
      if (leaves(node.consequent)) return second;
      const inSecond = new Set(second);
      return leaves(node.alternate) ? first : first.filter((name) => inSecond.has(name));
    }
    // The sets in a `try` or a `switch` count as if they always ran, since in doubt a rule says nothing.
    return childrenOf(node).flatMap((child) => {
      const names = visit(child, isInLoop || /^(?:For|While|DoWhile)/.test(node.type));
      for (const name of names) found.get(name)!.settled.push([child.end, node.end]);
      return names;
    });
  };
  if (isFunction(body)) visit(body.body, false);
  return found;
}

/** Whether a branch ends the body. `{{break}}` and `{{continue}}` are a `return` in the draft. */
function leaves(branch: AnyNode | null | undefined): boolean {
  if (branch?.type === 'BlockStatement') return branch.body.some(leaves);
  return branch?.type === 'ReturnStatement' || branch?.type === 'ThrowStatement';
}

/** Whether the function `outer` encloses `inner`. An undefined `outer` is the template, which encloses everything. */
function isAround(outer: AnyNode | undefined, inner: AnyNode): boolean {
  return outer === undefined || (outer !== inner && outer.start <= inner.start && outer.end >= inner.end);
}
