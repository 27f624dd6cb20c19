// For programs.
export { each } from './values/each.js';
export { TemplateError, type ErrorCode } from './errors/template-error.js';
export { safe, type SafeHtml } from './values/safe.js';
export type { Shared } from './render/run.js';
export { withShared } from './render/shared.js';
export type { StreamOptions } from './stream/page-stream.js';
export { deferScriptHash } from './stream/patches.js';

// For precompiled modules.
export * from './helpers.js';
export * from './legacy/helpers.js';
export { defineModule } from './module/define.js';
export { importsOf } from './module/linker.js';
export { streamModule } from './stream/web-stream.js';

// Released versions export the following from this entry, so they must stay. Onca's own packages take them from
// `@onca/runtime/internal`.
export { blocksFrom, type Blocks } from './compose/blocks.js';
export { fragmentOf, splitFragment } from './compose/fragment-of.js';
export type { Outlined, Part } from './compose/outline.js';
export { explain, locate } from './errors/locate.js';
export { didYouMean } from './errors/nearest.js';
export { codeFrame, codeFramesIn, positionsIn, type Position } from './errors/source-position.js';
export { toText } from './values/escape.js';
export { checkDepth, checkName, type Host, type Imports, type Link, type Render } from './render/host.js';
export { builtIns, unknownFilter } from './render/imports.js';
export { finishPage } from './render/page.js';
export { Run } from './render/run.js';
