// Tags that work under plain escaping, and print something else under `escape: 'context'`. `onca check` tells of them.
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { isIdentifier, memberName, withoutParentheses } from '../ast.js';
import type { Escaper } from './contexts.js';
import { describe, type Printed } from './printed.js';
import { VALUE } from './url.js';

const TAKES_HTML =
  /\.(?:inner|outer)HTML\s*\+?=|insertAdjacentHTML|document\.write|\.(?:html|append|prepend|before|after|replaceWith)\s*\(/;

const ENCODES = /encod|escape|urlquote/i;

const GIVES_NO_STRING = /^(?:Number|Boolean|parseInt|parseFloat|getTime|now|includes|indexOf)$/;

/**
 * What changes for a tag, and what to write instead. The text completes a message that starts "under escape:
 * 'context'".
 */
export function changeOf(
  { name, steps, marked }: Escaper,
  value: AnyNode | undefined,
  analysis: Analysis,
): string | undefined {
  if (!value) return undefined;
  const printed = describe(value, analysis);
  const [before, after] = [printed.textOn('before'), printed.textOn('after')];
  const isAuthored = printed.branches.every(({ node }) => marked.some(([part]) => part === node));
  if (steps.includes('query') && !isAuthored && /\?$|&(?:amp;)?$/.test(before) && !/^[\w[\]%-]*=/.test(after))
    return 'its & and = are encoded, as in one value. For a whole query, pass a URLSearchParams, or write a tag for each value';
  // `?page={{n}}{{extra}}` and `?{{prefix}}page=2`, where a value may bring parameters of its own.
  const touchesOthers = before.endsWith(VALUE) || (/[?&;]$/.test(before) && /^[a-z][\w[\]%-]*=/i.test(after));
  if (steps.includes('query') && !isAuthored && touchesOthers)
    return 'a &, = or # in its value is encoded. If it holds further parameters, write a tag for each value, or print it with a raw tag';
  if (steps.includes('query') && !isAuthored && printed.branches.some(({ node }) => seemsEncoded(node, analysis)))
    return 'a value that is encoded already is encoded again. Print the plain value, or encode it here with encodeURIComponent';
  if (steps.includes('query') && !isAuthored && /#!?\/[^\s"'?=]*$/.test(before))
    return 'a / in this part of a route is encoded. If it can hold one, write a tag for each part';
  if (steps.includes('css') && /(?:<style[^>]*>|\})\s*$/i.test(before) && /^\s*<\/style/i.test(after))
    return 'whole rules of CSS become invalid. Print CSS that you trust with a raw tag';
  const isInScript = steps.includes('script') || steps.includes('string') || steps.includes('whole-string');
  if (isInScript && !steps.includes('markup') && reachesHtml(before, after))
    return 'it has no entities, and this script may use it as HTML. Set textContent instead, or write {{$imports.$escape(value)}}';
  if (name !== 'a script' || !steps.includes('script')) return undefined;
  if (/\son[a-z]+\s*=\s*["']?\s*$/i.test(before) && /^[\s;]*(?:["'>]|$)/.test(after))
    return 'a whole handler is printed as a string, and does nothing. Write the call in the template, as in onclick="go({{id}})"';
  return changeOfCode(printed);
}

/**
 * Guesses from names whether a value is percent-encoded already, as `urlencode(next)` and `encodedNext` seem to be. For
 * a variable, it also looks at what the template assigns to it.
 */
function seemsEncoded(node: AnyNode, { draft: { code } }: Analysis): boolean {
  if (ENCODES.test(code.slice(node.start, node.end))) return true;
  if (node.type !== 'Identifier' || node.name.includes('$')) return false;
  return ENCODES.test(new RegExp(`\\b${node.name}\\s*=[^=;\\n]*`).exec(code)?.[0] ?? '');
}

function changeOfCode({ branches }: Printed): string | undefined {
  if (branches.some(({ node, literal }) => literal && node.type !== 'LogicalExpression' && !isNumber(node)))
    return 'its literals are printed in quotes. Write the values themselves, as in {{a ? true : false}}, or choose between code with if';
  const method = (node: AnyNode): string | undefined =>
    node.type === 'CallExpression' ? memberName(node.callee) : undefined;
  const methods = branches.map(({ node }) => method(withoutParentheses(node)));
  if (methods.includes('join'))
    return 'the joined text is printed as one string. Print the array itself, as in const ids = {{ids | json}}';
  if (methods.includes('stringify'))
    return 'that JSON is printed as a string. Print the value itself, as in const data = {{data | json}}';
  if (methods.some((name) => name === 'toFixed' || name === 'toString'))
    return 'that text is printed in quotes. For a number, write {{Number(…)}}';
  if (branches.some(({ node, literal }) => literal === undefined && mayBeString(node)))
    return 'a string is printed in quotes, also "2" from a query or a form. For a number write {{Number(…)}}, and for any other value {{… | json}}';
  return undefined;
}

function mayBeString(expression: AnyNode): boolean {
  const node = withoutParentheses(expression);
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string';
    case 'UnaryExpression':
      return node.operator === 'typeof';
    case 'UpdateExpression':
    case 'ArrayExpression':
    case 'ObjectExpression':
      return false;
    case 'BinaryExpression':
      return node.operator === '+' && (mayBeString(node.left) || mayBeString(node.right));
    case 'Identifier':
      return node.name !== '$index';
    case 'MemberExpression':
      return memberName(node) !== 'length' && !isIdentifier(node.object, '$loop');
    case 'CallExpression': {
      const { callee } = node;
      const isMath = callee.type === 'MemberExpression' && isIdentifier(callee.object, 'Math');
      return !isMath && !GIVES_NO_STRING.test(callee.type === 'Identifier' ? callee.name : (memberName(callee) ?? ''));
    }
    default:
      return true;
  }
}

function isNumber(node: AnyNode): boolean {
  return node.type === 'Literal' && typeof node.value === 'number';
}

/**
 * Whether a script may use a tag's value as HTML, given the text before and after the tag. Either the tag's own
 * statement takes HTML, as `el.innerHTML = …` does, or it sets a variable that a later such statement uses.
 */
function reachesHtml(before: string, after: string): boolean {
  const statement = before.split(/;\s|;$|<script[^>]*>|\son[a-z]+=|[;{}]\s*\n/i).at(-1)!;
  if (TAKES_HTML.test(statement)) return true;
  const variable = /([\w$]+)\s*\+?=(?![=>])[^=]*$/.exec(statement)?.[1];
  const later = after.split(/<\/script/i, 1)[0]!.split(/[;\n]/);
  return later.some((line) => TAKES_HTML.test(line) && line.split(/[^\w$]+/).includes(variable ?? ';'));
}
