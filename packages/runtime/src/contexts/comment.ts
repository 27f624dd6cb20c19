import { textOf } from '../values/escape.js';
import type { SafeHtml } from '../values/safe.js';

/** A value's `>` is escaped, so only its end can close a comment, together with a `>` in the text after it. */
export function inComment(value: unknown): string | SafeHtml {
  const text = textOf(value);
  return typeof text === 'string' && /[-!\]]$/.test(text) ? `${text} ` : text;
}
