// Some mistakes only show in the values of a render, as when `{{if isAdmin}}` is given a promise. So in debug mode the
// generated code shows certain values to its host, which may warn. This file chooses those values.
import type { ValueUse } from '@onca/runtime/internal';
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import type { Site } from '../analyze/scopes.js';
import { memberName, withoutParentheses } from '../ast.js';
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

  for (const reference of analysis.scopes.references) {
    const site = wholeChainOf(reference);
    if (isCondition(site)) expressions.set(site.node, 'condition');
  }
  for (const { kind, site, body } of analysis.calls.values()) {
    const [first, second] = site.node.arguments as (AnyNode | undefined)[];
    if (kind === '$escape' && isRead(first)) expressions.set(first, 'printed');
    const passesData = kind === 'include' || kind === 'component' || kind === 'defer';
    if (passesData && second && second !== body && mayBeMissingByMistake(second))
      expressions.set(second, isAsync ? 'awaited-data' : 'data');
  }

  for (const [variable, { source, isStable, references }] of analysis.variables) {
    const read = source === 'data' && isStable ? references.find(isOwnerOfField) : undefined;
    if (read) atStart.push({ use: 'owner', variable, name: memberName(read.parent!.node)!, offset: read.node.start });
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

function isRead(node: AnyNode | undefined): node is AnyNode {
  return node !== undefined && /^(?:Identifier|MemberExpression|ChainExpression)$/.test(node.type);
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
