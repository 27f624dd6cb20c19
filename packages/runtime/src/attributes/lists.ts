import { isSet } from '../values/kinds.js';

export function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || isSet(value);
}

/** The items of a list and of the lists within it, without those that are left out. */
export function itemsOf(list: Iterable<unknown>): unknown[] {
  return [...list].flatMap((item) => (isList(item) ? itemsOf(item) : isLeftOut(item) ? [] : [item]));
}

/** Whether an item of a list prints nothing. `false` is among those, since `isLate && 'late'` gives it. */
export function isLeftOut(item: unknown): boolean {
  return item === undefined || item === null || item === false || item === '';
}
