import { createCaches } from '../find/cache.js';
import type { Platform } from '../platform.js';
import { $extend } from './merge.js';
import { OPTIONS } from './table.js';
import type { Defaults } from './types.js';

/** `include` is passed in because it renders, and so stands above everything that reads the options. */
export function createDefaults(platform: Platform, root: string, include: Defaults['include']): Defaults {
  const environment = { platform, root, include, caches: createCaches(), $extend };
  const entries = Array.from(OPTIONS, ([name, option]) => [name, option.default(environment)]);
  // A spread, since V8 reads its result faster than an object to which many keys were added one by one.
  return { ...(Object.fromEntries(entries) as Defaults) };
}
