import { changedTooEarly, indexOfToken } from '../output/token-prefix.js';
import { textOf } from '../values/escape.js';
import type { SafeHtml } from '../values/safe.js';

/** What an escaper calls when it replaces a value: in debug mode, and always for the URL of a script. */
export type ReportUnsafe = ((value: string, replacement: string, remedy?: string) => void) | undefined;

/** Text that the author has written or encoded, as a branch of `a ? b : c`. The escaper that gets it passes it on. */
export class AuthorsText {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

/** An empty value stays as it is, since it may be tested by `||`. */
export function authorsText(value: unknown): unknown {
  return value && typeof value === 'string' ? new AuthorsText(value) : value;
}

/** Applies an escaper to a value's text. Marked HTML and the author's own text pass as they are. */
export function escapeWith(value: unknown, escaper: (text: string) => string): string | SafeHtml {
  if (value instanceof AuthorsText) return value.text;
  const text = textOf(value);
  return typeof text === 'string' ? escaper(assertWhole(text)) : text;
}

/** Throws if a stack or `super` is yet to be filled in, since an escaper must see all of the text. */
export function assertWhole(text: string): string {
  if (indexOfToken(text) >= 0) throw changedTooEarly();
  return text;
}
