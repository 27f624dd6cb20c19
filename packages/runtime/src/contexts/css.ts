// Values in CSS.
import type { SafeHtml } from '../values/safe.js';
import { escapeWith, type ReportUnsafe } from './text.js';
import { asBrowsersRead, invalidUrl, isAllowed } from './url.js';

const INVALID = 'invalid';

const STRING = String.raw`"(?:[^"\\\0-\x1f]|\\[\da-f"'\\])*"|'(?:[^'\\\0-\x1f]|\\[\da-f"'\\])*'`;
const URL_CALL = String.raw`(?<![\w-])url\(\s*(?:"([^"]*)"|'([^']*)'|([^"'()\s]*))\s*\)`;
/**
 * The CSS functions that run nothing, and load nothing unchecked. Safe names are listed, and not dangerous ones, since
 * the text before a value could turn any other name into a dangerous one.
 */
const FUNCTION =
  'rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|(?:-webkit-)?calc|min|max|clamp|round|mod|rem|abs|pow|sqrt|a?(?:sin|cos|tan)|' +
  'var|env|minmax|repeat|fit-content|steps|linear|cubic-bezier|counters?|blur|brightness|contrast|drop-shadow|grayscale|' +
  'hue-rotate|invert|opacity|saturate|sepia|inset|circle|ellipse|polygon|rect|xywh|path|perspective|format|' +
  'hypot|log|exp|sign|atan2|calc-size|progress|sibling-(?:index|count)|attr|anchor(?:-size)?|scroll|view|ray|shape|superellipse|' +
  'contrast-color|device-cmyk|symbols|local|tech|type|stylistic|styleset|character-variant|swash|ornaments|annotation|' +
  '(?:-webkit-)?(?:image-set|cross-fade)|-webkit-gradient|from|to|color-stop|constant|paint|' +
  '(?:-(?:webkit|moz)-)?(?:repeating-)?(?:linear|radial|conic)-gradient|(?:translate|rotate|scale|skew|matrix)(?:[xyz]|3d)?';
/**
 * An escape for a character beyond ASCII, as in the font name `\5b8b\4f53`. No function's name can be spelt with those.
 */
const WIDE_ESCAPE = String.raw`\\[1-9a-f][\da-f]{2,5}`;
const PART = /* @__PURE__ */ new RegExp(
  String.raw`${URL_CALL}|${STRING}|(?<![\w-])(?:${FUNCTION})?\(|\)|\[[\w -]*\]|${WIDE_ESCAPE}|![ ]*important\s*$`,
  'gi',
);
/** Matches one declaration: all up to a semicolon that is in no string and no URL. */
const DECLARATION = /* @__PURE__ */ new RegExp(`(?:${URL_CALL}|${STRING}|[^;])+`, 'gi');
/**
 * Matches a comment, and captures it in the last group. Also matches URLs, strings and an unclosed comment, so that a
 * `/*` within those is passed over.
 */
const COMMENT = /* @__PURE__ */ new RegExp(String.raw`${URL_CALL}|${STRING}|(/\*[^]*?\*/)|/\*[^]*`, 'gi');
/** Old browsers run what these properties name. */
const RUNS_CODE = /behavior\s*$|binding/i;

/**
 * The value of a CSS property. It may have numbers, words, colours, strings, URLs, harmless functions, and lists and
 * sums of those.
 */
export function inCss(value: unknown, schemes: readonly string[] = [], report?: ReportUnsafe): string | SafeHtml {
  return escapeWith(value, (text) => checkValue(withoutComments(text), schemes, report));
}

/** A value that stands where a declaration starts. It may hold any number of declarations, or the start of one. */
export function inCssDeclarations(
  value: unknown,
  schemes: readonly string[],
  report?: ReportUnsafe,
): string | SafeHtml {
  const checkDeclaration = (declaration: string): string => {
    const [, before = '', name = '', rest = '', after = ''] =
      /^([ \t\r\n]*)([\w\xa0-\uffff-]+[ \t]*:)?([^]*?)((?<![ \t\r\n])[ \t\r\n]*)?$/.exec(declaration) ?? [];
    if (RUNS_CODE.test(name.slice(0, -1)) && /url/i.test(rest)) return invalid(declaration, report);
    return before + name + checkValue(rest, schemes, report) + after;
  };
  return escapeWith(value, (text) => withoutComments(text).replace(DECLARATION, checkDeclaration));
}

/** One declaration, from the name of its property and its value. */
export function asCssDeclaration(
  name: string,
  value: unknown,
  schemes: readonly string[],
  report: ReportUnsafe,
): string {
  const checked = String(inCss(value, schemes, report));
  const isHarmless = /^[\w\xa0-\uffff-]+$/.test(name) && !(RUNS_CODE.test(name) && /url/i.test(checked));
  return isHarmless ? `${name}: ${checked}` : invalid(`${name}: ${checked}`, report);
}

export function inCssString(value: unknown): string | SafeHtml {
  return escapeWith(value, (text) => text.replace(/[^ -\uffff]|["&'<>\\]/g, toCssEscape));
}

/**
 * A value within `url()`. `schemes` is given where the value may start the URL or be part of its scheme, and the scheme
 * is then checked.
 */
export function inCssUrl(value: unknown, schemes?: readonly string[], report?: ReportUnsafe): string | SafeHtml {
  return escapeWith(value, (text) => checkUrl(text, schemes, report));
}

function withoutComments(css: string): string {
  if (!css.includes('/*')) return css;
  return css.replace(COMMENT, (part, _double, _single, _bare, comment?: string) => (comment ? ' ' : part));
}

function checkValue(written: string, schemes: readonly string[], report: ReportUnsafe): string {
  const text = written.replace(/[\t\r\n]/g, ' ');
  let depth = 0;
  const words = text.replace(PART, (part) => {
    // A bare parenthesis is only allowed within a function, as in `calc((1 + 2) * 3)`. Outside, it could make a call of
    // a name that the template has before the tag.
    if ((part === ')' || part === '(') && depth === 0) return part;
    depth += part === ')' ? -1 : part.endsWith('(') ? 1 : 0;
    return '_';
  });
  if (depth !== 0 || /[^\w\xa0-\uffff #%.,+*/-]|^[*/]|[*/]$|[*/]{2}/.test(words)) return invalid(text, report);
  if (!/["']|url\(/i.test(text)) return text;
  const hasUrlsAsStrings = /image-set\(/i.test(text);
  return text.replace(PART, (part, double?: string, single?: string, bare?: string) => {
    if (hasUrlsAsStrings && /^["']/.test(part))
      return part[0]! + checkUrl(part.slice(1, -1), schemes, report).replace(/\*/g, toCssEscape) + part[0]!;
    const url = double ?? single ?? bare;
    const quote = double !== undefined ? '"' : single !== undefined ? "'" : '';
    const safePart =
      url === undefined ? part.replace(/[&<]/g, toCssEscape) : `url(${quote}${checkUrl(url, schemes, report)}${quote})`;
    // The tag may stand in a CSS comment, which a `*/` in the value would end. And if the template has a letter before
    // the tag, `url(` becomes another function, in which `/*` starts a comment and `[` a block.
    return safePart.replace(bare === undefined ? /\*(?=\/)/g : /\*(?=\/)|(?<=\/)\*|[[\]]/g, toCssEscape);
  });
}

function checkUrl(url: string, schemes: readonly string[] | undefined, report: ReportUnsafe): string {
  if (schemes && (/^(?:[\d+.-][a-z\d+.-]*)?:/i.test(asBrowsersRead(url)) || !isAllowed(url, schemes, true)))
    return invalidUrl(url, report);
  return (
    url
      .replace(
        /[^!-~\xa0-\uffff]|["'()<>\\{}]/g,
        (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
      )
      // A style element in SVG decodes entities, some even without their semicolon.
      .replace(/&(?=#|\w+;|amp|[lg]t|quot|(?:am?|[lg]|qu?o?)?$)/gi, toCssEscape)
  );
}

function invalid(value: string, report: ReportUnsafe): string {
  report?.(value, INVALID);
  return INVALID;
}

function toCssEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}
