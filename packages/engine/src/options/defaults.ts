import { nativeRule, standardRule } from '@onca/parser';
import { builtIns, each, escape, type TemplateError } from '@onca/runtime';
import { createCaches } from '../find/cache.js';
import type { Platform } from '../platform.js';
import { $extend } from './merge.js';
import type { Defaults, Imports } from './types.js';

declare const console: { error(...values: unknown[]): void };

/** `include` is passed in because it renders, and so stands above everything that reads the options. */
export function createDefaults(platform: Platform, root: string, include: Defaults['include']): Defaults {
  const { resolveFilename, loader, htmlMinifier } = platform.hooks;
  return {
    source: null,
    filename: null,
    rules: [{ ...nativeRule }, { ...standardRule }],
    escape: true,
    urlSchemes: [],
    scriptAttributes: [],
    debug: platform.isDebug(),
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
