// In the query of a URL, which parts of a tag's expression the author has written, and which are data to encode.
// `?p=2{{q ? '&q=' + q : ''}}` prints `&q=` as it is, and encodes `q` alone.
import type { AnyNode } from 'acorn';
import { choicesOf, isIdentifier, literalText, memberName, withoutParentheses } from '../ast.js';
import type { Printed } from './printed.js';
import { VALUE } from './url.js';

/** A part of a tag's expression, and the runtime's helper that is called on its value. */
export type MarkedNode = [
  node: AnyNode,
  helper:
    | 'authorsText'
    | 'encodedUri'
    | 'queryOperand'
    | 'queryPlaceholder'
    | 'queryObject'
    | 'queryValue'
    | 'dataUrlText'
    | 'srcsetUrl',
];

type EncodingOf = Printed['encodingOf'];

/**
 * The marks for a tag that stands in a query. `isValue` says that the tag directly follows `=`. All that it prints is
 * then one value to encode, except a literal that starts the next parameter with `&`.
 */
export function marksInQuery({ branches, encodingOf }: Printed, isValue: boolean): MarkedNode[] {
  return branches.flatMap(({ node, literal, encoding }): MarkedNode[] => {
    if (encoding === 'whole-uri') return [[node, 'encodedUri']];
    if (encoding === 'uri' || encodesItself(node)) return [[node, 'authorsText']];
    if (literal?.startsWith('&')) return [[node, 'authorsText']];
    if (isValue || isProse(node)) return [];
    if (literal !== undefined) return [[node, 'authorsText']];
    if (isText(node)) return [[node, 'authorsText'], ...marksInText(node, encodingOf)];
    return marksInToString(node);
  });
}

/** The `params` of `params.toString()` may be a `URLSearchParams`, whose text is a finished query. */
function marksInToString(node: AnyNode): MarkedNode[] {
  const isToString = node.type === 'CallExpression' && memberName(node.callee) === 'toString';
  return isToString && node.callee.type === 'MemberExpression' ? [[node.callee.object, 'queryObject']] : [];
}

/**
 * The marks for an expression that stands where a URL is not known to have a query yet. They are on the values that
 * follow a parameter's name: the `q` of `'/find?q=' + q`, and of `base + '&q=' + q`. `before` is the text of the URL
 * before the expression.
 */
export function marksInUrl(url: AnyNode, encodingOf: EncodingOf, before = ''): MarkedNode[] {
  let written = before;
  return partsOf(url, 'queryValue').flatMap((part): MarkedNode[] => {
    const beforePart = written;
    written += typeof part === 'string' ? part : VALUE;
    if (typeof part === 'string') return [];
    return choicesOf(part[0]).flatMap((choice): MarkedNode[] => {
      if (!awaitsValue(beforePart)) return isText(choice) ? marksInUrl(choice, encodingOf, beforePart) : [];
      if (encodingOf(choice) === 'whole-uri') return [[choice, 'encodedUri']];
      return encodesItself(choice) ? [] : [[choice, 'queryValue']];
    });
  });
}

/**
 * The marks for an expression in a `srcset`. They are on each value that a size follows, as the `url` of
 * `url + ' 2x'`. `after` is the text that follows the expression.
 */
export function marksInSrcset(expression: AnyNode, after = ''): MarkedNode[] {
  const parts = partsOf(expression, 'srcsetUrl');
  const texts = parts.map((part) => (typeof part === 'string' ? part : VALUE));
  return parts.flatMap((part, index): MarkedNode[] => {
    const hasSize = /^[^\s"',]*\s+[\d.\ue000]+[wx]\b/.test(texts.slice(index + 1).join('') + after);
    return typeof part !== 'string' && hasSize ? [[part[0], 'srcsetUrl']] : [];
  });
}

/**
 * Whether what follows the text of a URL is the value of a parameter, or a part of one. It is after `q=`, and after a
 * separator within a value, as in `q=tag:`. After `page=2` it may be further parameters. Where the text has no `?`, a
 * value is taken to have brought it, as in `{{base}}&q=` and `{{base}}{{separator}}q=`.
 */
function awaitsValue(url: string): boolean {
  // A size such as `2x,` ends a URL in a `srcset`.
  if (!/[=:+,|/ -]$/.test(url) || /\s[\d.\ue000]+[wx],[^=]*$/.test(url)) return false;
  if (url.includes('?'))
    return url.slice(Math.max(...['?', '&', '#'].map((sign) => url.lastIndexOf(sign)))).includes('=');
  return /(?:&[\w[\].%\ue000-]{1,100}=[^&]*|\ue000[\w[\].%\ue000-]{1,100}=)$/.test(url);
}

/**
 * Whether an expression only joins or rewrites what `encodeURIComponent` has given, as
 * `words.map(encodeURIComponent).join('+')` and `encodeURIComponent(q).replace(/%20/g, '+')` do.
 */
function encodesItself(node: AnyNode): boolean {
  if (node.type !== 'CallExpression') return false;
  const { callee, arguments: args } = node;
  if (callee.type !== 'MemberExpression') return isIdentifier(callee, 'encodeURIComponent');
  if (memberName(callee) === 'map') return isIdentifier(args[0], 'encodeURIComponent');
  return args.every(({ type }) => type === 'Literal') && encodesItself(callee.object);
}

/**
 * Whether an expression's literals are prose, and so part of a value. A URL has no white space, so `' & ' + name` is
 * prose. `'&q=a b'` is not, since it clearly starts a parameter.
 */
function isProse(expression: AnyNode): boolean {
  const literals = partsOf(expression, 'queryOperand').filter((part) => typeof part === 'string');
  return literals.some((literal) => /\s/.test(literal)) && !/^&?[\w[\].%-]+=/.test(literals[0]!);
}

/**
 * Whether an expression is certain to give a string that is built from a literal. Next to such a string, `+` joins and
 * does not add.
 */
function isText(expression: AnyNode): boolean {
  const node = withoutParentheses(expression);
  if (node.type === 'BinaryExpression') return node.operator === '+' && (isText(node.left) || isText(node.right));
  if (node.type === 'ConditionalExpression') return isText(node.consequent) && isText(node.alternate);
  return node.type === 'TemplateLiteral' || literalText(node) !== undefined;
}

function marksInText(text: AnyNode, encodingOf: EncodingOf): MarkedNode[] {
  let isValue = false;
  return partsOf(text, 'queryOperand').flatMap((part): MarkedNode[] => {
    if (typeof part === 'string') {
      if (part !== '') isValue = part.endsWith('=');
      return [];
    }
    const [operand, helper] = part;
    const wasValue = isValue;
    isValue = false;
    return choicesOf(operand).flatMap((choice): MarkedNode[] => {
      const encoding = encodingOf(choice);
      if (encoding === 'uri' || encodesItself(choice)) return [];
      if (encoding === 'whole-uri') return [[choice, 'encodedUri']];
      if (wasValue) return [[choice, helper]];
      return isText(choice) ? marksInText(choice, encodingOf) : [[choice, helper], ...marksInToString(choice)];
    });
  });
}

/** Splits a joined string such as `'a=' + a + '&b'` into its literals, and the operands between them. */
function partsOf(expression: AnyNode, helper: MarkedNode[1]): (string | MarkedNode)[] {
  const node = withoutParentheses(expression);
  const literal = literalText(node);
  if (literal !== undefined) return [literal];
  if (node.type === 'TemplateLiteral')
    return node.quasis.flatMap(({ value, tail }, index) => [
      value.cooked!,
      ...(tail ? [] : [[node.expressions[index]!, 'queryPlaceholder'] satisfies MarkedNode]),
    ]);
  if (node.type !== 'BinaryExpression' || !isText(node)) return [[node, helper]];
  return [...partsOf(node.left, helper), ...partsOf(node.right, helper)];
}
