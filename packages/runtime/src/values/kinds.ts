// `instanceof` misses the values of another realm, as from `node:vm`, an iframe or Jest's sandbox.

function isForeign(value: unknown, tag: string): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    !(value instanceof Object) &&
    Object.prototype.toString.call(value) === tag
  );
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || isForeign(value, '[object Error]');
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || isForeign(value, '[object Map]');
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || isForeign(value, '[object Set]');
}

/** A real promise, not any thenable: calling `then` on a query builder would run the query. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && (value instanceof Promise || isForeign(value, '[object Promise]'));
}

export function isStringObject(value: unknown): boolean {
  return value instanceof String || isForeign(value, '[object String]');
}

export function isSearchParams(value: unknown): value is { toString(): string } {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object URLSearchParams]';
}
