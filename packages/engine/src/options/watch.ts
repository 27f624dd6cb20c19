import type { Dictionary } from './keys.js';
import { copyOptions } from './merge.js';
import { Snapshot } from './snapshot.js';
import type { ResolvedOptions } from './types.js';
import { isOption } from './validate.js';

const HOOKS = ['resolveFilename', 'include', 'htmlMinifier', 'onerror', 'loader'] as const;

/**
 * Tells whether a program has edited an engine's defaults. It runs at every render, and is most of the cost of a
 * small one, so it names each option: V8 reads a named property some ten times as fast as a `Snapshot` can.
 */
export class Watch {
  private readonly before: ResolvedOptions;
  private readonly keyCount: number;
  /** The program's own options, which its rules and hooks may read. */
  private readonly otherKeys: string[];
  private readonly others: Snapshot;
  private readonly importNames: string[];
  private readonly minifier: Snapshot;
  private readonly hasForeignCode: boolean;

  /** `stock` holds the built-in rules and hooks. */
  constructor(
    private readonly defaults: ResolvedOptions,
    stock: ResolvedOptions,
  ) {
    this.hasForeignCode =
      Object.hasOwn(defaults, '$derive') ||
      HOOKS.some((key) => defaults[key] !== stock[key]) ||
      defaults.rules.some(({ use }) => !stock.rules.some((rule) => rule.use === use));
    this.before = { ...copyOptions(defaults), htmlMinifierOptions: defaults.htmlMinifierOptions };
    this.keyCount = Object.keys(defaults).length;
    this.otherKeys = Object.keys(defaults).filter((key) => !isOption(key) || key === '$derive');
    this.others = Snapshot.ofOptions(this.pickOthers());
    this.importNames = Object.getOwnPropertyNames(defaults.imports);
    this.minifier = Snapshot.ofObject(defaults.htmlMinifierOptions);
  }

  /** The program's own options and the minifier's are costly to compare, so they are left out where they cannot matter. */
  isUnchanged(hasOverrides: boolean): boolean {
    const { defaults: now, before } = this;
    return (
      now.escape === before.escape &&
      now.debug === before.debug &&
      now.bail === before.bail &&
      now.cache === before.cache &&
      now.minimize === before.minimize &&
      now.compileDebug === before.compileDebug &&
      now.resolveFilename === before.resolveFilename &&
      now.include === before.include &&
      now.htmlMinifier === before.htmlMinifier &&
      now.htmlMinifierOptions === before.htmlMinifierOptions &&
      now.onerror === before.onerror &&
      now.loader === before.loader &&
      now.caches === before.caches &&
      now.extname === before.extname &&
      now.imports === before.imports &&
      now.encoding === before.encoding &&
      now.confine === before.confine &&
      now.maxDepth === before.maxDepth &&
      now.strict === before.strict &&
      now.trimBlocks === before.trimBlocks &&
      (now.root === before.root || isSameList(now.root, before.root)) &&
      isSameList(now.ignore, before.ignore) &&
      ((now.escape !== 'context' && !hasOverrides) ||
        (isSameList(now.urlSchemes, before.urlSchemes) && isSameList(now.scriptAttributes, before.scriptAttributes))) &&
      areSameRules(now.rules, before.rules) &&
      // The values of imports are read at each render. Only their names decide what is compiled.
      isSameList(Object.getOwnPropertyNames(now.imports), this.importNames) &&
      (!(hasOverrides || this.hasForeignCode) || this.areOthersUnchanged()) &&
      (!(hasOverrides || (now.minimize && !now.debug)) || this.minifier.matches(now.htmlMinifierOptions))
    );
  }

  private areOthersUnchanged(): boolean {
    if (Object.keys(this.defaults).length !== this.keyCount) return false;
    return this.otherKeys.length === 0 || this.others.matches(this.pickOthers());
  }

  private pickOthers(): Dictionary {
    const others: Dictionary = {};
    for (const key of this.otherKeys) others[key] = Reflect.get(this.defaults, key);
    return others;
  }
}

function isSameList(now: unknown, before: string | readonly string[]): boolean {
  if (!Array.isArray(now) || typeof before === 'string' || now.length !== before.length) return false;
  for (let index = 0; index < before.length; index++) if (now[index] !== before[index]) return false;
  return true;
}

function areSameRules(now: unknown, before: ResolvedOptions['rules']): boolean {
  if (!Array.isArray(now) || now.length !== before.length) return false;
  for (let index = 0; index < before.length; index++) {
    const rule = now[index] as Dictionary | null | undefined;
    if (rule?.test !== before[index]!.test || rule.use !== before[index]!.use) return false;
  }
  return true;
}
