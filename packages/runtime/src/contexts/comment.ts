import { textOf } from '../values/escape.js';
import type { SafeHtml } from '../values/safe.js';

/**
 * A value in an HTML comment. The value's own `>` is escaped, but in `<!-- {{note}}>` a value that ends in `--` would
 * close the comment. So a space is added after such an ending.
 */
export function inComment(value: unknown): string | SafeHtml {
  const text = textOf(value);
  return typeof text === 'string' && /[-!\]]$/.test(text) ? `${text} ` : text;
}
