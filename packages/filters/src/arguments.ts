// What the filters share in reading their arguments.

export function isMissing(value: unknown): value is null | undefined | '' {
  return value === undefined || value === null || value === '';
}

/** A decimal as text stays text, which `Intl` formats without losing digits. */
export function numberOf(value: unknown, filter: string): number | bigint {
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value))) return value;
  // An object such as a Decimal gives its digits as text.
  const text =
    typeof value === 'string' || (typeof value === 'object' && !Array.isArray(value)) ? String(value).trim() : '';
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) return text as unknown as number;
  throw wrongValue(`the value for ${filter}`, 'a number', value);
}

/** It refuses an object that has no text of its own, and would print as `[object Promise]` or the like. */
export function textOf(value: unknown, subject: string): string {
  const text = String(value);
  if (typeof value === 'object' && text.startsWith('[object ')) throw wrongValue(subject, 'a text', value);
  return text;
}

export function wrongValue(subject: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${subject} must be ${expected}, but is ${describe(value)}`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null || value instanceof Date) return String(value);
  if ('then' in value) return 'a promise. Put await before it, and render asynchronously';
  return `of type ${Object.prototype.toString.call(value).slice('[object '.length, -1)}`;
}
