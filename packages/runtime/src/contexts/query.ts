// Values in the query or the fragment of a URL.
import { isSearchParams } from '../kinds.js';
import { isSafe, type SafeHtml } from '../safe.js';
import { refusePromise } from '../thenable.js';
import { assertWhole, AuthorsText, escapeWith } from './text.js';

export function inQuery(value: unknown): string | SafeHtml {
  return isSearchParams(value) ? String(value) : escapeWith(value, encodeQuery);
}

/** What `encodeURI` has given. That leaves `&`, `#` and their like, which are encoded now, and nothing is encoded twice. */
export function encodedUri(value: unknown): unknown {
  return value && new AuthorsText(encodeQuery(assertWhole(String(value))).replaceAll('%25', '%'));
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
  // Most values are one word or a number, and the native encoder takes three times as long as this test.
  if (!/[^\w.-]/.test(text)) return text;
  try {
    return encodeURIComponent(text);
  } catch {
    // It throws at half a surrogate pair.
    return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
  }
}
