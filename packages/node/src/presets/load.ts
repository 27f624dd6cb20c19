// The build loads this file, and the presets with it, at the first call of its function.
import type { Options } from '@onca/engine';
import { ejs } from './ejs.js';
import { lodash } from './lodash.js';

export function loadPresets(): { ejs: Options; lodash: Options } {
  return { ejs, lodash };
}
