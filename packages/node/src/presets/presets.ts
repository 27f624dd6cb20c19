import type { Options } from '@onca/engine';
import { loadPresets } from './load.js';

/** Options under which the templates of other engines render unchanged. They also use parts of the compiler that
 * are not public, such as `$$include` and `$$out`. */
export const presets: { readonly ejs: Options; readonly lodash: Options } = {
  get ejs() {
    return loadPresets().ejs;
  },
  get lodash() {
    return loadPresets().lodash;
  },
};
