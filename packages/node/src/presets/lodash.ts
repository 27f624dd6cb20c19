import { toText } from '@onca/runtime/internal';
import type { Options, Rule } from '@onca/engine';
import {
  escaper,
  GLOBAL_FALLBACKS,
  OUR_HELPERS,
  PLAIN_GLOBALS,
  rewrite,
  REWRITE_IMPORTS,
  type Rewrites,
} from './rewrite.js';

const REWRITES: Rewrites = {
  // Lodash's `print` leaves out null and undefined, and returns nothing.
  calls: new Map([['print', (args) => `void print([${args.join()}].join(''))`]]),
  fallbacks: new Map([...GLOBAL_FALLBACKS, ['obj', '$data']]),
};

const tagRule: Rule = {
  // One pattern, since either kind of tag may stand in the other.
  test: /<%([=-]?)([^]+?)%>|\$\{((?:[^\\}]|\\[^])*)\}/,

  use(_match, marker, written, interpolated: string | undefined) {
    const code = rewrite(interpolated ?? written, REWRITES);
    if (interpolated === undefined && marker === '') return { code, with: 'data' };
    if (marker === '-') return { code, output: 'escape', with: 'data' };
    return { code: code.includes(',') ? `(${code})` : code, output: 'raw', with: 'data' };
  },
};

/** Matches nothing. It takes the place of `{{ }}` where arrays merge by index. */
const noRule: Rule = { test: /(?!)/, use: () => ({ code: '' }) };

/** Unlike `String()`, Lodash keeps the sign of zero, asks for `valueOf` first, and spells out null in an array. */
function stringify(value: unknown): string | undefined {
  const spell = (item: unknown): string =>
    Array.isArray(item)
      ? item.map(spell).join()
      : Object.is(item, -0)
        ? '-0'
        : typeof item === 'symbol'
          ? item.toString()
          : '' + (item as string);
  const text = toText(value);
  return text === undefined || value === null || value === undefined ? text : spell(value);
}

export const lodash: Options = {
  rules: [tagRule, noRule],
  minimize: false,
  // Its advice is to write `{{ }}`, which is text here.
  warnings: { 'foreign-syntax': false },
  ignore: [...OUR_HELPERS, 'include', ...PLAIN_GLOBALS],
  imports: { ...REWRITE_IMPORTS, $escape: escaper('&quot;', stringify) },
};
