// What Onca's other packages use of this one, under an exact version. It is not public, and may change in any release.
export * from './index.js';
export { BoundedMap } from './bounded-map.js';
export { fileCall, sourceCall, type RenderRequest } from './call.js';
export { Core } from './core.js';
export { engineOf } from './engine.js';
export { isAbsent, withoutByteOrderMark } from './find/load.js';
export { checkSize, KEPT_FILES, KEPT_NAMES } from './limits.js';
export { flat, isPlain, read, type Dictionary } from './options/keys.js';
export { layerOptions } from './options/merge.js';
export { wrongArgument, wrongOption } from './options/validate.js';
export type { ComputedUse } from './platform.js';
export { ASYNC, asyncForm, STRING, type Form } from './run/forms.js';
export { open, recover, renderAsyncPage, renderToPromise, renderToString, startRun } from './run/render.js';
export { analyze, declarationsIn, factsOfCode, factsOfFile, hazardsOf, search } from './tools/analyze.js';
export { precompile } from './tools/precompile.js';
export { Template } from './run/template.js';
