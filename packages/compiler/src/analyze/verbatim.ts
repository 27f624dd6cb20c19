// A template may print the source of its own function, to use it in a script of the page. The source must then be the
// author's text, so such a function is kept as written.
import type { AnyNode } from 'acorn';
import { isFunction, memberName } from '../ast.js';
import { spanAt } from '../draft/offsets.js';
import type { Analysis, BaseAnalysis } from './analyze.js';
import { groupByName, holderOf, wholeOperand } from './holders.js';
import type { Closure, Reference, Site } from './scopes.js';

/** Methods that call their argument, and do nothing else with it. */
export const CALLS_BACK =
  /^(?:forEach|map|flatMap|filter|find(?:Last)?(?:Index)?|some|every|reduce(?:Right)?|sort|toSorted|replace(?:All)?|then|catch|finally)$/;

/**
 * Finds the functions to keep as written, each with the references within it. Those are the functions that write no
 * output, and whose value is used for anything but calling it. They do not update `$$at`, so an error in such a
 * function is placed at the tag that called it.
 */
export function findVerbatim(
  { draft, scopes, meanings, callbacks }: BaseAnalysis,
  strands: Analysis['strands'],
): Map<AnyNode, Reference[]> {
  const verbatim = new Map<AnyNode, Reference[]>();
  if (scopes.closures.size === callbacks.size) return verbatim;

  const rewritten = new Set<Closure>();
  const markAround = (inner: Closure | undefined): void => {
    for (let closure = inner; closure && !rewritten.has(closure); closure = closure.parent) rewritten.add(closure);
  };
  for (const { node, scope } of scopes.references) {
    const meaning = meanings.get(node);
    if (meaning !== 'global' && (meaning !== undefined || node.name.startsWith('$$'))) markAround(scope.closure);
  }
  for (const node of strands.forks) markAround(scopes.closures.get(node));

  const escaping = new Set<string>();
  for (const [name, references] of groupByName(scopes.references)) {
    if (references.some((reference) => !reference.isWrite && !isOnlyCalled(reference))) escaping.add(name);
  }
  const escapes = (site: Site): boolean => {
    const holder = holderOf(site);
    return holder === undefined ? !isOnlyCalled(site) : escaping.has(holder);
  };

  // `closures` lists outer functions first, so a function within a kept function finds its owner here.
  const owners = new Map<Closure | undefined, Reference[]>();
  for (const [node, closure] of scopes.closures) {
    const isWhole = spanAt(draft.spans, node.start) === spanAt(draft.spans, node.end - 1);
    const owner = owners.get(closure.parent);
    if (owner) {
      owners.set(closure, owner);
    } else if (
      isFunction(node) &&
      isWhole &&
      !rewritten.has(closure) &&
      !callbacks.has(node) &&
      escapes(closure.site!)
    ) {
      owners.set(closure, []);
      verbatim.set(node, owners.get(closure)!);
    }
  }
  for (const reference of scopes.references) owners.get(reference.scope.closure)?.push(reference);
  return verbatim;
}

function isOnlyCalled(site: Site): boolean {
  const { node, parent } = wholeOperand(site);
  const user = parent!.node;
  if (user.type === 'AssignmentExpression') return user.left === node;
  if (user.type === 'ClassDeclaration' || user.type === 'ClassExpression') return true;
  if (user.type !== 'CallExpression' && user.type !== 'NewExpression') return false;
  return user.callee === node || CALLS_BACK.test(memberName(user.callee) ?? '');
}
