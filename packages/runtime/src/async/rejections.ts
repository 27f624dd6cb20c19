// A render awaits one value at a time. A promise that is rejected before its turn, or whose turn never comes,
// would end the process as unhandled. So each promise in a render's reach gets a handler that does nothing.
import { isMap, isPromise, isSet } from '../values/kinds.js';
import type { RenderState, StateKey } from '../render/render-state.js';

type Fields = Record<string, unknown>;

/** As much of a `Run` as is used here. */
type InRender = { readonly state: RenderState };

/** The large collections whose promises are marked as handled already. */
export const HANDLED: StateKey<Set<object>> = 'handled collections';

/** From this size a collection is searched once in a render, however many includes it is passed to. */
export const LARGE_COLLECTION = 32;

// Unlike a descriptor, its answer needs no allocation.
const { __lookupGetter__: getterOf } = Object.prototype as unknown as {
  __lookupGetter__: (this: object, key: string) => unknown;
};

const ignore = (): undefined => undefined;

/** Keeps a value, if it is a promise, from ending the process. Whoever awaits it still gets its rejection. */
export function markRejectionHandled(value: unknown): void {
  // Not its own `then`, by which a subclass may tell that someone wants the result.
  if (isPromise(value)) void Promise.prototype.then.call(value, undefined, ignore);
}

/** Marks the promises among the fields of a template's data, and among the items of those. It runs no getter. */
export function markDataHandled<Data>(data: Data, run?: InRender): Data {
  if (typeof data !== 'object' || data === null) return data;
  try {
    if (isCollection(data)) markFieldHandled(data, run);
    else for (const key in data) if (getterOf.call(data, key) === undefined) markFieldHandled(data[key], run);
  } catch {
    // A Proxy that refuses to be searched is the template's to report, if it reads it.
  }
  return data;
}

/** Marks the promises in what a template has read from its data. If a getter gave it, `markDataHandled` has not seen it. */
export function markVariableHandled(value: object | null, data: object, name: string): void {
  // Searching a short array again costs less than asking whether a getter gave it.
  if (Array.isArray(value) && value.length < LARGE_COLLECTION) markArrayHandled(value);
  else if (!Object.prototype.propertyIsEnumerable.call(data, name) || getterOf.call(data, name) !== undefined)
    markFieldHandled(value, undefined);
}

/** Marks the promises in an array, a Map, a Set or an object, and gives its size. */
export function markItemsHandled(collection: object): number {
  if (Array.isArray(collection)) {
    markArrayHandled(collection);
    return collection.length;
  }
  if (isMap(collection) || isSet(collection)) {
    for (const item of collection.values()) markRejectionHandled(item);
    return collection.size;
  }
  if (ArrayBuffer.isView(collection)) return 0;
  let size = 0;
  for (const key in collection) {
    if (getterOf.call(collection, key) === undefined) markRejectionHandled((collection as Fields)[key]);
    size++;
  }
  return size;
}

export function markArrayHandled(items: readonly unknown[]): void {
  for (let index = 0; index < items.length; index++)
    if (typeof items[index] === 'object') markRejectionHandled(items[index]);
}

function markFieldHandled(value: unknown, run: InRender | undefined): void {
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value) && value.length < LARGE_COLLECTION) return markArrayHandled(value);
  if (isPromise(value)) return markRejectionHandled(value);
  if (run?.state.get(HANDLED)?.has(value)) return;
  if (markItemsHandled(value) >= LARGE_COLLECTION && run)
    (run.state.get(HANDLED) ?? run.state.set(HANDLED, new Set())).add(value);
}

function isCollection(value: object): boolean {
  return Array.isArray(value) || isMap(value) || isSet(value) || ArrayBuffer.isView(value);
}
