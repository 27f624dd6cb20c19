import { withoutPrototype } from '@onca/runtime/internal';

/** Adds members that are made when they are first read. From then on, or once assigned to, each is an ordinary property. */
export function withLazyMembers<Target extends object, Members>(
  target: Target,
  makers: { [Name in keyof Members]: () => Members[Name] },
): Target & Members {
  for (const [name, make] of Object.entries<() => unknown>(makers)) {
    const define = (descriptor: PropertyDescriptor): boolean =>
      Reflect.defineProperty(target, name, withoutPrototype({ enumerable: true, configurable: true, ...descriptor }));
    const keep = (value: unknown): unknown => (define({ value, writable: true }), value);
    define({ get: () => keep(make()), set: keep });
  }
  return target as Target & Members;
}
