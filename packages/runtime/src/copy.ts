/** A template's own copy of its data, so that what it writes there does not reach the caller. */
export function copyOf(data: unknown): unknown {
  if (typeof data !== 'object' || data === null || Symbol.iterator in data) return data;
  const prototype = Object.getPrototypeOf(data) as object | null;
  return prototype === Object.prototype ? { ...data } : { __proto__: prototype, ...data };
}
