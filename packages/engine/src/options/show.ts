import { isPlain, isRegExp } from './keys.js';

const MAX_ITEMS = 5;
const MAX_TEXT = 60;

/** A value in a few words, for a message. It runs no getter. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') return `'${value.length > MAX_TEXT ? `${value.slice(0, MAX_TEXT)}…` : value}'`;
  if (typeof value === 'function') return `[Function${value.name ? `: ${value.name}` : ''}]`;
  if (typeof value !== 'object' || value === null || isRegExp(value)) return String(value);
  const isArray = Array.isArray(value);
  if (depth > 1 || !(isArray || isPlain(value))) return `[${Object.prototype.toString.call(value).slice(8, -1)}]`;
  const keys = Object.keys(value);
  const items = keys.slice(0, MAX_ITEMS).map((key) => {
    const item = show(Object.getOwnPropertyDescriptor(value, key)?.value, depth + 1);
    return isArray ? item : `${key}: ${item}`;
  });
  const list = items.length === 0 ? '' : ` ${items.join(', ')}${keys.length > MAX_ITEMS ? ', …' : ''} `;
  return isArray ? `[${list}]` : `{${list}}`;
}
