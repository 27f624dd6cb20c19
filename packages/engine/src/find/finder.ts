import { splitFragment, type Link } from '@onca/runtime/internal';
import { BoundedMap } from '../bounded-map.js';
import { PipeNames } from '../compile/pipes.js';
import { KEPT_FILES, KEPT_SOURCE_CHARACTERS, KEPT_SOURCES } from '../limits.js';
import type { Settings } from '../options/settings.js';
import type { ResolvedOptions } from '../options/types.js';
import { foreignTarget, linkThroughHook } from '../run/foreign.js';
import type { Form, Renderable } from '../run/forms.js';
import { fragmentTarget } from '../run/fragment.js';
import { functionOf, templateOf } from '../run/render.js';
import type { ComputedUse } from '../platform.js';
import { Template } from '../run/template.js';
import { cacheOf, type Cache } from './cache.js';
import { LookupLink, Lookup } from './link.js';
import { askResolver, load, notFound, type Loaded } from './load.js';
import { Views } from './views.js';

/** Finds the templates of one set of options, by name or by source, and keeps them. */
export class Finder {
  readonly cache: Cache;
  private readonly keptAtStart: object;
  private readonly isOurCache: boolean;
  private readonly entries = new BoundedMap<Lookup>(KEPT_FILES);
  private readonly computedEntries = new BoundedMap<Lookup>(KEPT_FILES);
  private readonly pipeNames = new PipeNames();
  private madeViews: Views | undefined = undefined;
  private lastEntry: Lookup | undefined = undefined;
  private readonly byFilename = new BoundedMap<Template>(KEPT_FILES);
  private readonly bySource = new BoundedMap<Template>(KEPT_SOURCES, KEPT_SOURCE_CHARACTERS);

  constructor(
    readonly settings: Settings,
    /** Whether `include` is the default one. */
    readonly includesDirectly: boolean,
  ) {
    this.cache = cacheOf(settings.options.caches);
    this.keptAtStart = this.cache.kept;
    this.isOurCache = this.cache.hasOriginalMethods(settings.options.caches);
  }

  /** False once the cache has been reset or one of its methods replaced, or a pipe has changed its meaning. */
  get isCurrent(): boolean {
    const { cache, settings } = this;
    return (
      this.keptAtStart === cache.kept &&
      this.isOurCache === cache.hasOriginalMethods(settings.options.caches) &&
      this.pipeNames.areUnchangedIn(settings.imports)
    );
  }

  /** The lookup of a name that a render starts with. */
  entry(name: string, isComputed: boolean): Lookup {
    const last = this.lastEntry;
    if (last?.name === name && last.isComputed === isComputed) return last;
    const known = isComputed ? this.computedEntries : this.entries;
    return (this.lastEntry =
      known.get(name) ?? known.set(name, new Lookup(this, name, this.settings.optionsFor(name, null), isComputed)));
  }

  /** The way from a template to one that it names. */
  link(template: Template, name: string, form: Form, isLayout: boolean): Link {
    const { code, options } = template;
    const isComputed = !code.literalNames.has(name);
    this.warn(template, isComputed ? { name, isLayout } : undefined);
    return this.includesDirectly
      ? new LookupLink(this, name, options, isComputed, form)
      : linkThroughHook(this, name, options, isComputed);
  }

  /** The same without a form. Undefined where only a replaced `include` knows what the name means. */
  lookUp({ code, options }: Template, name: string): Lookup | undefined {
    return this.includesDirectly ? new Lookup(this, name, options, !code.literalNames.has(name)) : undefined;
  }

  /** The template for a source. `name` is where it is taken to be, for errors and relative includes. */
  fromSource(source: string, name: string | null): Template {
    const filename = name === null ? null : this.pathOf(name);
    const known = this.bySource.get(source);
    return known?.code.filename === filename ? known : this.bySource.set(source, this.compile(source, filename));
  }

  /** Makes a source findable by name: through the cache if that is on, and `always` also without it. */
  register(source: string, name: string, always: boolean): Template {
    const template = this.fromSource(source, name);
    const filename = template.code.filename!;
    const { cache, caches } = this.settings.options;
    if (always) this.cache.kept.registered.set(filename, source);
    // With the cache off, other settings may still hold an older template of this name in it.
    if (cache || (always && this.isOurCache)) caches.set(filename, functionOf(template));
    return template;
  }

  /** The template for a name, from the cache or the loader. `tried` are the file names that it may mean. */
  find(
    name: string,
    from: ResolvedOptions,
    isComputed: boolean,
    tried: readonly string[],
    mayBeFragment = true,
  ): Renderable {
    let cause: unknown;
    for (const filename of tried) {
      if (isComputed) this.settings.platform.confine?.(name, from, filename);
      const cached = this.views?.find(filename) ?? this.fromCache(filename);
      if (cached) return cached;
      const { source, inputs, cause: thrown } = this.load(filename);
      if (source !== undefined) return this.keep(this.fromFile(source, filename, inputs));
      cause ??= thrown;
    }
    // Only now, since a file's own name may hold `#`.
    const fragment = mayBeFragment ? splitFragment(name) : undefined;
    if (!fragment) throw notFound(name, tried, cause);
    const { template, blocks } = fragment;
    const whole = this.find(template, from, isComputed, this.candidates(template, from), false);
    return fragmentTarget(whole, blocks, (whole instanceof Template && whole.code.filename) || template);
  }

  /** Whether a name leads to a whole template. It compiles nothing. */
  has(name: string, isComputed: boolean): boolean {
    const from = this.settings.optionsFor(name, null);
    const { platform } = this.settings;
    if (isComputed) platform.confine?.(name, from);
    return this.candidates(name, from).some((filename) => {
      if (isComputed) platform.confine?.(name, from, filename);
      if (this.views?.has(filename) || (from.cache && typeof from.caches.get(filename) === 'function')) return true;
      return this.load(filename).source !== undefined;
    });
  }

  /** A template's source, not compiled. */
  read(name: string): { source: string; filename: string } {
    const tried = this.candidates(name, this.settings.optionsFor(name, null));
    let cause: unknown;
    for (const filename of tried) {
      const { source, cause: thrown } = this.load(filename);
      if (source !== undefined) return { source, filename };
      cause ??= thrown;
    }
    throw notFound(name, tried, cause);
  }

  load(filename: string): Loaded {
    const source = this.cache.kept.registered.get(filename);
    return source === undefined ? load(filename, this.settings) : { source, inputs: undefined, cause: undefined };
  }

  /** The file names that a name may mean. `from.filename` is the template that uses it. */
  candidates(name: string, from: ResolvedOptions): string[] {
    return this.settings.platform.candidates(name, from, askResolver(name, from, this.settings));
  }

  /** Where a source that is given under this name is taken to be. */
  pathOf(name: string): string {
    return this.candidates(name, this.settings.optionsFor(name, null))[0]!;
  }

  private get views(): Views | undefined {
    const { settings } = this;
    if (!settings.views) return undefined;
    return (this.madeViews ??= new Views(
      settings,
      (name) => this.candidates(name, settings.optionsFor(name, null)),
      (filename) => this.load(filename).source,
    ));
  }

  private fromCache(filename: string): Renderable | undefined {
    const { cache, caches } = this.settings.options;
    const cached = cache ? caches.get(filename) : undefined;
    if (typeof cached !== 'function') return undefined;
    const template = templateOf(cached);
    if (!template) return foreignTarget(cached);
    if (template.finder === this) return template;
    // Compiled under other options. Its source still serves, if we would have loaded the same.
    const { code, loadedFrom } = template;
    return loadedFrom?.areUnchangedIn(this.settings) === false
      ? undefined
      : this.fromFile(code.source, filename, loadedFrom);
  }

  private keep(template: Template): Template {
    const { cache, caches } = this.settings.options;
    const filename = template.code.filename!;
    if (cache && this.isOurCache) this.cache.kept.loaded.set(filename, functionOf(template));
    else if (cache) caches.set(filename, functionOf(template));
    return template;
  }

  private fromFile(source: string, filename: string, loadedFrom: Loaded['inputs']): Template {
    let template = this.byFilename.get(filename);
    if (template?.code.source !== source) template = this.byFilename.set(filename, this.compile(source, filename));
    template.loadedFrom = loadedFrom;
    return template;
  }

  private compile(source: string, filename: string | null): Template {
    const code = this.cache.codeOf(source, filename, this.settings);
    this.pipeNames.add(code.pipeNames);
    const template = new Template(code, this);
    this.warn(template);
    return template;
  }

  private warn(template: Template, computed?: ComputedUse): void {
    const { options, platform } = this.settings;
    if (options.debug && options.warnings) platform.warn?.(template, computed);
  }
}
