import type { Dictionary } from './keys.js';
import { copyOptions } from './merge.js';
import { Snapshot } from './snapshot.js';
import { OPTIONS } from './table.js';
import type { ResolvedOptions, Rule } from './types.js';
import { isOption } from './validate.js';

type Comparison = (now: ResolvedOptions, before: ResolvedOptions, hasOverrides: boolean) => boolean;

/** The first two change nothing, and rules are compared field by field. */
const NOT_SIMPLE = ['source', 'filename', 'rules'];

let areSimpleOptionsSame: Comparison | undefined;

/** Tells whether a program has edited an engine's defaults. It runs at every render, and is most of the cost of a small one. */
export class DefaultsWatch {
  private readonly before: ResolvedOptions;
  private readonly compare = (areSimpleOptionsSame ??= compileComparison());
  private readonly importNames: string[];
  private readonly minifierOptions: Snapshot;
  private readonly keyCount: number;
  /** The program's own options, which only its own rules and hooks can read. */
  private readonly ownKeys: string[];
  private readonly ownOptions: Snapshot;
  private readonly hasOwnCode: boolean;

  /** `stock` holds the built-in rules and hooks. */
  constructor(
    private readonly defaults: ResolvedOptions,
    stock: ResolvedOptions,
  ) {
    const keys = Object.keys(defaults);
    this.before = { ...copyOptions(defaults), htmlMinifierOptions: defaults.htmlMinifierOptions };
    this.importNames = Object.getOwnPropertyNames(defaults.imports);
    this.minifierOptions = Snapshot.ofObject(defaults.htmlMinifierOptions);
    this.keyCount = keys.length;
    this.ownKeys = keys.filter((key) => !OPTIONS.has(key));
    this.ownOptions = Snapshot.ofOptions(this.pickOwnOptions());
    this.hasOwnCode =
      keys.some((key) => isOption(key) && typeof defaults[key] === 'function' && defaults[key] !== stock[key]) ||
      defaults.rules.some(({ use }) => !stock.rules.some((rule) => rule.use === use));
  }

  /** The program's own options and the minifier's are costly to compare, so they are left out where they cannot matter. */
  isUnchanged(hasOverrides: boolean): boolean {
    const { defaults: now, before } = this;
    return (
      this.compare(now, before, hasOverrides) &&
      now.views === before.views &&
      areSameRules(now.rules, before.rules) &&
      // The values of imports are read at each render. Only their names decide what is compiled.
      isSameList(Object.getOwnPropertyNames(now.imports), this.importNames) &&
      (!(hasOverrides || this.hasOwnCode) || this.areOwnOptionsUnchanged()) &&
      (!(hasOverrides || (now.minimize && !now.debug)) || this.minifierOptions.matches(now.htmlMinifierOptions))
    );
  }

  private areOwnOptionsUnchanged(): boolean {
    if (Object.keys(this.defaults).length !== this.keyCount) return false;
    return this.ownKeys.length === 0 || this.ownOptions.matches(this.pickOwnOptions());
  }

  private pickOwnOptions(): Dictionary {
    return Object.fromEntries(this.ownKeys.map((key) => [key, this.defaults[key]]));
  }
}

/**
 * Writes `now.escape === before.escape && …` from the table of options. V8 reads a property that the code names several
 * times as fast as one in a loop, with which a one-line page takes a third longer.
 */
function compileComparison(): Comparison {
  const simple = [...OPTIONS].filter(([name]) => !NOT_SIMPLE.includes(name));
  const tests = simple.map(([name, { isEditedInPlace, affectsCompiling }]) => {
    const isSame = `now.${name} === before.${name}`;
    if (!isEditedInPlace) return isSame;
    // A list that only some modes read is not compared in the others.
    const isUnused = typeof affectsCompiling === 'function' && `!hasOverrides && !table.${name}.affectsCompiling(now)`;
    return `(${isSame} || ${isUnused} || isSameList(now.${name}, before.${name}))`;
  });
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the code holds nothing but the table's names
    const create = new Function('table', 'isSameList', `return (now, before, hasOverrides) => ${tests.join(' && ')}`);
    return (create as (...values: unknown[]) => Comparison)(Object.fromEntries(OPTIONS), isSameList);
  } catch {
    // Where code cannot be made from strings, an engine still serves precompiled views.
    return (now, before) => simple.every(([name]) => now[name] === before[name] || isSameList(now[name], before[name]));
  }
}

function isSameList(now: unknown, before: unknown): boolean {
  if (!Array.isArray(now) || !Array.isArray(before) || now.length !== before.length) return false;
  for (let index = 0; index < before.length; index++) if (now[index] !== before[index]) return false;
  return true;
}

function areSameRules(now: unknown, before: readonly Rule[]): boolean {
  if (!Array.isArray(now) || now.length !== before.length) return false;
  for (let index = 0; index < before.length; index++) {
    const rule = now[index] as Dictionary | null | undefined;
    if (rule?.test !== before[index]!.test || rule.use !== before[index]!.use) return false;
  }
  return true;
}
