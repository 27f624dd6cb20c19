// Values in a URL. These and the other escapers give text, which in an attribute is then escaped as any other.
import { changedTooEarly, indexOfToken } from '../compose/token-prefix.js';
import { textOf } from '../escape.js';
import type { SafeHtml } from '../safe.js';
import { wholeTextOf } from './text.js';

export const INVALID_URL = 'about:invalid';

const SCHEMES = ['https', 'http', 'mailto', 'tel', 'sms'];
const RASTER_IMAGE = /^data:image\/(?:a?png|jpe?g|gif|webp|avif|bmp|tiff|x-icon|vnd\.microsoft\.icon)[;,]/i;

/** A whole URL. `schemes` are the ones that the program allows beside ours. */
export function inUrl(value: unknown, schemes: readonly string[], isImage = false): string | SafeHtml {
  const text = textOf(value);
  return typeof text !== 'string' || isAllowed(text, schemes, isImage) ? text : INVALID_URL;
}

export function inQuery(value: unknown): string | SafeHtml {
  const text = wholeTextOf(value);
  // Half a surrogate pair would make the encoder throw.
  return typeof text === 'string' ? encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')) : text;
}

export function isAllowed(url: string, schemes: readonly string[], isImage: boolean): boolean {
  const token = indexOfToken(url);
  // What is filled in later could give the scheme, unless the text before it has settled that.
  if (token >= 0 && !/[/:?]/.test(url.slice(0, token))) throw changedTooEarly();
  if (!url.includes(':')) return true;
  const read = asBrowsersRead(url);
  const scheme = /^[a-z][a-z\d+.-]*(?=:)/i.exec(read)?.[0].toLowerCase();
  if (scheme === undefined || SCHEMES.includes(scheme) || schemes.includes(scheme)) return true;
  return isImage && RASTER_IMAGE.test(read);
}

/** Without the characters that a browser passes over. */
export function asBrowsersRead(url: string): string {
  return url.replace(/^[\0- ]+|[\t\n\r]/g, '');
}
