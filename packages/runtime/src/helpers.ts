// What generated code calls, as members of `$$runtime`. Precompiled modules import these by name, so the names are a
// stored format: a helper may be added, and none may be removed or changed. The helpers that only older formats call
// are in legacy/helpers.ts.
export { asyncEntriesOf, callsOf } from './async/entries.js';
export { eachAsync, eachTask, forEachAsync, forEachTask, steps } from './async/loops.js';
export { ForkingFrame } from './async/forking-frame.js';
export { assertNotPromise, drive, isDeferred, unwrap } from './async/task.js';
export { Attributes, withNameEnded, withSpaceBefore } from './attributes/attributes.js';
export { isClassOn } from './attributes/classes.js';
export { blockNames } from './compose/blocks.js';
export { Component } from './compose/component.js';
export { defer, needsSection } from './compose/defer.js';
export {
  closeBlock,
  enterBlock,
  extend,
  failBlock,
  printSuper,
  requestSuper,
  showLayout,
} from './compose/inheritance.js';
export { Loop } from './compose/loop.js';
export { openPush, printStack } from './compose/stacks.js';
export { inComment } from './contexts/comment.js';
export { inCss, inCssDeclarations, inCssString, inCssUrl } from './contexts/css.js';
export { HeldValue, inHeldUrl, trustInHeldUrl } from './contexts/held-value.js';
export { asHeadingLevel, asXmlName } from './contexts/names.js';
export {
  dataUrlText,
  encodedUri,
  inQuery,
  queryObject,
  queryOperand,
  queryPlaceholder,
  queryValue,
  srcsetUrl,
} from './contexts/query.js';
export { reporter } from './contexts/report.js';
export {
  asMarkup,
  inScript,
  inScriptAsJson,
  inString,
  inTemplateLiteral,
  parenthesizeIfStartsWith,
  withOwnProto,
} from './contexts/script.js';
export { staticName } from './contexts/static-include.js';
export { authorsText } from './contexts/text.js';
export { inUrl } from './contexts/url.js';
export { inXml } from './contexts/xml.js';
export { copyOf } from './render/copy.js';
export { eachOrElse, entriesOf } from './values/each.js';
export { escape, raw } from './values/escape.js';
export { Frame } from './render/frame.js';
export { watched } from './render/host.js';
export { globals, requireFilter } from './render/imports.js';
export { fromText } from './render/page.js';
export { markDataHandled, markVariableHandled } from './async/rejections.js';
export { deeper } from './render/run.js';
export { givenShared, ownerGivenShared, ownerOfSharedFilter } from './render/shared.js';
export { defined } from './values/strict.js';
export { TextFrame } from './render/text-frame.js';
export { isThenable } from './async/thenable.js';
