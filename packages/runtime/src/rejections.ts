// A render awaits one value at a time. A promise that is rejected before its turn, or whose turn never comes,
// would end the process as unhandled. So each promise in a render's reach gets a handler that does nothing.
import { isMap, isPromise, isSet } from './kinds.js';
import type { Run } from './run.js';

type Fields = Record<string, unknown>;

/** From this size a collection is searched once in a render, however many includes it is passed to. */
export const LARGE = 32;

// Unlike a descriptor, its answer needs no allocation.
const { __lookupGetter__: getterOf } = Object.prototype as unknown as {
  __lookupGetter__: (this: object, key: string) => unknown;
};

const ignore = (): undefined => undefined;

/** Keeps a value, if it is a promise, from ending the process. Whoever awaits it still gets its rejection. */
export function abandon(value: unknown): void {
  // Not its own `then`, which a subclass may take for a wish to have the result.
  if (isPromise(value)) void Promise.prototype.then.call(value, undefined, ignore);
}

/** Holds the promises among the fields of a template's data, and among the items of those. */
export function holdRejections<Data>(data: Data, run?: Run): Data {
  if (typeof data !== 'object' || data === null) return data;
  try {
    if (isCollection(data)) holdField(data, run);
    else for (const key in data) if (getterOf.call(data, key) === undefined) holdField(data[key], run);
  } catch {
    // A Proxy that refuses to be searched is the template's to report, if it reads it.
  }
  return data;
}

/** Holds what a template has read from its data. If a getter gave it, `holdRejections` has not seen it. */
export function holdVariable(value: object | null, data: object, name: string): void {
  // Searching a short array again costs less than asking.
  if (Array.isArray(value) && value.length < LARGE) holdArray(value);
  else if (!Object.prototype.propertyIsEnumerable.call(data, name) || getterOf.call(data, name) !== undefined)
    holdField(value, undefined);
}

/** Holds the promises in an array, a Map, a Set or an object, and gives its size. */
export function holdItems(collection: object): number {
  if (Array.isArray(collection)) {
    holdArray(collection);
    return collection.length;
  }
  if (isMap(collection) || isSet(collection)) {
    for (const item of collection.values()) abandon(item);
    return collection.size;
  }
  if (ArrayBuffer.isView(collection)) return 0;
  let size = 0;
  for (const key in collection) {
    if (getterOf.call(collection, key) === undefined) abandon((collection as Fields)[key]);
    size++;
  }
  return size;
}

export function holdArray(items: readonly unknown[]): void {
  for (let index = 0; index < items.length; index++) if (typeof items[index] === 'object') abandon(items[index]);
}

function holdField(value: unknown, run: Run | undefined): void {
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value) && value.length < LARGE) return holdArray(value);
  if (isPromise(value)) return abandon(value);
  if (run?.shared.held?.has(value)) return;
  if (holdItems(value) >= LARGE && run) (run.shared.held ??= new Set()).add(value);
}

function isCollection(value: object): boolean {
  return Array.isArray(value) || isMap(value) || isSet(value) || ArrayBuffer.isView(value);
}
