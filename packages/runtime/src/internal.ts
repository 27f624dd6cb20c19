// What Onca's other packages use of this one, under an exact version. It is not public, and may change in any release.
export * from './index.js';
export { asBrowsersRead } from './contexts/url.js';
export { lineStartsOf } from './errors/source-position.js';
export * as helpers from './helpers.js';
export { decodeEntities } from './contexts/entities.js';
export { languageOfAttribute, type Language } from './contexts/languages.js';
export { Attribute, isAttributeName, type AttributeRules } from './attributes/attribute.js';
export { MarkupReader } from './stream/markup.js';
export { VOID } from './stream/open-elements.js';
export { NO_STREAM_OPTIONS, PageStream, type StartsWith } from './stream/page-stream.js';
export {
  sharedNamesOf,
  targetOf,
  type CompiledWith,
  type PageFunction,
  type ModuleTarget,
} from './module/definition.js';
export { Linker } from './module/linker.js';
export { sharing } from './render/shared.js';
export { defineHidden, withoutPrototype } from './values/pollution.js';
export { warnOnce } from './errors/warn-once.js';
export { toWebStream, type ByteStream } from './stream/web-stream.js';
export { markRejectionHandled } from './async/rejections.js';
export { slotForHook, type Filling } from './compose/blocks.js';
export type { Span, Written } from './output/html.js';
export { Output, type Tail } from './output/output.js';
export { textWithTokens } from './output/tokens.js';
export { renderPage, type TextRender } from './render/page.js';
export type { StateKey } from './render/render-state.js';
export { andThen, type MaybePromise } from './async/thenable.js';
export { indexOfToken } from './output/token-prefix.js';
export type { ValueUse } from './render/host.js';
export { isPromise } from './values/kinds.js';
export { isSafe } from './values/safe.js';
