// When something that one render has made may serve another.
//
// The rule: only while everything that went into it is the same.
//
//   what                        what went into it
//   a Finder, its Templates     the engine's defaults and the call's options (`DefaultsWatch`, `snapshotOfCall`)
//   a source in the cache       its file name, and the options that loading it read (`loadingInputs`)
//   compiled Code               its source and file name, and the options that compiling it read (`compilingInputs`)
//   the template behind a Link  the cache's contents, or without the cache the files as one render saw them (`stampOf`)
//
// `Snapshot` does all the comparing. We know which options our own code reads. A program's loader, rules and minifier are watched as they run.
import { withoutPrototype, type Run, type StateKey } from '@onca/runtime/internal';
import type { Cache } from './find/cache.js';
import { isPlain, keysOf, namesOf, read, type Dictionary } from './options/keys.js';
import { usesAsItIs } from './options/merge.js';
import type { Settings } from './options/settings.js';
import { Snapshot } from './options/snapshot.js';
import { OPTIONS } from './options/table.js';
import type { Options, ResolvedOptions } from './options/types.js';
import { isOption } from './options/validate.js';

/** Identifies a render to a lookup, without keeping its output alive. */
export const RENDER_STAMP: StateKey<object> = 'stamp';

/** The options that went into one step, as they were then. */
export class Inputs {
  private readonly keys = new Set<string>();
  private readsAll = false;
  private snapshot: Snapshot | undefined = undefined;

  /** `known` gives what our own code takes from the settings. */
  constructor(private readonly known: (settings: Settings) => Dictionary) {}

  /** The options for someone else's function. Whatever it reads of them becomes an input. */
  watch(options: ResolvedOptions): ResolvedOptions {
    const note = (key: string | symbol): unknown => typeof key === 'string' && this.keys.add(key);
    const handler: ProxyHandler<ResolvedOptions> = {
      get: (target, key): unknown => (note(key), Reflect.get(target, key)),
      has: (target, key) => (note(key), Reflect.has(target, key)),
      getOwnPropertyDescriptor: (target, key) => (note(key), Reflect.getOwnPropertyDescriptor(target, key)),
      ownKeys: (target) => ((this.readsAll = true), Reflect.ownKeys(target)),
    };
    return new Proxy(options, withoutPrototype(handler));
  }

  /** Records the values of the options that were read. */
  record(settings: Settings): this {
    this.snapshot = Snapshot.ofOptions(this.valuesIn(settings));
    return this;
  }

  areUnchangedIn(settings: Settings): boolean {
    return this.snapshot?.matches(this.valuesIn(settings)) === true;
  }

  private valuesIn(settings: Settings): Dictionary {
    const { options } = settings;
    if (this.keys.size === 0 && !this.readsAll) return this.known(settings);
    const keys = this.readsAll ? Object.keys(options) : [...this.keys];
    return { ...Object.fromEntries(keys.map((key) => [key, read(options, key)])), ...this.known(settings) };
  }
}

export function loadingInputs(): Inputs {
  return new Inputs(({ options: { loader, encoding } }) => ({ loader, encoding }));
}

/** Of the imports only the names count, so a call that passes fresh closures does not pay for a compile. */
export function compilingInputs(): Inputs {
  return new Inputs(({ options, importNames }) => {
    const inputs: Dictionary = { importNames: [...importNames].join() };
    for (const [name, { affectsCompiling }] of OPTIONS)
      if (affectsCompiling === true || affectsCompiling?.(options)) inputs[name] = options[name];
    return inputs;
  });
}

/** Undefined where merging has made a copy of an object, which would go stale unseen: such options serve one call. */
export function snapshotOfCall(overrides: Options, defaults: ResolvedOptions): Snapshot | undefined {
  const isCopied = (ours: object, theirs: object, key: string): boolean => {
    const [base, value] = [read(ours, key), read(theirs, key)];
    return base !== value && isPlain(base) && isPlain(value);
  };
  if (keysOf(overrides).some((key) => !isOption(key) && isCopied(defaults, overrides, key))) return undefined;
  const imports = read(overrides, 'imports') as object | null | undefined;
  if (!imports) return Snapshot.ofOptions(overrides);
  if (usesAsItIs(defaults.imports, imports)) return Snapshot.ofOptions(overrides, true);
  return namesOf(imports).some((name) => isCopied(defaults.imports, imports, name))
    ? undefined
    : Snapshot.ofOptions(overrides);
}

/** A lookup holds while this is the cache's stamp or the render's. Null where a replaced hook must be asked each time. */
export function stampOf({ options, platform }: Settings, cache: Cache, run: Run): object | null {
  if (options.cache) return cache.hasOriginalMethods(options.caches) ? cache.stamp : null;
  // A file is read once in each render: 50 includes of it see the same text.
  return options.loader === platform.hooks.loader
    ? (run.state.get(RENDER_STAMP) ?? run.state.set(RENDER_STAMP, {}))
    : null;
}
