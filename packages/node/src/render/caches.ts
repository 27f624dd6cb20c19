import { BoundedMap } from '../bounded-map.js';
import { KEPT_FILES } from '../limits.js';
import type { Caches, Defaults, RenderFunction } from '../options/types.js';
import { Dialects } from './dialect.js';

/** A count that moves whenever what was looked up before may have changed. */
export interface Clock {
  now: number;
}

/** What a reset forgets. */
class Contents {
  /** What the program put in, which could not be loaded again and so is never evicted. */
  readonly given = new Map<string, RenderFunction>();
  readonly loaded = new BoundedMap<RenderFunction>(KEPT_FILES);
  /** The sources of `template(name, source)`, which are found with the cache off too. */
  readonly registered = new Map<string, string>();
  readonly dialects = new Dialects();
}

/** What the engine keeps beside a `caches` object, ours or not. All settings that share the object share this. */
export class Store {
  readonly clock: Clock = { now: 0 };
  contents = new Contents();

  /** The methods of our `caches`. */
  readonly methods: Defaults['caches'] = {
    get: (filename) => this.contents.given.get(filename) ?? this.contents.loaded.get(filename),
    set: (filename, render) => {
      if (this.contents.given.get(filename) !== render) this.clock.now++;
      this.contents.given.set(filename, render);
    },
    reset: () => {
      this.clock.now++;
      this.contents = new Contents();
    },
  };

  /** Only then does the clock see every change. */
  serves(caches: Caches): boolean {
    return caches.get === this.methods.get && caches.set === this.methods.set;
  }
}

const stores = new WeakMap<Caches, Store>();

/** The default `caches`. */
export function createCaches(): Defaults['caches'] {
  const store = new Store();
  const caches = { ...store.methods };
  stores.set(caches, store);
  return caches;
}

export function storeOf(caches: Caches): Store {
  if (!stores.has(caches)) stores.set(caches, new Store());
  return stores.get(caches)!;
}
