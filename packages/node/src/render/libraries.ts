import { blocksFrom, builtIns, type Render } from '@onca/runtime';
import { KEPT_OPTION_SETS } from '../limits.js';
import { createDefaults } from '../options/defaults.js';
import { mergeOptions, type ArrayMerge } from '../options/merge.js';
import { Settings } from '../options/settings.js';
import { Snapshot } from '../options/snapshot.js';
import type { Defaults, Imports, Options, ResolvedOptions } from '../options/types.js';
import { checkOptionsObject } from '../options/validate.js';
import { Watch } from '../options/watch.js';
import { outerRender } from './hook-link.js';
import { Library } from './library.js';
import { formOf } from './forms.js';

/** An engine's libraries: one for its defaults as they stand, and one for each recent set of per-call options. */
export class Libraries {
  private watch: Watch | undefined = undefined;
  private plain: Library | undefined = undefined;
  private recent: { snapshot: Snapshot; library: Library }[] = [];

  constructor(
    private readonly defaults: Defaults,
    private readonly arrays: ArrayMerge,
  ) {}

  for(overrides?: Options | null): Library {
    if (!this.watch?.isUnchanged(overrides !== undefined)) this.restart();
    if (overrides === undefined || overrides === null)
      return this.plain?.isCurrent ? this.plain : (this.plain = this.create());
    return this.forOverrides(overrides);
  }

  private forOverrides(overrides: Options): Library {
    const { recent } = this;
    for (const { snapshot, library } of recent) if (snapshot.matches(overrides) && library.isCurrent) return library;
    checkOptionsObject(overrides);
    const library = this.create(overrides);
    recent.unshift({ snapshot: Snapshot.ofOptions(overrides, this.defaults.imports), library });
    recent.splice(KEPT_OPTION_SETS);
    return library;
  }

  private restart(): void {
    this.watch = undefined;
    this.plain = this.create();
    this.recent = [];
    this.watch = new Watch(this.defaults, createDefaults('/', include));
  }

  private create(overrides?: Options): Library {
    const settings = new Settings(mergeOptions(this.defaults, overrides, this.arrays));
    return new Library(settings, settings.options.include === include);
  }
}

/** For options that hold everything already, whichever engine they came from. */
let detached: Libraries | undefined;

/** The default `include`. Templates reach each other without it, so only a replaced one that delegates calls this. */
export function include(name: string, data: unknown, blocks: Record<string, string>, options: ResolvedOptions): string {
  detached ??= new Libraries({ ...createDefaults('/', include), imports: builtIns as Imports }, 'replace');
  const library = detached.for(options);
  const outer = outerRender();
  const form = formOf(outer?.isAsync ? 'async' : 'string', library.settings.isHooked);
  const render = library
    .find(name, library.settings.optionsFor(options.filename, options.source), false)
    .inForm(form) as Render;
  return render(data ?? {}, blocksFrom(blocks), outer?.depth ?? 0);
}
