import { flat, isPlain, keysOf, read, type Dictionary } from './keys.js';
import type { Options, ResolvedOptions } from './types.js';

/** What an array in the overrides does to the one it meets. 1.5.6 merges them by index. */
export type ArrayMerge = 'by index' | 'replace';

/** Where `null` is a value. For the rest, as for `undefined`, the option is not given. */
const NULLABLE = new Set(['source', 'filename', 'htmlMinifier']);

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
    if (value === undefined || (value === null && !NULLABLE.has(key)) || key === '__proto__' || key === '$extend')
      continue;
    if (key === 'imports') merged.imports = mergeImports(base.imports, value);
    else if (key === 'caches' || key === 'root' || !Object.hasOwn(base, key)) merged[key] = value;
    else merged[key] = merge(merged[key], value, arrays, 0);
  }
  return merged as unknown as ResolvedOptions;
}

export function $extend(this: ResolvedOptions, overrides?: Options): ResolvedOptions {
  return mergeOptions(this, overrides, 'by index');
}

/** Copies the options that programs edit in place, so that an edit to either side does not reach the other. */
export function copyOptions(options: ResolvedOptions): ResolvedOptions {
  const { rules, ignore, root, htmlMinifierOptions } = options;
  const fragments = read(htmlMinifierOptions, 'ignoreCustomFragments') as RegExp[] | undefined;
  return {
    ...options,
    rules: rules.map(({ test, use }) => ({ test, use })),
    ignore: [...ignore],
    root: typeof root === 'string' ? root : [...root],
    htmlMinifierOptions: { ...htmlMinifierOptions, ignoreCustomFragments: [...(fragments ?? [])] },
  };
}

function mergeImports(base: Dictionary, overrides: unknown): unknown {
  if (typeof overrides !== 'object' || overrides === null || Array.isArray(overrides)) return overrides;
  if (overrides === base || Object.prototype.isPrototypeOf.call(base, overrides)) return overrides;
  return layerImports(base, overrides);
}

/** The result inherits from `base`, so that an import reassigned there still reaches the next render. */
export function layerImports(base: Dictionary, overrides: object): Dictionary {
  const entries = keysOf(overrides).map((name) => [name, merge(read(base, name), read(overrides, name), 'replace', 1)]);
  // Not assigned one by one: some of the globals that `base` inherits have setters.
  return Object.setPrototypeOf(Object.fromEntries(entries), base) as Dictionary;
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
