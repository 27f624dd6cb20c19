// What `{{each target}}` goes through. The tests of a target's kind are all in this file, and the first row that fits
// holds. Generated loops, `each`, `Loop` and async loops all follow the table.
//
//   the target                         its keys        how it is read
//   an async iterable, in an async     0, 1, 2…        one item at a time, each awaited
//     render
//   an array                           0, 1, 2…        by index, up to the length that it had at the start
//   null or undefined                  none
//   a Map                              the Map's       copied before the first turn
//   another iterable, such as a Set    0, 1, 2…        copied too, but `Loop` reads an open-ended one item by item
//   a promise or an async iterable,    none            it is an error
//     where nothing can wait
//   anything else                      the property    by `for…in`, with each value read at its turn. Strings, typed
//                                        names           arrays and array-likes belong here
//
// `entriesOf` gives the entries that can be listed at once. async/entries.ts has the readers for the rest.
import { markRejectionHandled } from '../async/rejections.js';
import { isThenable } from '../async/thenable.js';
import { TemplateError } from '../errors/template-error.js';
import { isMap, isStringObject } from './kinds.js';

export type Visit = (value: unknown, key: unknown) => unknown;
export type Each = (target: unknown, visit: Visit) => unknown;

/** The items of a target that is no array, by position. Generated loops and `each` read the same entries. */
export interface Entries {
  readonly length: number;
  readonly keys: readonly unknown[];
  /** The collection that `value` reads. */
  readonly values: object;
  /** False for a property that the loop's body has deleted. */
  has(index: number): boolean;
  value(index: number): unknown;
}

export function each(target: unknown, visit: Visit): void {
  const entries = entriesOf(target);
  if (entries === null) {
    const list = target as unknown[];
    for (let index = 0, length = list.length; index < length; index++) visit(list[index], index);
  } else {
    for (let index = 0; index < entries.length; index++) {
      if (entries.has(index)) visit(entries.value(index), entries.keys[index]);
    }
  }
}

export function eachOrElse(iterate: Each, target: unknown, visit: Visit, otherwise: () => unknown): void {
  let count = 0;
  iterate(target, (value, key) => {
    count++;
    return visit(value, key);
  });
  if (count === 0) otherwise();
}

/** Gives `null` for an array, which is read directly. */
export function entriesOf(target: unknown): Entries | null {
  if (Array.isArray(target)) return null;
  if (target === null || target === undefined) return NONE;
  if (isMap(target)) return new Items([...target.keys()], [...target.values()]);
  const object = Object(target) as Record<PropertyKey, unknown>;
  if (isIterable(object)) {
    const values = [...(target as Iterable<unknown>)];
    return new Items([...values.keys()], values);
  }
  // `in` comes first, since a Proxy may throw when a field that it lacks is read.
  if (('then' in object && isThenable(object)) || isAsyncIterable(object)) refuseToWait(object);
  return new Properties(object);
}

export function isAsyncIterable(target: unknown): target is AsyncIterable<unknown> {
  return typeof (target as Partial<AsyncIterable<unknown>> | null | undefined)?.[Symbol.asyncIterator] === 'function';
}

/**
 * Whether a target is an iterable that does not say how many items it has, and so may never end, as a generator.
 * In an async render, a target that offers an async iterator too does not count.
 */
export function isOpenEnded(target: unknown, isAsync: boolean): target is Iterable<unknown> {
  if (typeof target !== 'object' || target === null || !isIterable(target)) return false;
  const { length, size } = target as { length?: unknown; size?: unknown };
  return typeof (length ?? size) !== 'number' && !(isAsync && Symbol.asyncIterator in target);
}

function refuseToWait(target: object): never {
  markRejectionHandled(target);
  throw new TemplateError(
    'needs-async',
    'each cannot wait for a promise or an async iterable here: it needs renderAsync or renderFileAsync, and any function around it must be async',
  );
}

/** Strings and typed arrays are iterable, but templates have always seen them as properties, with string keys. */
function isIterable(object: object): boolean {
  const iterator: unknown = Reflect.get(object, Symbol.iterator);
  return typeof iterator === 'function' && !isStringObject(object) && !ArrayBuffer.isView(object);
}

class Items implements Entries {
  readonly length: number;

  constructor(
    readonly keys: readonly unknown[],
    readonly values: readonly unknown[],
  ) {
    this.length = keys.length;
  }

  has(): boolean {
    return true;
  }

  value(index: number): unknown {
    return this.values[index];
  }
}

class Properties implements Entries {
  readonly keys: string[] = [];
  readonly length: number;

  constructor(readonly values: Record<string, unknown>) {
    if (Object.getPrototypeOf(values) === Object.prototype) this.keys = Object.keys(values);
    else for (const key in values) this.keys.push(key);
    this.length = this.keys.length;
  }

  has(index: number): boolean {
    const key = this.keys[index]!;
    // A Proxy may list its keys and have no trap for `in`.
    return key in this.values || Object.hasOwn(this.values, key);
  }

  value(index: number): unknown {
    return this.values[this.keys[index]!];
  }
}

const NONE = new Items([], []);
