// Follows CSS far enough to tell whether a text ends within a string, a comment or a `url()`.
import { readUrl } from './url.js';

export interface Css {
  /** What ends the open string, comment or URL. Empty outside them. */
  closer: string;
  /** Within a URL, the URL's state as url.ts keeps it. */
  url: string | undefined;
  /** The last character, if it may form a token with the next text, as `/` does with `*`. */
  rest: string;
  /** Whether a declaration may start here: nothing has come since a `;` or a `{`. */
  isAtDeclaration: boolean;
}

export const CSS_START: Css = { closer: '', url: undefined, rest: '', isAtDeclaration: false };
/** The start of a `style` attribute. */
export const DECLARATIONS_START: Css = { ...CSS_START, isAtDeclaration: true };

const OPENER = /\\[^]|\/\*|(?<![\w-])url\(|(@import\s*|image-set\(\s*)?["']/i;

export function readCss(before: Css, text: string): Css {
  let { closer, url, isAtDeclaration } = before;
  for (let css = before.rest + text; ;) {
    const quote = closer === ')' && url === '' ? /^\s*(["'])/.exec(css) : null;
    if (quote) [closer, css] = [quote[1]!, css.slice(quote[0].length)];
    const found = (closer === '' ? OPENER : closer === '*/' ? /\*\// : /\\[^]|["')\n\r\f]/).exec(css);
    if (url !== undefined) url = readUrl(url, css.slice(0, found?.index));
    const last =
      closer === ''
        ? (css.slice(0, found?.index) + (found?.[0] === '/*' ? '' : (found?.[0] ?? ''))).trimEnd().at(-1)
        : undefined;
    if (last !== undefined) isAtDeclaration = last === ';' || last === '{';
    if (!found)
      return {
        closer,
        url,
        isAtDeclaration,
        rest: /[\\/*]$/.exec(url === undefined ? css : css.replaceAll('/', ''))?.[0] ?? '',
      };
    const [token, loader] = found;
    css = css.slice(found.index + token.length);
    if (token.startsWith('\\')) continue;
    if (closer === '') {
      closer = token === '/*' ? '*/' : token.endsWith('(') ? ')' : token.slice(-1);
      url = closer === ')' || loader !== undefined ? '' : undefined;
    } else if (token === closer || (closer !== ')' && token < ' ')) {
      // A line break ends a string too.
      [closer, url] = ['', undefined];
    }
  }
}
