// Precompiled modules import this package, so what they call is a stored format: see module.ts.
export { AsyncFrame, drive, eachAsync, forEachAsync, now, steps, unwrap } from './async.js';
export { each, eachOrElse, entriesOf } from './each.js';
export { escape, raw, toText } from './escape.js';
export { locate } from './errors/locate.js';
export { didYouMean } from './errors/nearest.js';
export { codeFrame, positionsIn, type Position } from './errors/source-position.js';
export { TemplateError, type ErrorCode } from './errors/template-error.js';
export { Frame, StringFrame } from './frame.js';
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
export { builtIns, globals, requireFilter, unknownFilter } from './imports.js';
export { defineModule, importsOf } from './module.js';
export { safe, type SafeHtml } from './safe.js';
export { defined } from './strict.js';
export { holdRejections, isThenable } from './thenable.js';
