// Values in a URL. These and the other escapers give text, which in an attribute is then escaped as any other.
import { changedTooEarly, indexOfToken } from '../output/token-prefix.js';
import { textOf } from '../escape.js';
import type { SafeHtml } from '../safe.js';
import { AuthorsText, type Report } from './text.js';

declare const URL: new (url: string, base: string) => { href: string };

const INVALID_URL = 'about:invalid';

const SCHEMES = ['https', 'http', 'mailto', 'tel', 'sms'];
/** A picture runs no script, not even one in SVG. `cid:` names a part of a mail. */
const IMAGE = /^(?:data:image\/|cid:)/i;

/** A whole URL. `schemes` are the ones that the program allows beside ours. */
export function inUrl(value: unknown, schemes: readonly string[], isImage = false, report?: Report): string | SafeHtml {
  if (value instanceof AuthorsText) return value.text;
  const text = textOf(value);
  return typeof text !== 'string' || isAllowed(text, schemes, isImage) ? text : invalidUrl(text, report);
}

export function invalidUrl(url: string, report: Report, remedy?: string): string {
  report?.(url, INVALID_URL, remedy);
  return INVALID_URL;
}

export function isAllowed(url: string, schemes: readonly string[], isImage: boolean): boolean {
  // Nearly every URL starts so, and nothing after that can change its scheme.
  if (url.startsWith('/') || url.startsWith('https:') || url.startsWith('http:')) return true;
  const token = indexOfToken(url);
  // What is filled in later could give the scheme, unless the text before it has settled that.
  if (token >= 0 && !/[/:?]/.test(url.slice(0, token))) throw changedTooEarly();
  const scheme = url.includes(':') ? schemeOf(url) : undefined;
  if (scheme === undefined || SCHEMES.includes(scheme) || schemes.includes(scheme)) return true;
  return isImage && IMAGE.test(asBrowsersRead(url));
}

export function schemeOf(url: string): string | undefined {
  return /^[a-z][a-z\d+.-]*(?=:)/i.exec(asBrowsersRead(url))?.[0].toLowerCase();
}

/** Whether a script's URL starts with one of the prefixes, once both are resolved as a browser resolves them. */
export function isScriptSource(url: string, prefixes: readonly string[]): boolean {
  // `https:a.js` is a path on one page, and a host on another.
  if (/^[a-z]+:(?![/\\]{2})/i.test(asBrowsersRead(url))) return false;
  // The page's own address is not known. Under two different ones, no URL can pass by spelling one of them out.
  const bases = ['a', 'b'].map((name) => `https://${name}.invalid/${`${name}/`.repeat(20)}`);
  try {
    return prefixes.some((prefix) =>
      bases.every((base) => new URL(url, base).href.startsWith(new URL(prefix, base).href)),
    );
  } catch {
    return false;
  }
}

/** Without the characters that a browser passes over. */
export function asBrowsersRead(url: string): string {
  return url.replace(/^[\0- ]+|[\t\n\r]/g, '');
}
