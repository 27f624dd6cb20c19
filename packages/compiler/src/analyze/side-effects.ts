// What a template's code may change besides the output. A fragment can skip only the blocks that change nothing.
// One thing is assumed: imports, and the functions and methods in the data, change nothing that a block reads.
import type { AnyNode, CallExpression } from 'acorn';
import { childrenOf, isFunction, isIdentifier, memberName, withoutParentheses } from '../ast.js';
import { FILTERS } from '../draft/draft.js';
import type { Analysis } from './analyze.js';
import { holderOf } from './holders.js';
import type { Closure, Reference, Site } from './scopes.js';
import { CALLS_BACK } from './verbatim.js';

export interface SideEffect {
  /** The function in which the effect stands. */
  closure: Closure;
  /**
   * For an assignment to a variable, the function that declares the variable. Undefined for a change to an object,
   * which may be seen anywhere.
   */
  seenIn: Closure | undefined;
}

export interface SideEffects {
  effects: SideEffect[];
  /**
   * Whether a variable may hold an active value, which has an effect when it is used: a function, a getter or an
   * iterator.
   */
  hasActiveVariables: boolean;
  /** Whether an active value may also have been stored in the data, where any block could use it. */
  hasActiveData: boolean;
}

/** JavaScript's methods that change their object or an argument, or that may call a method which does. */
const MUTATES =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|append|delete|clear|next|return|throw|exec|test|set(?:[A-Z]\w*)?|write\w*|assign|define\w+|deleteProperty|freeze|seal|preventExtensions|call|apply)$/;

/** JavaScript's methods that only read. */
export const ONLY_READS =
  /^(?:at|charAt|charCodeAt|codePointAt|concat|endsWith|entries|every|filter|find(?:Last)?(?:Index)?|flat|flatMap|forEach|format|get|getAll|get(?:UTC)?(?:Date|Day|FullYear|Hours|Minutes|Month|Seconds|Time)|has|hasOwnProperty|includes|indexOf|join|keys|lastIndexOf|localeCompare|map|match|matchAll|normalize|padEnd|padStart|reduce|reduceRight|repeat|replace|replaceAll|search|slice|some|split|startsWith|substr|substring|to[A-Z]\w*|trim|trimEnd|trimStart|valueOf|values)$/;

const GIVES_ITERATOR = /^(?:entries|keys|values|matchAll)$/;

export function findSideEffects(analysis: Analysis): SideEffects {
  const { scopes, meanings, program } = analysis;
  const values = new Values(analysis);
  const effects: SideEffect[] = scopes.references
    .filter(({ node, isWrite }) => isWrite && !meanings.has(node))
    .map(({ node, scope, binding }) => ({
      closure: scope.closure,
      seenIn: node.name === '$data' && !binding ? undefined : (binding?.closure ?? scopes.root.closure),
    }));

  // The active values: functions, generators and iterators whose effect comes later, when they are used.
  const active = new Set<Site>();
  const pending = [
    { site: { node: program, parent: undefined, scope: scopes.root } as Site, closure: scopes.root.closure },
  ];
  for (const { site, closure } of pending) {
    const { node } = site;
    if (changesObject(node, values)) effects.push({ closure, seenIn: undefined });
    if ((isFunction(node) && node.generator) || (givesIterator(node) && holderOf(site) !== undefined)) active.add(site);
    const inner = scopes.closures.get(node) ?? closure;
    for (const child of childrenOf(node))
      pending.push({ site: { node: child, parent: site, scope: site.scope }, closure: inner });
  }

  let mayStoreInData = false;
  for (const effect of effects) {
    const functions = closuresLeftBy(effect).filter(({ site }) => !runsInPlace(site!, analysis));
    for (const { site } of functions) active.add(site!);
    mayStoreInData ||= effect.seenIn === undefined && functions.length === 0;
  }
  const isLoose = (site: Site): boolean => !scopes.declared.has(holderOf(site) ?? '');
  const hasActiveVariables = active.size > 0;
  return {
    effects,
    hasActiveVariables,
    hasActiveData: hasActiveVariables && (mayStoreInData || [...active].some(isLoose)),
  };
}

/** The functions that an effect reaches out of, innermost first: those between the effect and the closure `seenIn`. */
export function closuresLeftBy({ closure: start, seenIn }: SideEffect): Closure[] {
  const left: Closure[] = [];
  for (let closure = start; closure.site && closure !== seenIn; closure = closure.parent!) left.push(closure);
  return left;
}

/** Whether a function runs where it is written: it is the body of a tag, or a callback such as that of `map`. */
function runsInPlace({ node, parent }: Site, { callbacks }: Analysis): boolean {
  const call = parent!.node;
  return callbacks.has(node) || (call.type === 'CallExpression' && CALLS_BACK.test(memberName(call.callee) ?? ''));
}

function givesIterator(node: AnyNode): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  return !isIdentifier(node.callee.object, 'Object') && GIVES_ITERATOR.test(memberName(node.callee) ?? 'values');
}

function changesObject(node: AnyNode, values: Values): boolean {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return assignsMember(node.left);
    case 'UpdateExpression':
      return assignsMember(node.argument);
    case 'UnaryExpression':
      return node.operator === 'delete';
    case 'CallExpression':
      return mayMutate(node, values);
    default:
      return false;
  }
}

function assignsMember(target: AnyNode): boolean {
  if (target.type === 'Property') return assignsMember(target.value);
  if (target.type === 'AssignmentPattern') return assignsMember(target.left);
  const isPattern = /^(?:ObjectPattern|ArrayPattern|RestElement|ParenthesizedExpression)$/.test(target.type);
  return isPattern ? childrenOf(target).some(assignsMember) : target.type === 'MemberExpression';
}

function mayMutate(call: CallExpression, values: Values): boolean {
  const callee = withoutParentheses(call.callee);
  // A call of the template's own function is no effect in itself, since the function's body is searched too.
  if (callee.type !== 'MemberExpression') return !values.isOwnFunction(callee) && !values.isGiven(callee, true);
  if (isIdentifier(callee.object, FILTERS) || isIdentifier(callee.object, '$imports')) return false;
  const name = memberName(callee);
  if (name === undefined || MUTATES.test(name)) return true;
  // As in `list.forEach(seen.add, seen)`.
  const callback = CALLS_BACK.test(name) ? call.arguments.at(0) : undefined;
  if (callback && MUTATES.test(memberName(callback) ?? '')) return true;
  return !ONLY_READS.test(name) && !values.isGiven(callee.object, true);
}

/** Tells the values that a template was given from those that it has made. */
class Values {
  private readonly references: Map<AnyNode, Reference>;
  private readonly assigned: Set<unknown>;
  private readonly functionNames: Set<string | undefined>;

  constructor(private readonly analysis: Analysis) {
    const { references, closures } = analysis.scopes;
    this.references = new Map(references.map((reference) => [reference.node, reference]));
    this.assigned = new Set(
      references.filter(({ isWrite }) => isWrite).map(({ node, binding }) => binding ?? node.name),
    );
    this.functionNames = new Set(Array.from(closures.values(), ({ site }) => holderOf(site!)));
  }

  isOwnFunction(node: AnyNode): boolean {
    return isFunction(node) || (node.type === 'Identifier' && this.functionNames.has(node.name));
  }

  /**
   * Whether an expression is data, an import, a global or a member of those. With `orResult`, the result of calling
   * such a value counts too.
   */
  isGiven(start: AnyNode, orResult: boolean, depth = 0): boolean {
    let node = start;
    while (/^(?:Member|Parenthesized|Chain)Expression$/.test(node.type) || (orResult && node.type === 'CallExpression'))
      node = childrenOf(node)[0]!;
    const reference = this.references.get(node);
    if (!reference || depth > 20 || this.assigned.has(reference.binding ?? reference.node.name)) return false;
    const { binding } = reference;
    if (!binding) return true;
    const source = binding.kind === 'parameter' ? this.listOf(binding.closure) : binding.declarator?.init;
    return source !== undefined && source !== null && this.isGiven(source, binding.kind === 'parameter', depth + 1);
  }

  /** If a closure is the body of a loop, the expression that gives the loop's list. */
  private listOf({ site }: Closure): AnyNode | undefined {
    const call = this.analysis.callbacks.get(site!.node);
    if (call?.kind === '$each') return call.site.node.arguments[0];
    return call?.kind === 'forEach' ? call.site.node.callee : undefined;
  }
}
