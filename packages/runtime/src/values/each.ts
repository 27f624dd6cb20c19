import { isMap, isStringObject } from './kinds.js';

export type Visit = (value: unknown, key: unknown) => unknown;
export type Each = (target: unknown, visit: Visit) => unknown;

/** The items of anything but an array, by position. Generated loops and `each` read the same entries. */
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
  return new Properties(object);
}

/** Strings and typed arrays are iterable, but templates have always seen them as properties, with string keys. */
export function isIterable(object: object): boolean {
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
