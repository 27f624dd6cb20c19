// Values in a URL.
import { changedTooEarly, indexOfToken } from '../output/token-prefix.js';
import { textOf } from '../values/escape.js';
import type { SafeHtml } from '../values/safe.js';
import { AuthorsText, type ReportUnsafe } from './text.js';

declare const URL: new (url: string, base: string) => { href: string };

const INVALID_URL = 'about:invalid';

const [SLASH, COLON, H, P, S, T] = [47, 58, 104, 112, 115, 116];
// Taken from the prototype once, for the reason given in values/escape.ts.
// eslint-disable-next-line @typescript-eslint/unbound-method
const { charCodeAt } = String.prototype;

const SCHEMES = ['https', 'http', 'mailto', 'tel', 'sms'];
/** A picture runs no script, not even one in SVG. `cid:` names a part of a mail. */
const IMAGE = /^(?:data:image\/|cid:)/i;

/** A whole URL. `schemes` are the ones that the program allows beside ours. */
export function inUrl(
  value: unknown,
  schemes: readonly string[],
  isImage = false,
  report?: ReportUnsafe,
): string | SafeHtml {
  if (typeof value === 'string' && isPathOrHttp(value)) return value;
  if (value instanceof AuthorsText) return value.text;
  const text = textOf(value);
  return typeof text !== 'string' || isAllowed(text, schemes, isImage) ? text : invalidUrl(text, report);
}

export function invalidUrl(url: string, report: ReportUnsafe, remedy?: string): string {
  report?.(url, INVALID_URL, remedy);
  return INVALID_URL;
}

export function isAllowed(url: string, schemes: readonly string[], isImage: boolean): boolean {
  if (isPathOrHttp(url)) return true;
  const token = indexOfToken(url);
  // The content of a hole comes later and could give the URL a scheme, unless the text before the hole has settled the
  // scheme.
  if (token >= 0 && !/[/:?]/.test(url.slice(0, token))) throw changedTooEarly();
  const scheme = url.includes(':') ? schemeOf(url) : undefined;
  if (scheme === undefined || SCHEMES.includes(scheme) || schemes.includes(scheme)) return true;
  return isImage && IMAGE.test(asBrowsersRead(url));
}

/**
 * Whether a URL starts with `/`, `http:` or `https:`. Nearly every URL does, and nothing after that can change its
 * scheme. It compares character codes, since each call of `startsWith` takes as long as all of this.
 */
function isPathOrHttp(url: string): boolean {
  if (url.length < 6) return url.startsWith('/');
  const first = charCodeAt.call(url, 0);
  if (first !== H) return first === SLASH;
  if (charCodeAt.call(url, 1) !== T || charCodeAt.call(url, 2) !== T || charCodeAt.call(url, 3) !== P) return false;
  return charCodeAt.call(url, charCodeAt.call(url, 4) === S ? 5 : 4) === COLON;
}

export function schemeOf(url: string): string | undefined {
  return /^[a-z][a-z\d+.-]*(?=:)/i.exec(asBrowsersRead(url))?.[0].toLowerCase();
}

/** Whether a script's URL starts with one of the prefixes, once both are resolved as a browser resolves them. */
export function isScriptSource(url: string, prefixes: readonly string[]): boolean {
  // `https:a.js` is a relative path on an https page, and names the host `a.js` on an http page.
  if (/^[a-z]+:(?![/\\]{2})/i.test(asBrowsersRead(url))) return false;
  // The page's own address is not known, so the URL must pass under two made-up addresses. With only one, a URL could
  // pass by spelling that address out.
  const bases = ['a', 'b'].map((name) => `https://${name}.invalid/${`${name}/`.repeat(20)}`);
  try {
    return prefixes.some((prefix) =>
      bases.every((base) => new URL(url, base).href.startsWith(new URL(prefix, base).href)),
    );
  } catch {
    return false;
  }
}

/** A URL without the characters that a browser ignores: leading spaces and controls, and all tabs and line breaks. */
export function asBrowsersRead(url: string): string {
  return url.replace(/^[\0- ]+|[\t\n\r]/g, '');
}
