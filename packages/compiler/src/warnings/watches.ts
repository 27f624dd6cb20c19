// Some mistakes only show in the values of a render, as when `{{if isAdmin}}` is given a promise. So in debug mode the
// generated code shows certain values to its host, which may warn. This file chooses those values.
import type { ValueUse } from '@onca/runtime/internal';
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import type { Site } from '../analyze/scopes.js';
import { isIdentifier, memberName, withoutParentheses } from '../ast.js';
import { watchesInQueries } from './query-watches.js';
import { setsThatMayHideData } from './sets.js';

export interface Watches {
  /** The expressions to show each time that they are worked out. */
  expressions: Map<AnyNode, ValueUse>;
  /** The variables to show once, as the template starts. `offset` is the place in the draft that gets the warning. */
  atStart: { use: ValueUse; variable: string; name: string; offset: number }[];
}

export function findWatches(analysis: Analysis, isAsync: boolean): Watches {
  const watches: Watches = { expressions: new Map(), atStart: [] };
  if (!analysis.options.debug) return watches;
  const { expressions, atStart } = watches;

  // `{{if reviews}}{{each await reviews}}` asks on purpose whether a promise was passed.
  const knownPromises = new Set(
    analysis.scopes.references.filter((site) => isWaitedFor(site, analysis)).map(({ node }) => node.name),
  );
  for (const reference of analysis.scopes.references) {
    const site = wholeChainOf(reference);
    if ((site === reference && knownPromises.has(reference.node.name)) || isInKey(site)) continue;
    if (isCondition(site)) expressions.set(site.node, 'condition');
    else if (isOperand(site)) expressions.set(site.node, 'operand');
  }
  for (const { kind, site, body } of analysis.calls.values()) {
    const [first, second] = site.node.arguments as (AnyNode | undefined)[];
    const isJson = kind === 'filter' && memberName(site.node.callee) === 'json';
    if ((kind === '$escape' || isJson) && mayBeObject(first)) expressions.set(first, 'printed');
    if (kind === '$each' && first && first.type !== 'SpreadElement') expressions.set(first, 'list');
    const passesData = kind === 'include' || kind === 'component' || kind === 'defer';
    if (passesData && second && second !== body && mayBeMissingByMistake(second))
      expressions.set(second, isAsync ? 'awaited-data' : 'data');
  }

  for (const [node, use] of watchesInQueries(analysis)) expressions.set(node, use);

  for (const [variable, { source, isStable, references }] of analysis.variables) {
    const read = source === 'data' && isStable ? references.find(isOwnerOfField) : undefined;
    if (read) atStart.push({ use: 'owner', variable, name: memberName(read.parent!.node)!, offset: read.node.start });
    const isPrinted = ({ parent }: Site): boolean => analysis.calls.get(parent!.node)?.kind === '$escape';
    const isHiding = (source === 'helper' || source === 'import') && !variable.startsWith('$');
    const bare = isHiding
      ? references.find((site) => isBare(site) || isPrinted(site) || (source === 'helper' && isOwnerOfField(site)))
      : undefined;
    if (bare) atStart.push({ use: 'hidden', variable: '$data', name: variable, offset: bare.node.start });
  }
  for (const { code, name, offset } of setsThatMayHideData(analysis))
    atStart.push({ use: code, variable: '$data', name, offset });
  return watches;
}

/** From the `a` of `a.b(c).d` to all of it. */
function wholeChainOf(site: Site): Site {
  const { node } = site.parent!;
  const goesOn =
    node.type === 'ChainExpression' ||
    (node.type === 'MemberExpression' && node.object === site.node) ||
    (node.type === 'CallExpression' && node.callee === site.node);
  return goesOn ? wholeChainOf(site.parent!) : site;
}

/** Whether an expression is only asked if it is true. The `a` of `a || b` is not, unless all of that is. */
function isCondition({ node, parent }: Site): boolean {
  const user = parent!.node;
  if (user.type === 'IfStatement' || user.type === 'ConditionalExpression') return user.test === node;
  if (user.type === 'UnaryExpression') return user.operator === '!';
  if (user.type === 'LogicalExpression' && user.operator === '??') return false;
  return (user.type === 'LogicalExpression' || user.type === 'ParenthesizedExpression') && isCondition(parent!);
}

/** Whether an operator needs the value itself. Comparing with `null` or `undefined` only asks if there is one. */
function isOperand({ node, parent }: Site): boolean {
  const user = parent!.node;
  if (user.type === 'LogicalExpression') return user.left === node;
  if (user.type === 'TemplateLiteral') return parent!.parent!.node.type !== 'TaggedTemplateExpression';
  if (user.type !== 'BinaryExpression' || user.operator === 'instanceof') return false;
  const other = user.left === node ? user.right : user.left;
  return !isIdentifier(other, 'undefined') && !(other.type === 'Literal' && other.raw === 'null');
}

function isWaitedFor({ parent }: Site, { calls }: Analysis): boolean {
  const user = parent!.node.type === 'Property' ? parent!.parent!.parent! : parent!;
  return parent!.node.type === 'AwaitExpression' || calls.get(user.node)?.kind === 'defer';
}

/** JavaScript quotes the `i + 1` of `list[i + 1]()` in its error, which must be the same in debug mode. */
function isInKey({ node, parent }: Site): boolean {
  const user = parent?.node;
  if (!user || user.type.endsWith('Statement')) return false;
  return (user.type === 'MemberExpression' && user.property === node) || isInKey(parent);
}

/** Whether a name stands for a value of its own, and is not called or read from. */
function isBare(site: Site): boolean {
  return wholeChainOf(site) === site && !/^(?:VariableDeclarator|(?:Call|New)Expression)$/.test(site.parent!.node.type);
}

function mayBeObject(node: AnyNode | undefined): node is AnyNode {
  return node !== undefined && /^(?:Identifier|(?:Member|Chain|Object|Array)Expression)$/.test(node.type);
}

/** `null` or `undefined` that is written out asks for the template's own data on purpose. */
function mayBeMissingByMistake(data: AnyNode): boolean {
  const node = withoutParentheses(data);
  if (node.type === 'Identifier') return node.name !== 'undefined';
  return /^(?:Member|Chain|Call|Await|Logical)Expression$/.test(node.type);
}

function isOwnerOfField({ node, parent }: Site): boolean {
  const user = parent!.node;
  const name = memberName(user);
  return user.type === 'MemberExpression' && user.object === node && name !== undefined && !(name in Promise.prototype);
}
