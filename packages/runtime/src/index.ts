// Precompiled modules import this package, so what they call is a stored format: see module/definition.ts.
export { AsyncFrame } from './async/async-frame.js';
export { asyncEntriesOf, callsOf } from './async/entries.js';
export { eachAsync, eachTask, forEachAsync, forEachTask, steps } from './async/loops.js';
export { StrandFrame } from './async/strand-frame.js';
export { drive, isDeferred, now, unwrap } from './async/task.js';
export { blockNames } from './compose/block-names.js';
export { Component, PlainComponent, Slot } from './compose/component.js';
export { fragmentOf, splitFragment } from './compose/fragment.js';
export { openBlock } from './compose/lone-block.js';
export { Loop } from './compose/loop.js';
export type { Outlined, Part } from './compose/outline.js';
export { finishPage } from './compose/placeholders.js';
export { openPush, printStack } from './compose/stacks.js';
export { inComment } from './contexts/comment.js';
export { inCss, inCssString, inCssUrl } from './contexts/css.js';
export { HeldValue, inHeldUrl } from './contexts/held-value.js';
export { apart, inScript, inScriptAsJson, inString } from './contexts/script.js';
export { inQuery, inUrl } from './contexts/url.js';
export { copyOf } from './copy.js';
export { each, eachOrElse, entriesOf } from './each.js';
export { explain, locate } from './errors/locate.js';
export { didYouMean } from './errors/nearest.js';
export { codeFrame, codeFramesIn, positionsIn, type Position } from './errors/source-position.js';
export { TemplateError, type ErrorCode } from './errors/template-error.js';
export { escape, raw, toText } from './escape.js';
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
export { builtIns, globals, requireFilter, unknownFilter } from './imports.js';
export { defineModule, importsOf } from './module/define.js';
export { holdRejections, holdVariable } from './rejections.js';
export { deeper, Run } from './run.js';
export { safe, type SafeHtml } from './safe.js';
export { defined } from './strict.js';
export { StringFrame } from './string-frame.js';
export { isThenable } from './thenable.js';
