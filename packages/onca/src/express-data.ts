import type { Options } from '@onca/node';

/**
 * Where an app has no `view options`, express-art-template passes the render data to `compile` as its options.
 * Of that, only the file name and Express's `cache` flag are options.
 */
export function withoutRenderData(first: string | Options): string | Options {
  if (!isRenderData(first)) return first;
  const { filename, cache } = first as { filename: string; cache: unknown };
  // Express leaves a `cache` in the data as it is.
  return typeof cache === 'boolean' ? { filename, cache } : { filename };
}

/** Express always adds `cache`, and `res.render` adds `_locals`. The data starts as `app.locals`, with `settings`. */
function isRenderData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (!Object.hasOwn(value, 'cache') || !Object.hasOwn(value, 'filename')) return false;
  // Numbers come first among an object's keys, whenever they were added.
  return Object.hasOwn(value, '_locals') || Object.keys(value).find((key) => !/^\d+$/.test(key)) === 'settings';
}
