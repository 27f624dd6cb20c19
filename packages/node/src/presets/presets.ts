import type { Options } from '@onca/engine';
import { ejs } from './ejs.js';
import { lodash } from './lodash.js';

/** Options under which the templates of other engines render unchanged. They also use parts of the compiler that
 * are not public, such as `$$include` and `$$out`. */
export const presets: { readonly ejs: Options; readonly lodash: Options } = { ejs, lodash };
