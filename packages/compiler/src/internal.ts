// What Onca's other packages use of this one, under an exact version. It is not public, and may change in any release.
export * from './index.js';
export { builtInSource, CALL_KINDS, type CallKind } from './analyze/call-kinds.js';
export type { KnownCall } from './analyze/calls.js';
export {
  dataTypeOf,
  declarationsOf,
  declaresData,
  type Declarations,
  type CommentText,
} from './analyze/declarations.js';
export { dataReadsOf, type CommonFacts } from './analyze/facts.js';
export { GLOBALS } from './analyze/globals.js';
export type { Site } from './analyze/scopes.js';
export { childrenOf, isFunction, literalText, type FunctionNode } from './ast.js';
export { missingCloser } from './draft/nesting.js';
export { lastAtOrBefore } from './draft/offsets.js';
export { findHazards } from './contexts/hazards.js';
export type { Hazard, HazardOutcome } from './contexts/hazard.js';
export { findMovableTexts } from './analyze/movable-text.js';
export { MAX_INLINE_BYTES } from './generate/bytes.js';
export { generateTemplateTypes } from './generate/declaration.js';
export { generateViewTypes, type TypedView } from './generate/view-types.js';
export { writesOwnText } from './generate/frames.js';
export { isStatic } from './analyze/static.js';
export { typeByName } from './contexts/document-type.js';
export { BLOCK, INLINE, isHtmlElement, PREFORMATTED, RAW_TEXT, VOID } from './contexts/html-elements.js';
