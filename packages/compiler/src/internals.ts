// What the language tools build on. It is not part of the public API, and may change in any release.
export type { Call } from './analyze/calls.js';
export { dataTypeOf, declarationsOf, declaresData, type Declarations, type Written } from './analyze/declarations.js';
export { dataReadsOf } from './analyze/facts.js';
export { GLOBALS } from './analyze/globals.js';
export type { Site } from './analyze/scopes.js';
export { childrenOf, isFunction, literalText, type FunctionNode } from './ast.js';
export { missingCloser } from './draft/nesting.js';
export { lastAtOrBefore, lineStarts } from './draft/offsets.js';
export { findHazards } from './contexts/hazards.js';
export { findMovableTexts } from './analyze/movable-text.js';
