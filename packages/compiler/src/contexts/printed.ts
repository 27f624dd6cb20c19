// What can be read off the expression of an escaping tag, and off the text around it.
import type { AnyNode } from 'acorn';
import type { BaseAnalysis } from '../analyze/analyze.js';
import { isShared } from '../analyze/shared.js';
import { isIdentifier, literalText, memberName, withoutParentheses } from '../ast.js';
import { lastAtOrBefore, textAfter } from '../draft/offsets.js';
import { VALUE } from './url.js';

/** One of the values that a choice such as `a ? 'x' : b` or `b || 'x'` may give. */
export interface Branch {
  node: AnyNode;
  /** The text that the branch prints, if it is a literal. */
  literal: string | undefined;
  /**
   * The encoding that the branch's outermost call has applied:
   * - `json`: the built-in filter `json`.
   * - `unchecked-json`: any other call named `json`, whose result may be anything.
   * - `uri`: `encodeURIComponent`.
   * - `whole-uri`: `encodeURI`, which leaves `&` as it is.
   */
  encoding: 'json' | 'unchecked-json' | 'uri' | 'whole-uri' | undefined;
}

/** What is known of the value that a tag prints, and of the text around the tag. */
export interface Printed {
  /** The static text that directly follows the tag, if there is any. */
  next: string | undefined;
  /** The encoding of the whole expression. */
  encoding: Branch['encoding'];
  branches: Branch[];
  /** Gives the encoding of a part of the expression. */
  encodingOf: (node: AnyNode) => Branch['encoding'];
  /** The template's text on one side of the tag, with `VALUE` for other printing tags. */
  textOn: (side: 'before' | 'after') => string;
}

/** For an include or a block, of whose output nothing is known. */
export const UNKNOWN_OUTPUT: Printed = {
  next: ' ',
  encoding: undefined,
  branches: [],
  encodingOf: () => undefined,
  textOn: () => '',
};

/** How many tokens, and how many characters, `textOn` looks at. A limit keeps the pass linear. */
const MAX_SPANS = 40;
const MAX_TEXT = 2000;

export function describe(value: AnyNode, analysis: BaseAnalysis): Printed {
  return {
    next: textAfter(value.start, analysis),
    encoding: encodingOf(withoutParentheses(value), analysis),
    branches: branchesOf(value, analysis),
    encodingOf: (node) => encodingOf(node, analysis),
    textOn: (side) => textBeside(value.start, side, analysis),
  };
}

/** The template's text on one side of the tag at a place in the draft, with `VALUE` for other printing tags. */
export function textBeside(at: number, side: 'before' | 'after', { draft: { spans, texts } }: BaseAnalysis): string {
  const own = lastAtOrBefore(spans, at, ({ start }) => start);
  const near =
    side === 'after' ? spans.slice(own + 1, own + MAX_SPANS) : spans.slice(Math.max(0, own - MAX_SPANS), own);
  const text = near.reduce(
    (all, { token, start }) => all + (texts.get(start) ?? (token.type === 'tag' && token.output ? VALUE : '')),
    '',
  );
  return side === 'after' ? text.slice(0, MAX_TEXT) : text.slice(-MAX_TEXT);
}

function branchesOf(expression: AnyNode, analysis: BaseAnalysis): Branch[] {
  const node = withoutParentheses(expression);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap((branch) => branchesOf(branch, analysis));
  if (node.type === 'LogicalExpression') {
    if (node.operator !== '&&') return [node.left, node.right].flatMap((branch) => branchesOf(branch, analysis));
    // `a && b` prints `a` only if `a` is falsy, so `''` and `'false'` stand in for it.
    return [
      ...branchesOf(node.right, analysis),
      ...['', 'false'].map((literal) => ({ node, literal, encoding: undefined })),
    ];
  }
  const isNumber = node.type === 'Literal' && (node.value === null || typeof node.value === 'number');
  return [
    { node, literal: isNumber ? String(node.value ?? '') : literalText(node), encoding: encodingOf(node, analysis) },
  ];
}

export function encodingOf(node: AnyNode, { calls, options }: BaseAnalysis): Branch['encoding'] {
  if (node.type !== 'CallExpression') return undefined;
  const { callee } = node;
  const isImport =
    callee.type === 'MemberExpression' &&
    callee.object.type === 'Identifier' &&
    (calls.has(node) || isIdentifier(callee.object, '$imports'));
  const name = isImport ? memberName(callee) : callee.type === 'Identifier' ? callee.name : undefined;
  if (name === 'encodeURIComponent') return 'uri';
  if (name === 'encodeURI') return 'whole-uri';
  if (name !== 'json') return undefined;
  // A second argument of `json` is an indentation, which is printed unescaped. So only a call with one argument is
  // trusted.
  const isOurs =
    calls.has(node) && !options.importNames.has(name) && !isShared(name, options) && node.arguments.length === 1;
  return isOurs && node.arguments[0]!.type !== 'SpreadElement' ? 'json' : 'unchecked-json';
}
