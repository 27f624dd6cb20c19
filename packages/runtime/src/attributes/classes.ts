import { textOf } from '../values/escape.js';
import { isSet } from '../values/kinds.js';
import { isSafe } from '../values/safe.js';
import { markRejectionHandled } from '../async/rejections.js';
import { TemplateError } from '../errors/template-error.js';
import { isThenable, refusePromise } from '../async/thenable.js';

const BLANKS = /[ \t\n\f\r]+/;

/**
 * The `classes` filter. It takes strings, arrays, and objects whose values say whether their keys count, and gives each
 * class once: `classes('a', ['a', 'b'], {c: true, d: false})` is `a b c`.
 */
export function classes(...values: unknown[]): string {
  const names = new Set<string>();
  collect(values, names);
  names.delete('');
  let text = '';
  for (const name of names) text = text === '' ? name : `${text} ${name}`;
  return text;
}

/** Whether the value in `{active: value}` turns its class on. */
export function isClassOn(value: unknown): boolean {
  if (!isThenable(value)) return Boolean(value);
  markRejectionHandled(value);
  throw new TemplateError(
    'needs-async',
    'a promise cannot say whether a class is on: write await before it, and use renderAsync or renderFileAsync',
  );
}

function collect(value: unknown, names: Set<string>): void {
  if (!value || value === true) return;
  if (Array.isArray(value) || isSet(value)) {
    for (const item of value) collect(item, names);
  } else if (typeof value === 'object' && !isSafe(value)) {
    refusePromise(value);
    for (const key of Object.keys(value)) {
      if (isClassOn((value as Record<string, unknown>)[key])) collect(key, names);
    }
  } else {
    const text = String(textOf(value));
    if (!BLANKS.test(text)) names.add(text);
    else for (const name of text.split(BLANKS)) names.add(name);
  }
}
