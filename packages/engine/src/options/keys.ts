import { builtIns } from '@onca/runtime/internal';

export type Dictionary = Record<string, unknown>;

/** An object's enumerable keys with those that it inherits, but none from the globals or a polluted Object.prototype. */
export function keysOf(object: object): string[] {
  const keys = Object.keys(object);
  const parent = Object.getPrototypeOf(object) as object | null;
  return isEnd(parent) ? keys : [...new Set([...keysOf(parent), ...keys])];
}

/** The names of imports. Unlike an option, an import need not be enumerable. */
export function namesOf(imports: object): string[] {
  const names = Object.getOwnPropertyNames(imports);
  const parent = Object.getPrototypeOf(imports) as object | null;
  if (isEnd(parent)) return names;
  // The members of a class are no imports.
  return [...new Set([...(Object.hasOwn(parent, 'constructor') ? keysOf(parent) : namesOf(parent)), ...names])];
}

/** A plain copy, with the keys that `keysOf` lists. */
export function flat(options: object): Dictionary {
  return Object.fromEntries(keysOf(options).map((key) => [key, (options as Dictionary)[key]]));
}

/** Reads a key that `keysOf` would list. */
export function read(object: object, key: string): unknown {
  if (Object.hasOwn(object, key)) return (object as Dictionary)[key];
  const parent = Object.getPrototypeOf(object) as object | null;
  return isEnd(parent) ? undefined : read(parent, key);
}

/** An object literal, or one that only inherits from others: not an array, a function or an instance of a class. */
export function isPlain(value: unknown): value is Dictionary {
  if (typeof value !== 'object' || value === null) return false;
  const parent = Object.getPrototypeOf(value) as object | null;
  return isEnd(parent) || (!Object.hasOwn(parent, 'constructor') && isPlain(parent));
}

/** Also one of another realm. */
export function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

function isEnd(prototype: object | null): prototype is null {
  if (prototype === Object.prototype || prototype === null || prototype === builtIns || prototype === globalThis)
    return true;
  // The Object.prototype of another realm, as under Jest.
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf');
}
