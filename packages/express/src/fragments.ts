// Express looks a view up before it calls the engine, finds no file for `page#rows`, and gives up. An engine is told
// nothing before that, so Express's class of views is taught fragments. Only names that would have failed are affected.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { setting } from './app-settings.js';

interface ExpressView {
  name: string;
  ext: string;
  engine: object;
  lookup: (this: ExpressView, file: string) => string | undefined;
}

const FRAGMENT = /#[^#/\\]+$/;
const FIRST_REQUEST = 'http.server.request.start';

export const ourEngines = new WeakSet<object>();
const taught = new WeakSet<object>();
let isWaiting = false;

/** For the app with these settings, or else for each Express that is loaded by now, or by the first request. */
export function allowFragments(settings: object | undefined): void {
  if (settings) return teach(setting(settings, 'view'));
  teachLoaded();
  if (!isWaiting) subscribe(FIRST_REQUEST, onFirstRequest);
  isWaiting = true;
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

export function teach(viewClass: unknown): void {
  const prototype = (viewClass as { prototype?: Partial<ExpressView> } | undefined)?.prototype;
  const lookup = prototype?.lookup;
  if (!prototype || !lookup || taught.has(lookup)) return;

  prototype.lookup = function (file) {
    const found = lookup.call(this, file);
    const fragment = FRAGMENT.exec(this.name)?.[0];
    if (found || fragment === undefined || !ourEngines.has(this.engine)) return found;
    const at = this.name.length - fragment.length;
    const page = lookup.call(this, file.slice(0, at) + file.slice(at + fragment.length));
    return page && page + fragment;
  };
  taught.add(prototype.lookup);

  // Express would take the end of `page.art#rows` for an extension, and try to load a package of that name.
  Object.defineProperty(prototype, 'ext', {
    configurable: true,
    set(this: object, ext: string) {
      const value = ext.replace(FRAGMENT, '');
      Object.defineProperty(this, 'ext', { value, writable: true, enumerable: true, configurable: true });
    },
  });
}
