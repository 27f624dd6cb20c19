// Values in the query or the fragment of a URL.
import { isSearchParams } from '../values/kinds.js';
import { isSafe, type SafeHtml } from '../values/safe.js';
import { refusePromise } from '../async/thenable.js';
import { assertWhole, AuthorsText, escapeWith } from './text.js';

export function inQuery(value: unknown): string | SafeHtml {
  if (typeof value === 'string') return encodeQuery(assertWhole(value));
  return isSearchParams(value) ? String(value) : escapeWith(value, encodeQuery);
}

/** A value that may be encoded already, wholly or by `encodeURI`, which leaves `&` and `#`. Nothing is encoded twice. */
export function encodedUri(value: unknown): unknown {
  if (typeof value !== 'string' || value === '') return value;
  return new AuthorsText(encodeQuery(assertWhole(value)).replace(/%25(?=[\da-f]{2})/gi, '%'));
}

/** The `params` of `params.toString()`. If that is a `URLSearchParams`, its text is a query as it stands. */
export function queryObject(value: unknown): unknown {
  return isSearchParams(value) ? { toString: () => new AuthorsText(String(value)) } : value;
}

/** Data that `+` joins to the author's text. A falsy value stays as it is, since `||` may test it, and its text is harmless. */
export function queryOperand(value: unknown): unknown {
  return value && encodeOperand(value, '' + (value as string));
}

/** The same within a template literal, which asks an object for `toString` and not for `valueOf`. */
export function queryPlaceholder(value: unknown): unknown {
  return value && encodeOperand(value, String(value));
}

function encodeOperand(value: unknown, text: string): string {
  refusePromise(value);
  return isSafe(value) || isSearchParams(value) ? text : encodeQuery(assertWhole(text));
}

function encodeQuery(text: string): string {
  // Most values are one word or a number, and the native encoder takes twice as long as this test.
  if (!/[^\w.-]/.test(text)) return text;
  try {
    return encodeURIComponent(text);
  } catch {
    // It throws at half a surrogate pair.
    return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
  }
}
