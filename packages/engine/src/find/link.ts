import { checkStack } from '@onca/parser';
import { checkDepth, type Link, type Render, type Run } from '@onca/runtime/internal';
import type { ResolvedOptions } from '../options/types.js';
import { RENDER_STAMP, stampOf } from '../reuse.js';
import type { Form, Renderable } from '../run/forms.js';
import type { Cache } from './cache.js';
import type { Finder } from './finder.js';
import { askResolver } from './load.js';

/** Caches which template a name leads to. */
export class Lookup {
  protected readonly cache: Cache;
  protected readonly asksResolver: boolean;
  protected stamp: object | null = null;
  private found: Renderable | undefined = undefined;
  private resolved: string | undefined = undefined;

  constructor(
    private readonly finder: Finder,
    readonly name: string,
    /** The options of the template that uses the name. */
    private readonly from: ResolvedOptions,
    readonly isComputed: boolean,
  ) {
    this.cache = finder.cache;
    this.asksResolver = from.resolveFilename !== finder.settings.platform.hooks.resolveFilename;
  }

  find(run: Run): Renderable {
    return this.stamp === this.cache.stamp && !this.asksResolver ? this.found! : this.search(run);
  }

  private search(run: Run): Renderable {
    const { finder, name, from, isComputed, cache } = this;
    const { settings } = finder;
    if (isComputed && !this.found) settings.platform.confine?.(name, from);
    // A replaced resolver is always asked. While it gives the same answer, the rest of the lookup still holds.
    const resolved = askResolver(name, from, settings);
    if ((this.stamp !== cache.stamp && this.stamp !== run.state.get(RENDER_STAMP)) || resolved !== this.resolved) {
      this.found = finder.find(name, from, isComputed, settings.platform.candidates(name, from, resolved));
      this.stamp = stampOf(settings, cache, run);
      this.resolved = resolved;
    }
    return this.found!;
  }
}

/** The lookup of an include or a layout, with its function in one form. From the cache it costs three comparisons. */
export class LookupLink extends Lookup implements Link {
  private readonly maxDepth: number;
  private render: Render | undefined = undefined;

  constructor(
    finder: Finder,
    name: string,
    from: ResolvedOptions,
    isComputed: boolean,
    private readonly form: Form,
  ) {
    super(finder, name, from, isComputed);
    this.maxDepth = from.maxDepth;
  }

  open(run: Run): Render {
    if (run.depth > this.maxDepth) checkDepth(run.depth, this.maxDepth);
    if (this.stamp === this.cache.stamp && !this.asksResolver && this.render) return this.render;
    // What follows may compile, deep within a recursion.
    if (run.depth > 64) checkStack();
    // Cleared first, or a template that fails to compile in this form would leave its predecessor in place.
    this.render = undefined;
    return (this.render = this.find(run).in(this.form));
  }
}
