// A render awaits one value at a time. A promise that is rejected before its turn, or whose turn never comes,
// would end the process as unhandled. So each promise in a render's reach gets a handler that does nothing.
import { isMap, isPromise, isSet } from '../values/kinds.js';
import type { RenderState, StateKey } from '../render/render-state.js';

type Fields = Record<string, unknown>;

/** As much of a `Run` as is used here. */
type InRender = { readonly state: RenderState };

/** The large collections whose promises are marked as handled already. */
export const HANDLED: StateKey<Set<object>> = 'handled collections';

/** From this size, a collection is searched only once in a render, however many includes it is passed to. */
export const LARGE_COLLECTION = 32;

// Tells whether a property is a getter without allocating an object, as `getOwnPropertyDescriptor` would.
const { __lookupGetter__: getterOf } = Object.prototype as unknown as {
  __lookupGetter__: (this: object, key: string) => unknown;
};

const ignore = (): undefined => undefined;

/**
 * If a value is a promise, keeps its rejection from ending the process. Code that awaits the promise still gets the
 * rejection.
 */
export function markRejectionHandled(value: unknown): void {
  // Not `value.then`, which a subclass may take as a sign that someone wants the result.
  if (isPromise(value)) void Promise.prototype.then.call(value, undefined, ignore);
}

/** Marks the promises in a template's data, two levels deep: `data.user`, and `data.orders[0]`. It runs no getter. */
export function markDataHandled<Data>(data: Data, run?: InRender): Data {
  if (typeof data !== 'object' || data === null) return data;
  try {
    if (isCollection(data)) markFieldHandled(data, run);
    else for (const key in data) if (getterOf.call(data, key) === undefined) markFieldHandled(data[key], run);
  } catch {
    // A Proxy has refused to be searched. If the template reads that Proxy, the error is reported there.
  }
  return data;
}

/**
 * Marks the promises in a variable that a template has read from its data. `markDataHandled` has missed them if the
 * value came from a getter.
 */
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
