// For programs.
export { each } from './each.js';
export { TemplateError, type ErrorCode } from './errors/template-error.js';
export { safe, type SafeHtml } from './safe.js';
export type { StreamOptions } from './stream/page-stream.js';
export { deferScriptHash } from './stream/patches.js';

// For precompiled modules.
export * from './helpers.js';
export { defineModule, importsOf } from './module/define.js';
export { streamModule } from './stream/web-stream.js';

// The names under which modules of formats 1 and 2 call four of the helpers.
export { assertNotPromise as now } from './async/task.js';
export { parenthesizeIfStartsWith as apart } from './contexts/script.js';
export { markDataHandled as holdRejections, markVariableHandled as holdVariable } from './rejections.js';

// Released versions export these from here, so they stay. Onca's own packages take them from `@onca/runtime/internal`.
export { fragmentOf, splitFragment } from './compose/fragment.js';
export type { Outlined, Part } from './compose/outline.js';
export { finishPage } from './compose/placeholders.js';
export { explain, locate } from './errors/locate.js';
export { didYouMean } from './errors/nearest.js';
export { codeFrame, codeFramesIn, positionsIn, type Position } from './errors/source-position.js';
export { toText } from './escape.js';
export { Frame } from './frame.js';
export {
  blocksFrom,
  checkDepth,
  checkName,
  type Blocks,
  type Host,
  type Imports,
  type Link,
  type Render,
} from './host.js';
export { builtIns, unknownFilter } from './imports.js';
export { Run } from './run.js';
