import { defineHidden, withoutPrototype } from '@onca/runtime/internal';

/**
 * A framework merges a view's data with its locals by copying enumerable fields. That loses the getters and the methods
 * of a class, and the `stack` of an error. This lets `merged`, the result of that copy, read those from `given`, the
 * object that the app passed. A getter runs only if a template reads it, and wins over a local as a field would.
 */
export function withInheritedFields<Merged extends object>(merged: Merged, given: unknown): Merged {
  if (typeof given !== 'object' || given === null || isPlain(given) || Symbol.iterator in given) return merged;
  const inherited = {};
  for (let owner = given; prototypeOf(owner); owner = prototypeOf(owner)!) {
    for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (name in inherited || Object.prototype.propertyIsEnumerable.call(given, name)) continue;
      const value: unknown = field.value;
      if (Object.hasOwn(field, 'get')) forwardGetter(Object.hasOwn(merged, name) ? merged : inherited, name, given);
      else defineHidden(inherited, name, typeof value === 'function' ? value.bind(given) : value);
    }
  }
  return Object.setPrototypeOf(merged, inherited) as Merged;
}

/** Where the getter gives `undefined`, as the `errors` of a valid Mongoose document does, the local stays. */
function forwardGetter(target: object, name: string, given: object): void {
  const local: unknown = Reflect.get(target, name);
  const accessors = {
    get(): unknown {
      const value: unknown = Reflect.get(given, name);
      return value === undefined ? local : value;
    },
    // A template may assign to a field of its data. That must not reach the app's object.
    set(this: object, value: unknown): void {
      defineHidden(this, name, value);
    },
  };
  Object.defineProperty(target, name, withoutPrototype(accessors));
}

/** Also for an object of another realm, as under Jest. */
function isPlain(object: object): boolean {
  const prototype = prototypeOf(object);
  return prototype === null || prototypeOf(prototype) === null;
}

function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}
