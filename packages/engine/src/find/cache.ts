import { BoundedMap } from '../bounded-map.js';
import { Code } from '../compile/code.js';
import { KEPT_FILES, KEPT_OPTION_SETS, KEPT_SOURCE_CHARACTERS, KEPT_SOURCES } from '../limits.js';
import type { Settings } from '../options/settings.js';
import type { Caches, Defaults, RenderFunction } from '../options/types.js';

/** What the engine keeps beside a `caches` object, ours or not. All settings that share the object share this. */
export class Cache {
  /** Replaced whenever a name may lead to another template than before, so that a Lookup can tell by one comparison. */
  stamp: object = {};
  /** A new object at each reset. */
  kept = emptied();
  private lastCompiled: Code | undefined = undefined;

  /** The methods of our `caches`. */
  readonly methods: Defaults['caches'] = {
    get: (filename) => this.kept.given.get(filename) ?? this.kept.loaded.get(filename),
    set: (filename, render) => {
      if (this.kept.given.get(filename) !== render) this.stamp = {};
      this.kept.given.set(filename, render);
    },
    reset: () => {
      this.stamp = {};
      this.kept = emptied();
    },
  };

  /** Whether `caches` still has our methods. Only then does the stamp see every change. */
  hasOriginalMethods(caches: Caches): boolean {
    return caches.get === this.methods.get && caches.set === this.methods.set;
  }

  codeOf(source: string, filename: string | null, settings: Settings): Code {
    const key = filename === null ? source : `${filename}\n${source}`;
    const variants = this.kept.codes.get(key) ?? [];
    const known = variants.find((code) => code.filename === filename && code.holdsFor(settings));
    if (known) return known;
    const code = new Code(source, filename, settings);
    // An analysis is many times the size of its source, so only the last is kept, for the render that usually follows.
    this.lastCompiled?.dropAnalysis();
    this.lastCompiled = code;
    this.kept.codes.set(key, [code, ...variants.slice(0, KEPT_OPTION_SETS - 1)]);
    return code;
  }
}

interface Kept {
  /** What the program put in, which could not be loaded again and so is never evicted. */
  given: Map<string, RenderFunction>;
  loaded: BoundedMap<RenderFunction>;
  /** The sources of `template(name, source)`, which are found with the cache off too. */
  registered: Map<string, string>;
  /** By file name and source, each under its most recent options. */
  codes: BoundedMap<Code[]>;
}

const caches = new WeakMap<Caches, Cache>();

/** The default `caches`. */
export function createCaches(): Defaults['caches'] {
  const cache = new Cache();
  const face = { ...cache.methods };
  caches.set(face, cache);
  return face;
}

export function cacheOf(face: Caches): Cache {
  if (!caches.has(face)) caches.set(face, new Cache());
  return caches.get(face)!;
}

function emptied(): Kept {
  return {
    given: new Map(),
    loaded: new BoundedMap(KEPT_FILES),
    registered: new Map(),
    codes: new BoundedMap(KEPT_SOURCES, KEPT_SOURCE_CHARACTERS),
  };
}
