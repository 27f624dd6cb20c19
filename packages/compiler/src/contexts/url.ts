// Follows a URL far enough to tell which part of it a tag stands in. A URL's state is a short text that would leave a
// URL at the same point: `./` for any path, `?` for any query, and `//host` for any host.
import { asBrowsersRead } from '@onca/runtime/internal';

/** Stands for what a tag prints. */
export const VALUE = '\ue000';

const SCRIPT = 'javascript:';
const QUERY = '?';
const QUERY_VALUE = '?=';
const PATH = './';

export function readUrl(before: string, text: string): string {
  if (text === '' && before === QUERY_VALUE) return before;
  return notingValue(readWithValues(before === QUERY_VALUE ? QUERY : before, text), text);
}

/** Whether a query has come to the place directly after an `=`. */
export function isAtQueryValue(url: string): boolean {
  return url === QUERY_VALUE;
}

function notingValue(url: string, text: string): string {
  return url === QUERY && text.endsWith('=') ? QUERY_VALUE : url;
}

function readWithValues(before: string, text: string): string {
  const url = readPart(before.replace(/(?<=.)\ue000&?$|&$/, ''), text);
  if (url === QUERY || url === SCRIPT || url.startsWith('data:') || !(before + text).includes(VALUE)) return url;
  // The value may have brought the `?`, as in `{{base}}&page={{n}}`.
  const afterValue = (before + text).replace(/^[^\ue000]*/, '');
  if (/&[^=]*=/.test(afterValue)) return QUERY;
  return (url === VALUE ? url : url + VALUE) + (afterValue.includes('&') ? '&' : '');
}

function readPart(before: string, text: string): string {
  if (before === PATH || before === QUERY) return /[?#]/.test(text) ? QUERY : before;
  const url = asBrowsersRead(before + text).toLowerCase();
  if (/^(?:(?:java|vb)script:|data:[^,;\ue000]*(?:html|xml|xsl|script|multipart))/.test(url)) return SCRIPT;
  if (url.startsWith('data:')) return /[,;]/.test(url) ? 'data:,' : url.includes(VALUE) ? 'data:' : url.slice(0, 40);
  if (/[?#]/.test(url)) return QUERY;
  if (/^(?:[a-z\ue000][a-z\d+.\ue000-]*)?$/.test(url)) return url.includes(VALUE) ? VALUE : url.slice(0, 12);
  if (/^[/\\]$/.test(url)) return '/';
  const host = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})[/\\]*([^/\\]*)$/.exec(url)?.[1];
  return host === undefined ? PATH : host === '' ? '//' : '//host';
}

/** In a `srcset`, white space ends a URL. */
export function readSrcset(before: string, text: string): string {
  const last = (before + text).split(/[\t\n\f\r ]/).pop()!;
  return /[?#]/.test(last) ? notingValue(QUERY, last) : '';
}

/**
 * The part of the URL that a value is in, if it is printed at this state. `origin` is the host, or the place after a
 * first slash, where a second would start a host.
 */
export function partOf(url: string): 'scheme' | 'origin' | 'path' | 'query' | 'script' | 'data' {
  if (url === SCRIPT) return 'script';
  if (url === QUERY || url === QUERY_VALUE) return 'query';
  if (url.startsWith(PATH)) return 'path';
  return url === 'data:,' ? 'data' : url.startsWith('/') ? 'origin' : 'scheme';
}

/**
 * A URL's state after a raw tag. The tag is trusted, and only matters because it may have printed a `?`: in
 * `{{@base}}&page={{n}}`, `n` stands in a query.
 */
export function afterRawTag(url: string): string {
  return url === '' || partOf(url) === 'path' || url === '//host' ? readUrl(url, VALUE) : url;
}
