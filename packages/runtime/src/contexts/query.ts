// Values in the query or the fragment of a URL.
import { isSearchParams } from '../values/kinds.js';
import { isSafe, type SafeHtml } from '../values/safe.js';
import { markRejectionHandled } from '../async/rejections.js';
import { isThenable, refusePromise } from '../async/thenable.js';
import { assertWhole, AuthorsText, escapeWith } from './text.js';

export function inQuery(value: unknown): string | SafeHtml {
  if (typeof value === 'string') return encodeQuery(assertWhole(value));
  return isSearchParams(value) ? String(value) : escapeWith(value, encodeQuery);
}

/**
 * For the result of `encodeURI`, which leaves `&` and `#`. Encodes what is left, and nothing twice: `a%20b&c` gives
 * `a%20b%26c`.
 */
export function encodedUri(value: unknown): unknown {
  if (typeof value !== 'string' || value === '') return value;
  return new AuthorsText(encodeQuery(assertWhole(value)).replace(/%25(?=[\da-f]{2})/gi, '%'));
}

/**
 * For the `q` of `'/find?q=' + q`, which the program may have encoded itself. The value stays as it is only if all of
 * it is encoded, apart from any `+` or `,` between its parts. So `100%cotton shirt`, and a URL with a query of its own,
 * are encoded.
 */
export function queryValue(value: unknown): unknown {
  if (isThenable(value)) return whenKnown(value, queryValue);
  if (Array.isArray(value)) return value.map(queryValue).join();
  if (typeof value !== 'string') return value;
  return value.includes('%') && isEncoded(value) ? value : encodeQuery(assertWhole(value));
}

/** For a value in the content of a `data:` URL, which ends at a `#`, and from which a browser drops line breaks. */
export function dataUrlText(value: unknown): unknown {
  if (isThenable(value)) return whenKnown(value, dataUrlText);
  return typeof value === 'string' ? value.replace(/[#\t\n\r]/g, encodeURIComponent) : value;
}

/** For a URL in a `srcset`, which ends at white space. A value with a size of its own is a list, and stays as it is. */
export function srcsetUrl(value: unknown): unknown {
  if (isThenable(value)) return whenKnown(value, srcsetUrl);
  return typeof value === 'string' && !/\s[\d.]+[wx]\s*,/.test(value) ? value.trim().replaceAll(' ', '%20') : value;
}

/** An async render waits for a tag's value only after these helpers have seen it. */
function whenKnown(promise: PromiseLike<unknown>, encode: (value: unknown) => unknown): Promise<unknown> {
  const encoded = Promise.resolve(promise).then(encode);
  markRejectionHandled(encoded);
  return encoded;
}

function isEncoded(text: string): boolean {
  if (/[^\w.!~*'()%+,-]/.test(text)) return false;
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Wraps the `params` of `{{params.toString()}}`. The text of a `URLSearchParams` is a finished query, and is not
 * encoded again.
 */
export function queryObject(value: unknown): unknown {
  return isSearchParams(value) ? { toString: () => new AuthorsText(String(value)) } : value;
}

/**
 * Encodes data that `+` joins to the author's text, as the `q` of `{{'&q=' + q}}`. A falsy value stays as it is, since
 * `||` may test it, and its text is harmless.
 */
export function queryOperand(value: unknown): unknown {
  return value && encodeOperand(value, '' + (value as string));
}

/** Like `queryOperand`, for data in a template literal, which asks an object for `toString` and not for `valueOf`. */
export function queryPlaceholder(value: unknown): unknown {
  return value && encodeOperand(value, String(value));
}

function encodeOperand(value: unknown, text: string): string {
  refusePromise(value);
  return value instanceof AuthorsText || isSafe(value) || isSearchParams(value) ? text : encodeQuery(assertWhole(text));
}

function encodeQuery(text: string): string {
  // Most values are one word or a number, and the native encoder takes twice as long as this test.
  if (!/[^\w.-]/.test(text)) return text;
  try {
    return encodeURIComponent(text);
  } catch {
    // `encodeURIComponent` throws at half a surrogate pair.
    return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
  }
}
