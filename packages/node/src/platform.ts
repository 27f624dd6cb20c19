import type { Platform } from '@onca/engine';
import type { Template } from '@onca/engine/internal';
import { checkConfined } from './files/confine.js';
import { decode } from './files/decode.js';
import { loader } from './files/loader.js';
import { candidatesOf, resolveFilename } from './files/resolve.js';
import { htmlMinifier, minifyTokens } from './minify/minify.js';
import { printAt, printUnshared, printWarnings } from './project/check/debug-warnings.js';
import { judgeValue, type SeenValue } from './project/check/values.js';

/** Templates are files, and production minifies them. */
export const platform: Platform = {
  hooks: { resolveFilename, loader, htmlMinifier },
  isDebug: () => process.env.NODE_ENV !== 'production',
  candidates: candidatesOf,
  confine: checkConfined,
  decode,
  minify: minifyTokens,
  warn: (template, computed) => advise(() => printWarnings(template as Template, computed)),
  warnOfUnshared: (template, name, offset) => printUnshared(template as Template, name, offset),
  warnOfValue: (template, offset, seen) =>
    advise(() => judgeValue(seen as SeenValue, (warning) => printAt(template as Template, offset, warning))),
};

function advise(print: () => void): void {
  try {
    print();
  } catch {
    // Advice must never cost a page. Whatever a hook or the data has thrown here, the render meets and reports itself.
  }
}
