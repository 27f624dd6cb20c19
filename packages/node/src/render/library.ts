import type { Form } from '@onca/compiler';
import type { Link } from '@onca/runtime';
import { BoundedMap } from '../bounded-map.js';
import { checkConfined } from '../files/confine.js';
import { exists, loader, Search } from '../files/loader.js';
import { candidatesOf } from '../files/resolve.js';
import { KEPT_FILES, KEPT_SOURCE_CHARACTERS, KEPT_SOURCES } from '../limits.js';
import type { Settings } from '../options/settings.js';
import type { ResolvedOptions } from '../options/types.js';
import { storeOf, type Clock, type Store } from './caches.js';
import type { Dialect } from './dialect.js';
import { foreignTemplate, hookLink } from './hook-link.js';
import { FileLink } from './link.js';
import { formOf } from './forms.js';
import { functionOf, renders, templateOf } from './run.js';
import { Template, type Renderable } from './template.js';

/** Finds and keeps the templates of one set of options. */
export class Library {
  /** Undefined where a replaced hook must be asked at every lookup. */
  readonly clock: Clock | undefined;
  private readonly store: Store;
  private readonly contents: Store['contents'];
  private readonly isOurCache: boolean;
  private readonly dialect: Dialect;
  private readonly entries = new BoundedMap<FileLink>(KEPT_FILES);
  private readonly computedEntries = new BoundedMap<FileLink>(KEPT_FILES);
  private lastEntry: FileLink | undefined = undefined;
  private readonly files = new BoundedMap<Template>(KEPT_FILES);
  private readonly sources = new BoundedMap<Template>(KEPT_SOURCES, KEPT_SOURCE_CHARACTERS);

  constructor(
    readonly settings: Settings,
    /** Whether `include` is the default one. */
    private readonly includesDirectly: boolean,
  ) {
    const { caches, cache } = settings.options;
    this.store = storeOf(caches);
    this.contents = this.store.contents;
    this.isOurCache = this.store.serves(caches);
    this.dialect = this.contents.dialects.of(settings);
    // Without the cache, a file is read once in each render: 50 includes of it see the same text.
    if (cache) this.clock = this.isOurCache ? this.store.clock : undefined;
    else this.clock = settings.options.loader === loader ? renders : undefined;
  }

  /** False once the cache has been reset, or one of its methods replaced. */
  get isCurrent(): boolean {
    return this.contents === this.store.contents && this.isOurCache === this.store.serves(this.settings.options.caches);
  }

  /** The link for a name that a render starts with. */
  entry(name: string, isComputed: boolean): FileLink {
    const last = this.lastEntry;
    if (last?.name === name && last.isComputed === isComputed) return last;
    const links = isComputed ? this.computedEntries : this.entries;
    return (this.lastEntry = links.get(name) ?? links.set(name, this.createEntry(name, isComputed)));
  }

  linkFrom({ program, options }: Template, name: string, form: Form): Link<unknown> {
    const isComputed = !program.literalNames.has(name);
    return this.includesDirectly
      ? new FileLink(this, name, options, isComputed, form)
      : hookLink(name, options, isComputed, form);
  }

  /** The template for a source. `name` is where it is taken to be, for errors and relative includes. */
  fromSource(source: string, name: string | null): Template {
    const filename = name === null ? null : this.pathOf(name);
    const known = this.sources.get(source);
    return known?.program.filename === filename ? known : this.sources.set(source, this.create(source, filename));
  }

  /** Makes a source findable by name: through the cache if that is on, and `always` also without it. */
  register(source: string, name: string, always: boolean): Template {
    const template = this.fromSource(source, name);
    const filename = template.program.filename!;
    const { cache, caches } = this.settings.options;
    template.isGiven = true;
    if (always) this.store.contents.registered.set(filename, source);
    // With the cache off, other settings may still hold an older template of this name in it.
    if (cache || (always && this.isOurCache)) caches.set(filename, functionOf(template));
    return template;
  }

  /** The lookup of every render. `resolved` is the answer of a replaced `resolveFilename`, if it has been asked. */
  find(name: string, from: ResolvedOptions, isComputed: boolean, resolved?: string): Renderable {
    const search = new Search(name, candidatesOf(name, from, resolved));
    for (const filename of search.tried) {
      if (isComputed) checkConfined(name, filename, from);
      const cached = this.fromCache(filename);
      if (cached) return cached;
      const source = this.load(filename, search);
      if (source !== undefined) return this.keep(this.fromText(source, filename), filename);
    }
    throw search.failure();
  }

  /** A template's source, not compiled. */
  read(name: string): { source: string; filename: string } {
    const search = new Search(name, candidatesOf(name, this.settings.optionsFor(name, null)));
    for (const filename of search.tried) {
      const source = this.load(filename, search);
      if (source !== undefined) return { source, filename };
    }
    throw search.failure();
  }

  has(filename: string): boolean {
    return this.store.contents.registered.has(filename) || exists(filename, this.settings.optionsFor(filename, null));
  }

  /** Where a source that is given under this name is taken to be. */
  pathOf(name: string): string {
    return candidatesOf(name, this.settings.optionsFor(name, null))[0]!;
  }

  private createEntry(name: string, isComputed: boolean): FileLink {
    return new FileLink(this, name, this.settings.optionsFor(name, null), isComputed, formOf('string', false));
  }

  private load(filename: string, search: Search): string | undefined {
    return (
      this.store.contents.registered.get(filename) ?? search.load(filename, this.settings.optionsFor(filename, null))
    );
  }

  private fromCache(filename: string): Renderable | undefined {
    const { options } = this.settings;
    const cached = options.cache ? options.caches.get(filename) : undefined;
    if (typeof cached !== 'function') return undefined;
    const template = templateOf(cached);
    if (!template) return foreignTemplate(cached);
    if (template.library === this) return template;
    // Compiled from other options. Its source still serves, if we would have read the same.
    const other = template.library.settings.options;
    const isSameSource = template.isGiven || (other.loader === options.loader && other.encoding === options.encoding);
    return isSameSource ? this.fromText(template.program.source, filename) : undefined;
  }

  private keep(template: Template, filename: string): Template {
    const { cache, caches } = this.settings.options;
    if (cache && this.isOurCache) this.store.contents.loaded.set(filename, functionOf(template));
    else if (cache) caches.set(filename, functionOf(template));
    return template;
  }

  private fromText(source: string, filename: string): Template {
    const known = this.files.get(filename);
    return known?.program.source === source ? known : this.files.set(filename, this.create(source, filename));
  }

  private create(source: string, filename: string | null): Template {
    return new Template(this.dialect.programOf(source, filename, this.settings), this);
  }
}
