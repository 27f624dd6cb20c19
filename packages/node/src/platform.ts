import type { Platform } from '@onca/engine';
import { checkConfined } from './files/confine.js';
import { decode } from './files/decode.js';
import { loader } from './files/loader.js';
import { candidatesOf, resolveFilename } from './files/resolve.js';
import { htmlMinifier, minifyTokens } from './minify/minify.js';

/** Templates are files, and production minifies them. */
export const platform: Platform = {
  hooks: { resolveFilename, loader, htmlMinifier },
  isDebug: () => process.env.NODE_ENV !== 'production',
  candidates: candidatesOf,
  confine: checkConfined,
  decode,
  minify: minifyTokens,
};
