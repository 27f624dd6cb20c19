// What can be read off the expression of an escaping tag.
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { isIdentifier, literalText, memberName, withoutParentheses } from '../ast.js';
import { lastAtOrBefore } from '../draft/offsets.js';
import type { Printed } from './places.js';

export function describe(value: AnyNode, known: Pick<Analysis, 'draft' | 'calls' | 'options'>): Printed {
  return { next: textAfter(value.start, known), encoding: encodingOf(withoutParentheses(value), known) };
}

/** Undefined if another tag follows the one at this position of the draft, or nothing does. */
export function textAfter(at: number, { draft: { spans, texts } }: Pick<Analysis, 'draft'>): string | undefined {
  const next = spans.at(lastAtOrBefore(spans, at, ({ start }) => start) + 1);
  return next && texts.get(next.start);
}

/** Every text that an expression can print, escaped. Undefined unless the template spells them all out. */
export function literalsOf(expression: AnyNode): string[] | undefined {
  const node = withoutParentheses(expression);
  if (node.type === 'ConditionalExpression') {
    const [then, otherwise] = [literalsOf(node.consequent), literalsOf(node.alternate)];
    return then && otherwise && [...then, ...otherwise];
  }
  // What stands before `&&` is only printed if it is falsy.
  if (node.type === 'LogicalExpression' && node.operator === '&&') return literalsOf(node.right)?.concat('', 'false');
  if (node.type === 'LogicalExpression') {
    const [left, right] = [literalsOf(node.left), literalsOf(node.right)];
    return left && right && [...left, ...right];
  }
  if (node.type === 'Literal' && (node.value === null || typeof node.value === 'number'))
    return [String(node.value ?? '')];
  const text = literalText(node);
  return text === undefined ? undefined : [text.replace(/["&'<>]/g, (character) => `&#${character.charCodeAt(0)};`)];
}

function encodingOf(node: AnyNode, { calls, options }: Pick<Analysis, 'calls' | 'options'>): Printed['encoding'] {
  if (node.type !== 'CallExpression') return undefined;
  const { callee } = node;
  const isImport =
    callee.type === 'MemberExpression' &&
    callee.object.type === 'Identifier' &&
    (calls.has(node) || isIdentifier(callee.object, '$imports'));
  const name = isImport ? memberName(callee) : callee.type === 'Identifier' ? callee.name : undefined;
  if (name === 'encodeURIComponent') return 'uri';
  if (name !== 'json') return undefined;
  // An indentation is printed as it is.
  const isOurs = calls.has(node) && !options.importNames.has(name) && node.arguments.length === 1;
  return isOurs && node.arguments[0]!.type !== 'SpreadElement' ? 'json' : 'unchecked-json';
}
