/** Reads a setting or a field. A mounted app inherits its parent's, but nothing may come from a polluted Object.prototype. */
export function setting(object: unknown, key: string): unknown {
  if (typeof object !== 'object' || object === null || object === Object.prototype) return undefined;
  return Object.hasOwn(object, key) ? Reflect.get(object, key) : setting(Object.getPrototypeOf(object), key);
}
