import { blocksFrom, builtIns, markDataHandled, renderPage, TemplateError } from '@onca/runtime/internal';
import { Finder } from './find/finder.js';
import { KEPT_OPTION_SETS } from './limits.js';
import { createDefaults } from './options/defaults.js';
import { read } from './options/keys.js';
import { copyOptions, layerImports, mergeOptions, type ArrayMerge } from './options/merge.js';
import { Settings } from './options/settings.js';
import type { Snapshot } from './options/snapshot.js';
import type { Defaults, Imports, Options, ResolvedOptions } from './options/types.js';
import { checkOptionsObject } from './options/validate.js';
import { DefaultsWatch } from './options/watch.js';
import type { Platform } from './platform.js';
import { snapshotOfCall } from './reuse.js';
import { runOfBlocks, runOfOptions } from './run/foreign.js';
import { asyncForm, stringForm } from './run/forms.js';
import { startRun } from './run/render.js';

/** The state behind an engine: its defaults, and a finder for them and for each recent set of per-call options. */
export class Core {
  private watch: DefaultsWatch | undefined = undefined;
  private plain: Finder | undefined = undefined;
  private recent: { snapshot: Snapshot; finder: Finder }[] = [];

  private constructor(
    readonly platform: Platform,
    readonly defaults: Defaults,
    /** The defaults of an engine that was given no options. */
    private readonly stock: Defaults,
    private readonly arrays: ArrayMerge,
    private readonly given: Options = {},
  ) {}

  /** For the shared engine behind `template()`, which has the root `/` and merges arrays by index. */
  static shared(platform: Platform): Core {
    const defaults = createDefaults(platform, '/', Core.includeOf(platform));
    return new Core(platform, defaults, copyOptions(defaults), 'by index');
  }

  static create(platform: Platform, root: string, options: Options): Core {
    checkOptionsObject(options);
    refuseForeignEngine(options);
    const stock = createDefaults(platform, root, Core.includeOf(platform));
    const merged = mergeOptions(stock, options, 'replace');
    // Wrong options fail here, not at the first render.
    new Settings(merged, platform);
    const defaults = { ...copyOptions(merged), imports: layerImports(builtIns, merged.imports) } as Defaults;
    const given = Object.fromEntries(CHOICES.map((key) => [key, read(options, key)]));
    return new Core(platform, defaults, stock, 'replace', given);
  }

  finderFor(overrides?: Options | null): Finder {
    if (!this.watch?.isUnchanged(overrides !== undefined)) this.restart();
    if (overrides === undefined || overrides === null)
      return this.plain?.isCurrent ? this.plain : (this.plain = this.createFinder());
    for (const { snapshot, finder } of this.recent) if (snapshot.matches(overrides) && finder.isCurrent) return finder;
    return this.addFinder(overrides);
  }

  /** Whether the program has chosen an option, so that a framework's own setting must not take its place. */
  isChosen(key: (typeof CHOICES)[number], overrides: Options | undefined): boolean {
    const isIn = (options: Options | undefined): boolean => (options && read(options, key)) != null;
    return this.defaults[key] !== this.stock[key] || isIn(this.given) || isIn(overrides);
  }

  private addFinder(overrides: Options): Finder {
    checkOptionsObject(overrides);
    const finder = this.createFinder(overrides);
    const snapshot = snapshotOfCall(overrides, this.defaults);
    if (snapshot) this.recent = [{ snapshot, finder }, ...this.recent.slice(0, KEPT_OPTION_SETS - 1)];
    return finder;
  }

  private restart(): void {
    this.watch = undefined;
    this.plain = this.createFinder();
    this.recent = [];
    this.watch = new DefaultsWatch(this.defaults, this.stock);
  }

  private createFinder(overrides?: Options): Finder {
    const settings = new Settings(mergeOptions(this.defaults, overrides, this.arrays), this.platform);
    return new Finder(settings, settings.options.include === this.stock.include);
  }

  private static readonly includes = new WeakMap<Platform, Defaults['include']>();

  /** The default `include`. Templates reach each other without it, so only a replaced one that delegates calls this. */
  private static includeOf(platform: Platform): Defaults['include'] {
    const known = Core.includes.get(platform);
    if (known) return known;
    const include = (name: string, data: unknown, blocks: Record<string, string>, options: ResolvedOptions): string => {
      const finder = blank.finderFor(options);
      const { settings } = finder;
      const from = settings.optionsFor(options.filename, options.source);
      const outer = runOfOptions(options) ?? runOfBlocks(blocks);
      const isAsync = outer?.form === 'async';
      const run = startRun(isAsync ? 'async' : 'string', outer);
      const target = finder.find(name, from, false, finder.candidates(name, from));
      const render = target.in(isAsync ? asyncForm(settings) : stringForm(settings));
      // Its type says string, as the hook's does, though in an async render both may give a promise.
      return renderPage(render, (isAsync ? markDataHandled(data, run) : data) ?? {}, blocksFrom(blocks), run) as string;
    };
    // The options that a hook passes on hold everything already, whichever engine they came from.
    const defaults = { ...createDefaults(platform, '/', include), imports: builtIns as Imports };
    const blank = new Core(platform, defaults, defaults, 'replace');
    Core.includes.set(platform, include);
    return include;
  }
}

/** An adapter takes an engine or options, and knows only the engines of its own copy of Onca. */
function refuseForeignEngine(options: Options): void {
  if (typeof read(options, 'renderFile') !== 'function' || !read(options, 'defaults')) return;
  const reason =
    'an engine was given in place of options. If an adapter got it, that adapter has another copy of @onca/node than ' +
    "the engine: take both from one package, as in require('onca').createExpressEngine";
  throw new TemplateError('invalid-argument', reason);
}

const CHOICES = ['root', 'cache', 'debug'] as const;
