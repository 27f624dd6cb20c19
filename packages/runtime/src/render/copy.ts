/** A template's own copy of its data, so that what it writes there does not reach the caller. */
export function copyOf(data: unknown): unknown {
  if (typeof data !== 'object' || data === null || Symbol.iterator in data) return data;
  // `__proto__` is given even for a plain object, since Node 20 is very slow to add fields to an object whose literal
  // starts with a spread.
  return { __proto__: Object.getPrototypeOf(data) as object | null, ...data };
}
