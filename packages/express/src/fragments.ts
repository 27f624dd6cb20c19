// Express looks a view up before it calls the engine, finds no file for `page#rows`, and gives up. An engine is told
// nothing before that, so the class of views is taught fragments. Only names that would have failed are affected.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { extname } from 'node:path';
import { setting, type ViewClass } from './app-settings.js';

interface ExpressView {
  name: string;
  ext: string;
  engine: object;
  lookup: (this: ExpressView, file: string) => string | undefined;
}

const FRAGMENT = /#[^#/\\]+$/;
const FIRST_REQUEST = 'http.server.request.start';

export const ourEngines = new WeakSet<object>();
/** The `lookup` methods that know fragments. */
const taught = new WeakSet<object>();
let isWaiting = false;

/** Gives one app a class of views of its own, which knows fragments. */
export function allowFragmentsInApp(settings: object): void {
  const viewClass = setting(settings, 'view') as ViewClass | undefined;
  if (!untaughtPrototypeOf(viewClass)) return;
  const View = class extends viewClass! {};
  teach(View);
  Reflect.set(settings, 'view', View);
}

/** For an engine that does not know its app: teaches each Express that is loaded by now, or by the first request. */
export function allowFragmentsEverywhere(): void {
  teachLoaded();
  if (!isWaiting) subscribe(FIRST_REQUEST, onFirstRequest);
  isWaiting = true;
}

export function teach(viewClass: unknown): void {
  const prototype = untaughtPrototypeOf(viewClass);
  if (!prototype) return;
  const { lookup } = prototype;

  prototype.lookup = function (file) {
    const found = lookup.call(this, file);
    const fragment = FRAGMENT.exec(this.name)?.[0];
    if (found || fragment === undefined || !ourEngines.has(this.engine)) return found;
    const at = this.name.length - fragment.length;
    const page = lookup.call(this, file.slice(0, at) + file.slice(at + fragment.length));
    return page && page + fragment;
  };
  taught.add(prototype.lookup);

  // Express takes the end of `page.art#rows` or `page#cart.count` for an extension, and would load a package of that name.
  // Its constructor sets `root` after the name and before it uses the extension, which is the moment to correct that.
  Object.defineProperty(prototype, 'root', {
    configurable: true,
    set(this: Partial<ExpressView>, value: unknown) {
      Object.defineProperty(this, 'root', { value, writable: true, enumerable: true, configurable: true });
      const { name = '', ext } = this;
      if (ext && FRAGMENT.test(name) && !lookup.call(this as ExpressView, name))
        this.ext = extname(name.replace(FRAGMENT, ''));
    },
  });
}

function untaughtPrototypeOf(viewClass: unknown): ExpressView | undefined {
  const prototype = (viewClass as { prototype?: Partial<ExpressView> } | undefined)?.prototype;
  return prototype?.lookup && !taught.has(prototype.lookup) ? (prototype as ExpressView) : undefined;
}

function onFirstRequest(): void {
  // Not while the channel is going through its subscribers.
  queueMicrotask(() => unsubscribe(FIRST_REQUEST, onFirstRequest));
  isWaiting = false;
  teachLoaded();
}

function teachLoaded(): void {
  const { _cache: loaded = {} } = process.getBuiltinModule('node:module') as {
    _cache?: NodeJS.Dict<{ exports: unknown }>;
  };
  for (const path in loaded)
    if (path.endsWith('view.js') && /express[^\\/]*[\\/]lib[\\/]view\.js$/.test(path)) teach(loaded[path]!.exports);
}
