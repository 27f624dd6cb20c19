// The escapers of `escape: 'context'`. The compiler works out where in the HTML each tag stands, and wraps the tag's
// value in the escaper for that place: `inUrl`, `inQuery`, `inCss`, `inScript` and so on. An escaper gives text that
// cannot break out of its place, and in an attribute that text is then escaped for HTML like any other. A URL or a CSS
// value that cannot be made safe is replaced by a harmless one. Two kinds of value are trusted and pass unchanged: HTML
// marked by `safe()`, and `AuthorsText`. An attribute that several tags make together is checked as a whole
// (held-value.ts). This file has what the escapers share.
import { changedTooEarly, indexOfToken } from '../output/token-prefix.js';
import { textOf } from '../values/escape.js';
import type { SafeHtml } from '../values/safe.js';

/** What an escaper calls when it replaces a value: in debug mode, and always for the URL of a script. */
export type ReportUnsafe = ((value: string, replacement: string, remedy?: string) => void) | undefined;

/**
 * Text that the template's author has written or encoded, such as the literal in `{{ok ? 'app:home' : url}}`. An
 * escaper passes such text on unchanged.
 */
export class AuthorsText {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

/**
 * Marks a string as the author's own. An empty string is not wrapped, since it must stay falsy for a `||` around it.
 */
export function authorsText(value: unknown): unknown {
  return value && typeof value === 'string' ? new AuthorsText(value) : value;
}

/** Applies an escaper to a value's text. Marked HTML and the author's own text pass as they are. */
export function escapeWith(value: unknown, escaper: (text: string) => string): string | SafeHtml {
  if (value instanceof AuthorsText) return value.text;
  const text = textOf(value);
  return typeof text === 'string' ? escaper(assertWhole(text)) : text;
}

/**
 * Throws if a text holds the token of a stack or a `super`, whose content comes later. An escaper must see all of its
 * text.
 */
export function assertWhole(text: string): string {
  if (indexOfToken(text) >= 0) throw changedTooEarly();
  return text;
}
