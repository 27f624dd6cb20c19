// Values that are part of an element's or an attribute's name. No harmless text could stand in for a wrong name, so a
// wrong name is an error.
import { TemplateError } from '../errors/template-error.js';
import type { SafeHtml } from '../values/safe.js';
import { escapeWith } from './text.js';

/** The `n` of `<h{{n}}>`. */
export function asHeadingLevel(value: unknown): string | SafeHtml {
  return checkName(value, /^[1-6]$/, "a heading's level, which must be a digit from 1 to 6");
}

/** With `isStart`, nothing of the name stands before the value. */
export function asXmlName(value: unknown, isStart: boolean): string | SafeHtml {
  const pattern = isStart ? /^[\p{L}_:][\p{L}\p{M}\p{N}_:.-]*$/u : /^[\p{L}\p{M}\p{N}_:.-]*$/u;
  return checkName(value, pattern, 'a name in XML, which must be a letter and then letters, digits or any of _ : . -');
}

function checkName(value: unknown, pattern: RegExp, what: string): string | SafeHtml {
  return escapeWith(value, (text) => {
    if (pattern.test(text)) return text;
    throw new TemplateError('unsafe-context', `this tag gives ${what}, but it is ${JSON.stringify(text.slice(0, 80))}`);
  });
}
