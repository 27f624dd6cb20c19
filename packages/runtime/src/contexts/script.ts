// Values in JavaScript and JSON.
import { json, toUnicodeEscape, withoutMarkup } from '../json.js';
import { isSafe, type SafeHtml } from '../safe.js';
import { refusePromise } from '../thenable.js';
import { assertWhole, wholeTextOf } from './text.js';

export function inScript(value: unknown): string | SafeHtml {
  if (typeof value === 'function') return inScript(value.call(value));
  if (isSafe(value)) return value;
  refusePromise(value);
  return assertWhole(json(value));
}

/** What a `json` that may not be ours has given. If that is no JSON, it is a value like any other. */
export function inScriptAsJson(value: unknown): string | SafeHtml {
  if (typeof value !== 'string') return inScript(value);
  try {
    JSON.parse(value);
    return withoutMarkup(value);
  } catch {
    return json(value);
  }
}

/** Puts code in parentheses if it starts with one of these characters, which would join the code around it. */
export function parenthesizeIfStartsWith(code: unknown, starts: string): unknown {
  return typeof code === 'string' && starts.includes(code.charAt(0)) ? `(${code})` : code;
}

/** Where letters could complete an entity or an end tag that the text before has begun, `escapesAll` leaves none. */
export function inString(value: unknown, escapesAll = false): string | SafeHtml {
  const text = wholeTextOf(value);
  if (typeof text !== 'string') return text;
  if (escapesAll) return text.replace(/[^]/g, toUnicodeEscape);
  return text.replace(/[^ -\ud7ff\ue000-\u{10ffff}]|["&'<>\\`\u2028\u2029]/gu, toUnicodeEscape);
}
