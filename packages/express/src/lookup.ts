// Express looks for a view's file before it calls the engine. It would not find `page#rows`, or a template that is
// precompiled, registered or from a loader. So its lookup is extended, for the names that would otherwise fail.
import { extname } from 'node:path';

/** An instance of Express's `View`. */
export interface ExpressView {
  name: string;
  ext: string;
  engine: object;
  lookup: (this: ExpressView, file: string) => string | undefined;
}

const FRAGMENT = /#[^#/\\]+$/;

/** By each function that `createExpressEngine` has made: whether its engine has a template. */
export const ourEngines = new WeakMap<object, (view: ExpressView, file: string) => boolean>();
const extended = new WeakSet<object>();

export function extendLookup(viewClass: unknown): void {
  const prototype = (viewClass as { prototype?: Partial<ExpressView> } | undefined)?.prototype;
  const onDisk = prototype?.lookup;
  if (!onDisk || extended.has(onDisk)) return;

  prototype.lookup = function (file) {
    const has = ourEngines.get(this.engine);
    if (!has) return onDisk.call(this, file);
    const find = (name: string): string | undefined =>
      onDisk.call(this, name) ??
      [name, `${name.slice(0, -this.ext.length)}/index${this.ext}`].find((one) => has(this, one));
    const found = find(file);
    const fragment = FRAGMENT.exec(this.name)?.[0];
    if (found || fragment === undefined) return found;
    const at = this.name.length - fragment.length;
    const page = find(file.slice(0, at) + file.slice(at + fragment.length));
    return page && page + fragment;
  };
  extended.add(prototype.lookup);

  // Express takes the end of `page.art#rows` or `page#cart.count` for an extension, and would load a package of that name.
  // Its constructor sets `root` after the name and before it uses the extension, which is the moment to correct that.
  Object.defineProperty(prototype, 'root', {
    configurable: true,
    set(this: Partial<ExpressView>, value: unknown) {
      Object.defineProperty(this, 'root', { value, writable: true, enumerable: true, configurable: true });
      const { name = '', ext } = this;
      if (ext && FRAGMENT.test(name) && !onDisk.call(this as ExpressView, name))
        this.ext = extname(name.replace(FRAGMENT, ''));
    },
  });
}
