import { changedTooEarly, indexOfToken } from '../compose/token-prefix.js';
import { textOf } from '../escape.js';
import type { SafeHtml } from '../safe.js';

/** The text of a value, for an escaper that must see all of it. It throws if a stack or `super` is yet to be filled in. */
export function wholeTextOf(value: unknown): string | SafeHtml {
  const text = textOf(value);
  return typeof text === 'string' ? assertWhole(text) : text;
}

export function assertWhole(text: string): string {
  if (indexOfToken(text) >= 0) throw changedTooEarly();
  return text;
}
