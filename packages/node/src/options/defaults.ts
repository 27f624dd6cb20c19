import { nativeRule, standardRule } from '@onca/parser';
import { builtIns, each, escape, type TemplateError } from '@onca/runtime';
import { loader } from '../files/loader.js';
import { resolveFilename } from '../files/resolve.js';
import { htmlMinifier } from '../minify/minify.js';
import { createCaches } from '../render/caches.js';
import { $extend } from './merge.js';
import type { Defaults, Imports } from './types.js';

/** `include` is passed in because it renders, and so stands above everything that reads the options. */
export function createDefaults(root: string, include: Defaults['include']): Defaults {
  return {
    source: null,
    filename: null,
    rules: [{ ...nativeRule }, { ...standardRule }],
    escape: true,
    debug: process.env.NODE_ENV !== 'production',
    bail: true,
    cache: true,
    minimize: true,
    compileDebug: false,
    resolveFilename,
    include,
    htmlMinifier,
    htmlMinifierOptions: { collapseWhitespace: true, minifyCSS: true, minifyJS: true, ignoreCustomFragments: [] },
    onerror,
    loader,
    caches: createCaches(),
    root,
    extname: '.art',
    ignore: [],
    imports: Object.assign(Object.create(builtIns) as Imports, { $escape: escape, $each: each }),
    encoding: 'utf-8',
    confine: true,
    maxDepth: 256,
    strict: false,
    trimBlocks: false,
    $extend,
  };
}

function onerror(error: TemplateError): void {
  console.error(error.name, error.message);
}
