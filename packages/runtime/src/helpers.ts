// What generated code calls, as members of `$$runtime`. Precompiled modules import these by name, so they are a stored
// format: one may be added, and none may be removed or changed. Those that only older formats call are in legacy/helpers.ts.
export { asyncEntriesOf, callsOf } from './async/entries.js';
export { eachAsync, eachTask, forEachAsync, forEachTask, steps } from './async/loops.js';
export { ForkingFrame } from './async/forking-frame.js';
export { assertNotPromise, drive, isDeferred, unwrap } from './async/task.js';
export { Attributes, withNameEnded, withSpaceBefore } from './attributes/attributes.js';
export { isClassOn } from './attributes/classes.js';
export { blockNames } from './blocks.js';
export { Component } from './compose/component.js';
export { defer, needsSection } from './compose/defer.js';
export { closeBlock, enterBlock, extend, failBlock, printSuper, showLayout } from './compose/inheritance.js';
export { Loop } from './compose/loop.js';
export { openPush, printStack } from './compose/stacks.js';
export { inComment } from './contexts/comment.js';
export { inCss, inCssDeclarations, inCssString, inCssUrl } from './contexts/css.js';
export { HeldValue, inHeldUrl, trustInHeldUrl } from './contexts/held-value.js';
export { asHeadingLevel, asXmlName } from './contexts/names.js';
export { encodedUri, inQuery, queryObject, queryOperand, queryPlaceholder } from './contexts/query.js';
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
export { copyOf } from './copy.js';
export { eachOrElse, entriesOf } from './each.js';
export { escape, raw } from './escape.js';
export { Frame } from './frame.js';
export { globals, requireFilter } from './imports.js';
export { fromText } from './page.js';
export { markDataHandled, markVariableHandled } from './rejections.js';
export { deeper } from './run.js';
export { givenShared, ownerGivenShared, ownerOfSharedFilter } from './shared.js';
export { defined } from './strict.js';
export { TextFrame } from './text-frame.js';
export { isThenable } from './thenable.js';
