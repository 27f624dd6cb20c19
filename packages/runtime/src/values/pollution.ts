// Guards against a polluted Object.prototype. After a flaw elsewhere in a program has let a visitor set
// `Object.prototype.nonce`, every plain object that leaves `nonce` out seems to have that value. So no field that an
// object leaves out may be read through its prototype, by Onca or by a built-in function that Onca calls.
//
// `withoutPrototype` is the guard for code that runs rarely, and for an object whose fields a built-in function chooses
// to read, such as a property descriptor or the handler of a Proxy. V8 is slow to make an object without a prototype,
// so code that runs for each render spreads the given fields over a full set of defaults: `{ ...NO_VIEW, ...given }`.
// That spread stays at its place of use, since V8 only makes a spread fast while it meets few shapes of object.

/** Takes the prototype away from an object that the caller owns, and gives the object back. */
export function withoutPrototype<Fields extends object>(fields: Fields): Fields {
  return Object.setPrototypeOf(fields, null) as Fields;
}

/** Defines a property that is not enumerable, with a descriptor that cannot inherit a `get` or a `set`. */
export function defineHidden(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, withoutPrototype({ value, writable: true, configurable: true }));
}
