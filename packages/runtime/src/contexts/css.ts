// Values in CSS.
import type { SafeHtml } from '../safe.js';
import { wholeTextOf } from './text.js';
import { asBrowsersRead, INVALID_URL, isAllowed } from './url.js';

const INVALID = 'invalid';

/** The start of a function that loads nothing, or a name in quotes, as of a font. */
const CALL_OR_NAME =
  /(?<![\w-])(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|calc|min|max|clamp|var|minmax|repeat|steps|cubic-bezier|blur|(?:repeating-)?(?:linear|radial|conic)-gradient|(?:translate|rotate|scale|skew|matrix)(?:[xyz]|3d)?)?\(|"[\w\xa0-\uffff -]*"|'[\w\xa0-\uffff -]*'|\)/gi;

/** Numbers, words, colours, and lists and sums of them. */
export function inCss(value: unknown): string | SafeHtml {
  const text = wholeTextOf(value);
  if (typeof text !== 'string') return text;
  let depth = 0;
  const words = text.replace(CALL_OR_NAME, (part) => {
    // A bare parenthesis only groups within a function: outside one, it could follow a name in the template.
    if ((part === ')' || part === '(') && depth === 0) return part;
    depth += part === ')' ? -1 : part.endsWith('(') ? 1 : 0;
    return '_';
  });
  return depth === 0 && !/[^\w\xa0-\uffff #%.,+*/-]|^[*/]|[*/]$|[*/]{2}/.test(words) ? text : INVALID;
}

export function inCssString(value: unknown): string | SafeHtml {
  const text = wholeTextOf(value);
  return typeof text === 'string' && /[^ -\uffff]|["&'<>\\;{}]/.test(text) ? INVALID : text;
}

/** With `schemes`, the value may start the URL or go on with its scheme. */
export function inCssUrl(value: unknown, schemes?: readonly string[]): string | SafeHtml {
  const text = wholeTextOf(value);
  if (typeof text !== 'string') return text;
  if (schemes && (/^(?:[\d+.-][a-z\d+.-]*)?:/i.test(asBrowsersRead(text)) || !isAllowed(text, schemes, true)))
    return INVALID_URL;
  return text.replace(
    /[^!-~\xa0-\uffff]|["'()<>\\{}]|&(?=#|\w+;)/g,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
