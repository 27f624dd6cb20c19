// Values in JavaScript and JSON.
import { escape } from '../values/escape.js';
import { json, toUnicodeEscape, withoutMarkup } from '../values/json.js';
import { isSearchParams } from '../values/kinds.js';
import { isSafe, type SafeHtml } from '../values/safe.js';
import { refusePromise } from '../async/thenable.js';
import { assertWhole, escapeWith } from './text.js';

export function inScript(value: unknown): string | SafeHtml {
  if (typeof value === 'function') return inScript(value.call(value));
  if (isSafe(value)) return value;
  refusePromise(value);
  return assertWhole(json(isSearchParams(value) ? String(value) : value));
}

/**
 * For the result of a filter named `json`, which a program may have replaced with its own. A result that is valid JSON
 * is printed as code, and any other is escaped as by `inScript`.
 */
export function inScriptAsJson(value: unknown): string | SafeHtml {
  if (typeof value !== 'string') return inScript(value);
  try {
    JSON.parse(value);
    return withoutMarkup(value);
  } catch {
    return json(value);
  }
}

/**
 * Puts code in parentheses if it starts with one of the characters in `starts`, which would run together with the
 * script before the tag. With -1 for `n`, `a -{{n}}` must give `a -(-1)`, and not `a --1`.
 */
export function parenthesizeIfStartsWith(code: unknown, starts: string): unknown {
  return typeof code === 'string' && starts.includes(code.charAt(0)) ? `(${code})` : code;
}

/** In JavaScript, unlike in JSON, a key `__proto__` would set the object's prototype. A computed key does not. */
export function withOwnProto(code: unknown): unknown {
  if (typeof code !== 'string' || !/proto__|\\u00[5-7]/.test(code)) return code;
  return code.replace(/("(?:[^"\\]|\\.)*")(\s*:)?/g, (whole, key: string, colon?: string) =>
    colon && JSON.parse(key) === '__proto__' ? `[${key}]${colon}` : whole,
  );
}

/**
 * A value within a string of JavaScript. `escapesAll` escapes every character, letters too. It is set where the text
 * before the tag has begun an entity or an end tag, which letters could complete.
 */
export function inString(value: unknown, escapesAll = false): string | SafeHtml {
  const special = escapesAll ? /[^]/g : /[^ -\ud7ff\ue000-\u{10ffff}]|["&'<>\\`\u2028\u2029]/gu;
  return escapeWith(value, (text) => text.replace(special, toUnicodeEscape));
}

export function inTemplateLiteral(value: unknown, escapesAll = false): string | SafeHtml {
  const text = inString(value, escapesAll);
  return typeof text === 'string' ? text.replace(/[${]/g, toUnicodeEscape) : text;
}

/**
 * For a value in a script's string that holds HTML, and so is on its way to `innerHTML`. `escapeHtml` is given where a
 * program has replaced `$escape`.
 */
export function asMarkup(value: unknown, escapeHtml: (value: unknown) => string = escape): string | SafeHtml {
  return escapeWith(value, escapeHtml);
}
