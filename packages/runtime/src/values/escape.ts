// How the values of a program become the text of a page, and what else a template does with a value. Every printing tag
// ends here: `{{value}}` in `escape`, and `{{@value}}` in `raw`. `textOf` holds the rule for an escaping tag: null and
// undefined print nothing, a function is called, an object prints as JSON, a promise is refused, and HTML that safe.ts
// has marked stays as it is. Beside this file, each.ts says how a loop goes through a value, and kinds.ts recognises
// built-in classes from any realm. Nothing in this folder knows of a render.
import { isSearchParams } from './kinds.js';
import { numberToText } from './number.js';
import { isSafe, type SafeHtml } from './safe.js';
import { refusePromise } from '../async/thenable.js';

const SPECIAL = /["&'<>]/;
const NEXT_SPECIAL = /["&'<>]/g;

/** The entity for each character code up to that of `>`. Empty for a character that needs none. */
const ENTITIES = Array.from({ length: 63 }, (_, code) => (SPECIAL.test(String.fromCharCode(code)) ? `&#${code};` : ''));

/** From this length, searching from one special character to the next beats looking at every character. */
const MEDIUM_TEXT = 48;
/**
 * From this length, `indexOf` is 1.5 times as fast as the regular expression on Node 20. On Node 24 and 26 the two are
 * level.
 */
const LONG_TEXT = 256;

// V8 has many kinds of string. Once a call site has met more than four, it looks the method up at every call.
// eslint-disable-next-line @typescript-eslint/unbound-method
const { charCodeAt, indexOf, slice } = String.prototype;

/** What an escaping tag prints for a value. */
export function escape(value: unknown): string {
  if (typeof value === 'string') {
    const { length } = value;
    if (length >= MEDIUM_TEXT) return length < LONG_TEXT ? escapeMedium(value) : escapeLong(value, length);
    return SPECIAL.test(value) ? escapeShort(value, length) : value;
  }
  return typeof value === 'number' ? numberToText(value) : escapeOther(value);
}

/** What a raw tag prints for a value. */
export function raw(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  refusePromise(value);
  // `+` asks an object for valueOf before toString, which is what templates have always got.
  return '' + (value as string);
}

/** A value as `String()` gives it, for a replaced `$escape` to build on. HTML marked by `safe()` gives `undefined`. */
export function toText(value: unknown): string | undefined {
  if (value === null || value === undefined) return '';
  if (isSafe(value)) return undefined;
  refusePromise(value);
  return String(value);
}

/** The text of a value, before an escaping tag escapes it. HTML marked by `safe()` is given back as it is. */
export function textOf(value: unknown): string | SafeHtml {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return numberToText(value);
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  if (typeof value === 'function') return textOf(value.call(value));
  if (isSafe(value)) return value;
  refusePromise(value);
  const json = String(JSON.stringify(value));
  if (json === '{}' && isSearchParams(value)) return String(value);
  return json.startsWith('"') ? (JSON.parse(json) as string) : json;
}

function escapeOther(value: unknown): string {
  const text = textOf(value);
  return typeof text === 'string' ? escape(text) : text.toString();
}

function escapeShort(text: string, length: number): string {
  let html = '';
  let copied = 0;
  for (let index = 0; index < length; index++) {
    const code = charCodeAt.call(text, index);
    if (code >= ENTITIES.length || ENTITIES[code] === '') continue;
    if (copied < index) html += slice.call(text, copied, index);
    html += ENTITIES[code]!;
    copied = index + 1;
  }
  return copied < length ? html + slice.call(text, copied) : html;
}

function escapeMedium(text: string): string {
  let html = '';
  let copied = (NEXT_SPECIAL.lastIndex = 0);
  while (NEXT_SPECIAL.test(text)) {
    const index = NEXT_SPECIAL.lastIndex - 1;
    html += slice.call(text, copied, index) + ENTITIES[charCodeAt.call(text, index)]!;
    copied = index + 1;
  }
  return copied === 0 ? text : html + slice.call(text, copied);
}

/**
 * Remembers where each of the five special characters occurs next, and searches again only for the character that was
 * just escaped.
 */
function escapeLong(text: string, length: number): string {
  let quote = next(text, '"', 0, length);
  let ampersand = next(text, '&', 0, length);
  let apostrophe = next(text, "'", 0, length);
  let less = next(text, '<', 0, length);
  let greater = next(text, '>', 0, length);
  let html = '';
  let copied = 0;
  for (;;) {
    const index = Math.min(quote, ampersand, apostrophe, less, greater);
    if (index === length) return copied === 0 ? text : html + slice.call(text, copied);
    html += slice.call(text, copied, index) + ENTITIES[charCodeAt.call(text, index)]!;
    copied = index + 1;
    if (index === quote) quote = next(text, '"', copied, length);
    else if (index === less) less = next(text, '<', copied, length);
    else if (index === greater) greater = next(text, '>', copied, length);
    else if (index === ampersand) ampersand = next(text, '&', copied, length);
    else apostrophe = next(text, "'", copied, length);
  }
}

function next(text: string, character: string, from: number, length: number): number {
  const index = indexOf.call(text, character, from);
  return index < 0 ? length : index;
}
