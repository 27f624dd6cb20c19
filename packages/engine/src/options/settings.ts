import { builtIns, each, escape, withoutPrototype, type Imports } from '@onca/runtime/internal';
import type { Platform } from '../platform.js';
import { namesOf, read } from './keys.js';
import { copyOptions, mergeOptions } from './merge.js';
import type { Options, PrecompiledViews, ResolvedOptions } from './types.js';
import { validateOptions, viewsIn } from './validate.js';

/** A set of options, checked and fixed. Later edits to the objects that it was made from do not reach it, but for `imports`. */
export class Settings {
  readonly options: ResolvedOptions;
  readonly imports: Imports;
  readonly importNames: ReadonlySet<string>;
  /** The option of that name, where it holds precompiled modules. */
  readonly views: PrecompiledViews | undefined;

  constructor(
    given: ResolvedOptions,
    readonly platform: Platform,
  ) {
    validateOptions(given, platform);
    const derive = read(given, '$derive') as Options['$derive'];
    const merged = derive ? mergeOptions(given, derive(given), 'replace') : given;
    if (derive) validateOptions(merged, platform);
    const imports = reachingBuiltIns(merged.imports);
    this.imports = imports;
    this.importNames = new Set(namesOf(merged.imports));
    this.views = viewsIn(merged);
    this.options = {
      ...copyOptions(merged),
      ...(merged.debug && { cache: false, minimize: false, compileDebug: true }),
      imports: imports as ResolvedOptions['imports'],
    };
  }

  /** Read at each render, since an import may be reassigned at any time. */
  get isHooked(): boolean {
    return this.imports.$escape !== escape || this.imports.$each !== each;
  }

  /** A replaced `$escape` or `$each` works with strings, and so does a precompiled module. */
  get canWriteBytes(): boolean {
    return !this.isHooked && !this.views;
  }

  /** The options as a rule or a hook sees them for one template. */
  optionsFor(filename: string | null, source: string | null): ResolvedOptions {
    return { ...this.options, filename, source };
  }
}

/** A spread copy of `imports` has lost its prototype, and is the caller's, so it cannot be given one. */
function reachingBuiltIns(imports: Imports): Imports {
  if (Object.prototype.isPrototypeOf.call(builtIns, imports)) return imports;
  const get = (target: Imports, name: string): unknown =>
    Object.hasOwn(target, name) ? target[name] : (read(target, name) ?? builtIns[name]);
  return new Proxy(imports, withoutPrototype({ get }));
}
