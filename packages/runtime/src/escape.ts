import { TemplateError } from './errors/template-error.js';
import { numberToText } from './number.js';
import { isSafe } from './safe.js';
import { abandon, isThenable } from './thenable.js';

const SPECIAL = /["&'<>]/;

/** By character code, up to that of `>`. */
const ENTITIES = Array.from({ length: 63 }, (_, code) => (SPECIAL.test(String.fromCharCode(code)) ? `&#${code};` : ''));

/** From this length, five native searches beat one regular expression. */
const LONG_TEXT = 48;

/** What an escaping tag prints for a value. */
export function escape(value: unknown): string {
  if (typeof value === 'string') {
    if (value.length >= LONG_TEXT) return escapeLong(value);
    return SPECIAL.test(value) ? escapeShort(value) : value;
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

/** A value as `String()` gives it, for a replaced `$escape` to build on. Marked HTML gives `undefined`. */
export function toText(value: unknown): string | undefined {
  if (value === null || value === undefined) return '';
  if (isSafe(value)) return undefined;
  refusePromise(value);
  return String(value);
}

function escapeOther(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  if (typeof value === 'function') return escape(value.call(value));
  if (isSafe(value)) return value.toString();
  refusePromise(value);
  const json = String(JSON.stringify(value));
  return escape(json.startsWith('"') ? JSON.parse(json) : json);
}

function escapeShort(text: string): string {
  let html = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ENTITIES.length || ENTITIES[code] === '') continue;
    if (copied < index) html += text.slice(copied, index);
    html += ENTITIES[code]!;
    copied = index + 1;
  }
  return copied < text.length ? html + text.slice(copied) : html;
}

/** Keeps the next place of each special character, and searches again only for the one just passed. */
function escapeLong(text: string): string {
  let quote = next(text, '"', 0);
  let ampersand = next(text, '&', 0);
  let apostrophe = next(text, "'", 0);
  let less = next(text, '<', 0);
  let greater = next(text, '>', 0);
  let html = '';
  let copied = 0;
  for (;;) {
    const index = Math.min(quote, ampersand, apostrophe, less, greater);
    if (index === text.length) return copied === 0 ? text : html + text.slice(copied);
    html += text.slice(copied, index) + ENTITIES[text.charCodeAt(index)]!;
    copied = index + 1;
    if (index === quote) quote = next(text, '"', copied);
    else if (index === less) less = next(text, '<', copied);
    else if (index === greater) greater = next(text, '>', copied);
    else if (index === ampersand) ampersand = next(text, '&', copied);
    else apostrophe = next(text, "'", copied);
  }
}

function next(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

function refusePromise(value: unknown): void {
  if (!isThenable(value)) return;
  abandon(value);
  throw new TemplateError(
    'needs-async',
    'a promise cannot be printed here: it needs renderAsync or renderFileAsync, and any function around it must be async',
  );
}
