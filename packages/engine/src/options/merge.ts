import { flat, isPlain, keysOf, namesOf, read, type Dictionary } from './keys.js';
import { OPTIONS } from './table.js';
import type { Options, ResolvedOptions } from './types.js';

/** What an array in the overrides does to the one it meets. 1.5.6 merges them by index. */
export type ArrayMerge = 'by index' | 'replace';

/** Deeper than any option is, and an end for a cyclic one. */
export const MAX_OPTION_DEPTH = 6;

/** A flat copy of `base` with the overrides in it. Neither is written to. */
export function mergeOptions(
  base: ResolvedOptions,
  overrides: Options | undefined,
  arrays: ArrayMerge,
): ResolvedOptions {
  const merged: Dictionary = { ...base };
  for (const key of overrides ? keysOf(overrides) : []) {
    const value = (overrides as Dictionary)[key];
    if (!isGiven(key, value)) continue;
    if (key === 'imports') merged.imports = mergeImports(base.imports, value);
    else if (key === 'caches' || key === 'root' || key === 'views' || !Object.hasOwn(base, key)) merged[key] = value;
    else merged[key] = merge(merged[key], value, arrays, 0);
  }
  return merged as unknown as ResolvedOptions;
}

/** Two sets of overrides as one, with `upper` merged over `lower` as it would be over defaults. */
export function layerOptions<Layer extends Options>(lower: Layer, upper: Layer): Layer {
  const merged = flat(lower);
  for (const key of keysOf(upper)) {
    const [below, value] = [read(merged, key), (upper as Dictionary)[key]];
    if (!isGiven(key, value)) continue;
    if (key === 'imports' && isImports(below) && isImports(value))
      merged[key] = Object.fromEntries([...entriesOver({}, below), ...entriesOver(below, value)]);
    else merged[key] = key === 'caches' || key === 'views' ? value : merge(below, value, 'replace', 0);
  }
  return merged as Layer;
}

/** Imports that are the base, or inherit from it, need no merging. */
export function usesAsItIs(base: object, imports: object): boolean {
  return imports === base || Object.prototype.isPrototypeOf.call(base, imports);
}

export function $extend(this: ResolvedOptions, overrides?: Options): ResolvedOptions {
  return mergeOptions(this, overrides, 'by index');
}

/** Copies the options that programs edit in place, so that an edit to either side does not reach the other. */
export function copyOptions<Whole extends ResolvedOptions>(options: Whole): Whole {
  const copy: Dictionary = { ...options };
  for (const [name, { isEditedInPlace }] of OPTIONS)
    if (isEditedInPlace && Array.isArray(copy[name])) copy[name] = [...(copy[name] as unknown[])];
  // These two are edited one level further down as well.
  const { rules, htmlMinifierOptions } = options;
  const fragments = read(htmlMinifierOptions, 'ignoreCustomFragments') as RegExp[] | undefined;
  copy.rules = rules.map(({ test, use }) => ({ test, use }));
  copy.htmlMinifierOptions = { ...htmlMinifierOptions, ignoreCustomFragments: [...(fragments ?? [])] };
  return copy as Whole;
}

function isGiven(key: string, value: unknown): boolean {
  return (
    value !== undefined &&
    (value !== null || OPTIONS.get(key)?.isNullable === true) &&
    key !== '__proto__' &&
    key !== '$extend'
  );
}

function isImports(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function mergeImports(base: Dictionary, overrides: unknown): unknown {
  return isImports(overrides) && !usesAsItIs(base, overrides) ? layerImports(base, overrides) : overrides;
}

function entriesOver(base: object, imports: object): [string, unknown][] {
  return namesOf(imports).map((name) => [name, merge(read(base, name), read(imports, name), 'replace', 1)]);
}

/** The result inherits from `base`, so that an import reassigned there still reaches the next render. */
export function layerImports(base: Dictionary, overrides: object): Dictionary {
  // Not assigned one by one: some of the globals that `base` inherits have setters.
  return Object.setPrototypeOf(Object.fromEntries(entriesOver(base, overrides)), base) as Dictionary;
}

function merge(base: unknown, value: unknown, arrays: ArrayMerge, depth: number): unknown {
  if (value === undefined) return base;
  if (value === base || depth > MAX_OPTION_DEPTH) return value;
  if (Array.isArray(value) && Array.isArray(base) && arrays === 'by index') {
    const length = Math.max(base.length, value.length);
    const at = (list: unknown[], index: number): unknown => (Object.hasOwn(list, index) ? list[index] : undefined);
    return Array.from({ length }, (_, index) => merge(at(base, index), at(value, index), arrays, depth + 1));
  }
  if (!isPlain(value) || !isPlain(base)) return value;
  return Object.fromEntries([
    ...Object.entries(flat(base)),
    ...keysOf(value).map((key) => [key, merge(read(base, key), value[key], arrays, depth + 1)]),
  ]) as Dictionary;
}
