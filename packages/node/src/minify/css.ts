// Removes white space and comments from a style sheet, and nothing else. It needs to know no property or at-rule.
import { forEachCssToken } from './css-tokens.js';

interface CssToken {
  /** The token's name in the CSS Syntax standard, such as `ident-token`. */
  type: string;
  text: string;
  start: number;
  /** The white space and comments before the token. */
  gap: string;
  /** Whether `gap` has white space, which may be a combinator. A comment alone only keeps two tokens apart. */
  isSpaced: boolean;
}

/** A browser keeps the exact text of these values and conditions, and shows it to scripts, so their spaces stay. */
const KEPT_PROPERTY = /^(?:--|(?:initial-value|result)$)/i;
const KEPT_PRELUDE = /^@(?:supports|import)$/i;
const KEPT_FUNCTION = /^(?:var|env|attr|if|--.*)\($/i;

/** Minifies a style sheet. If the result would not have the same tokens, gives the style sheet back unchanged. */
export function minifyCss(css: string): string {
  if (!canTokenize()) return css;
  const tokens = tokensOf(css);
  if (tokens.some(({ type }) => type.startsWith('bad-'))) return css;
  let result = '';
  for (let start = 0; start < tokens.length;) {
    const end = endOfStatement(tokens, start);
    const [first, closer] = [tokens[start]!, tokens.at(end)];
    const body = KEPT_PRELUDE.test(first.text)
      ? css.slice(first.start, closer?.start)
      : print(tokens.slice(start, end), closer?.text === '{');
    result += noticesIn(first.gap) + body + (closer?.text ?? '');
    start = end + 1;
  }
  const after = tokensOf(result);
  const isSame = after.length === tokens.length && after.every(({ text }, index) => text === tokens[index]!.text);
  return isSame && !/<\/style/i.test(result) ? result : css;
}

/** The `{`, `}` or `;` that ends a selector, an at-rule's prelude or a declaration. */
function endOfStatement(tokens: readonly CssToken[], start: number): number {
  // A custom property's value may hold braces.
  const isCustom = tokens[start]!.text.startsWith('--') && tokens.at(start + 1)?.text === ':';
  let index = start;
  for (let depth = 0; index < tokens.length; index++) {
    const { text } = tokens[index]!;
    if (depth === 0 && (text === ';' || text === '}' || (text === '{' && !isCustom))) break;
    depth = Math.max(0, depth + nesting(tokens[index]!));
  }
  return index;
}

function print(statement: readonly CssToken[], isPrelude: boolean): string {
  const isAtRule = statement.at(0)?.type === 'at-keyword-token';
  const isDeclaration = !isPrelude && statement.at(0)?.type === 'ident-token' && statement.at(1)?.text === ':';
  const isKept =
    isDeclaration && (KEPT_PROPERTY.test(statement[0]!.text) || statement.some(({ text }) => KEPT_FUNCTION.test(text)));
  let depth = 0;

  const gapBefore = ({ text, gap, isSpaced }: CssToken, index: number): string => {
    if (index === 0 || (isDeclaration && index <= 2)) return '';
    if (isKept || !isSpaced || (isAtRule && depth > 0)) return gap;
    const before = statement[index - 1]!;
    if (text === ',' || before.text === ',') return '';
    if (isDeclaration) return text === ')' || text === '!' || before.text.endsWith('(') ? '' : ' ';
    const isCombinator = (part: string): boolean => /^[>+~]$/.test(part);
    return isPrelude && !isAtRule && depth === 0 && (isCombinator(text) || isCombinator(before.text)) ? '' : ' ';
  };

  let result = '';
  statement.forEach((token, index) => {
    result += gapBefore(token, index) + token.text;
    depth += nesting(token);
  });
  // Older browsers take `--a:;` for an error, and `--a: ;` for a value.
  return isKept && statement.length === 2 ? `${result} ` : result;
}

/** Comments that start with `/*!` hold licences. */
function noticesIn(gap: string): string {
  return (gap.match(/\/\*[^]*?\*\//g) ?? []).filter((comment) => comment.startsWith('/*!')).join('');
}

function nesting({ type, text }: CssToken): number {
  return type === 'function-token' || /^[([{]$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0;
}

let hasReportedFailure = false;

/**
 * The tokenizer is loaded at its first call. Loading fails when the process is out of file descriptors, and is then
 * tried again for the next style sheet.
 */
function canTokenize(): boolean {
  try {
    forEachCssToken('', () => undefined);
    return true;
  } catch (error) {
    const reason = (error as Error).message.split('\n', 1)[0]!;
    if (!hasReportedFailure) console.warn(`Onca cannot load its CSS tokenizer, so styles are not minified: ${reason}`);
    hasReportedFailure = true;
    return false;
  }
}

function tokensOf(css: string): CssToken[] {
  const tokens: CssToken[] = [];
  let [gap, isSpaced] = ['', false];
  forEachCssToken(css, (type, start, end) => {
    const text = css.slice(start, end);
    if (type === 'whitespace-token' || type === 'comment-token') {
      gap += text;
      isSpaced ||= type === 'whitespace-token';
    } else {
      tokens.push({ type, text, start, gap, isSpaced });
      [gap, isSpaced] = ['', false];
    }
  });
  return tokens;
}
