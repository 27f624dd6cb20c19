// The body of an `each`, a block, a component, a slot or a push is a function, and `set` is `var`. So a `set` there
// makes a new variable, which hides the data or the outer variable of that name in the whole body: also before the
// `set`, and in a branch where the `set` does not run. `{{each list n}}{{set sum = sum + n}}{{/each}}` adds to
// undefined.
import type { AnyNode, VariableDeclarator } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { CALL_KINDS } from '../analyze/call-kinds.js';
import type { KnownCall } from '../analyze/calls.js';
import { groupByName } from '../analyze/holders.js';
import type { Reference, Site } from '../analyze/scopes.js';
import { childrenOf, isFunction } from '../ast.js';
import type { Warning } from './warning.js';

/** The `var` declarators of one name in one body. */
interface Sets {
  first: VariableDeclarator;
  count: number;
  /** The outermost `if` or JavaScript loop that holds the first declarator. */
  within: AnyNode | undefined;
  isInLoop: boolean;
}

export function* setsInBodies({ scopes, callbacks, offsetOf }: Analysis): Generator<Warning> {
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
      const problem = problemOf(sets, own.filter(runsInPlace), own.length > 0, outer);
      if (!problem) continue;
      const code = CALL_KINDS[call.kind].body === 'loop' ? 'set-in-each' : 'set-in-block';
      yield { code, message: messageFor(problem, name, call), offset: offsetOf(sets.first.start) };
    }
  }
}

type SetMistake = 'read-before' | 'may-not-run' | 'read-outside';

function problemOf(
  { first, count, within }: Sets,
  own: Reference[],
  isUsed: boolean,
  outer: Reference[],
): SetMistake | undefined {
  const earliest = own.at(0);
  if (earliest && !earliest.isWrite && earliest.node.start < first.end) return 'read-before';
  const outerReads = outer.filter(({ isWrite }) => !isWrite);
  if (!isUsed) return outerReads.some(({ node }) => node.start > first.end) ? 'read-outside' : undefined;
  // `{{if a}}{{set b = 1}}{{/if}}{{b}}` is often meant as it is. It only looks wrong if `b` is also read outside the
  // body.
  const isOnlySet = count === 1 && !own.some(({ isWrite }) => isWrite);
  const isReadAfterIf = within !== undefined && own.some(({ node }) => node.start > within.end);
  return isOnlySet && isReadAfterIf && outerReads.length > 0 ? 'may-not-run' : undefined;
}

function messageFor(problem: SetMistake, name: string, { kind }: KnownCall): string {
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
  const visit = (node: AnyNode, within: AnyNode | undefined, isInLoop: boolean): void => {
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') {
      const known = found.get(node.id.name);
      if (known) known.count++;
      else found.set(node.id.name, { first: node, count: 1, within, isInLoop });
    }
    if (!/Statement$|^VariableDeclaration$|^SwitchCase$|^CatchClause$/.test(node.type)) return;
    const isLoop = /^(?:For|While|DoWhile)/.test(node.type);
    for (const child of childrenOf(node))
      visit(child, within ?? (isLoop || node.type === 'IfStatement' ? node : undefined), isInLoop || isLoop);
  };
  if (isFunction(body)) visit(body.body, undefined, false);
  return found;
}

/** Whether the function `outer` encloses `inner`. An undefined `outer` is the template, which encloses everything. */
function isAround(outer: AnyNode | undefined, inner: AnyNode): boolean {
  return outer === undefined || (outer !== inner && outer.start <= inner.start && outer.end >= inner.end);
}
