/**
 * A framework merges a view's data with its locals by copying fields, which loses the getters and the methods of a
 * class. This lets `merged`, the result of that copy, read those from `given`, the object that the app passed. They run
 * only if a template reads them, and never replace a field that `merged` has.
 */
export function withInheritedFields<Merged extends object>(merged: Merged, given: unknown): Merged {
  if (typeof given !== 'object' || given === null || Symbol.iterator in given) return merged;
  let forwarding: object | undefined;
  for (let owner = prototypeOf(given); owner && prototypeOf(owner); owner = prototypeOf(owner)) {
    forwarding ??= {};
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (name in forwarding) continue;
      const get = (): unknown => {
        const value: unknown = Reflect.get(given, name);
        return typeof value === 'function' ? value.bind(given) : value;
      };
      Object.defineProperty(forwarding, name, { get, set: setOwn(name) });
    }
  }
  return forwarding ? (Object.setPrototypeOf(merged, forwarding) as Merged) : merged;
}

function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

/** A template may assign to a field of its data. That must not reach the app's object. */
function setOwn(name: string): (this: object, value: unknown) => void {
  return function (value) {
    Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
  };
}
