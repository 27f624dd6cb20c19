export type { Precompiled } from '@onca/compiler';
export type {
  Caches,
  Defaults,
  Imports,
  Options,
  PrecompileOptions,
  RenderFunction,
  ResolvedOptions,
  Rule,
  TemplateFacts,
  WithOwnOptions,
} from '@onca/engine';
export {
  deferScriptHash,
  safe,
  TemplateError,
  withShared,
  type ErrorCode,
  type SafeHtml,
  type Shared,
  type StreamOptions,
} from '@onca/runtime';
export { createEngine, defaultEngine, isEngine, type Engine, type TypedEngine } from './engine.js';
export { decode } from './files/decode.js';
export { withInheritedFields } from './inherited-fields.js';
export { presets } from './presets/presets.js';
export { loadConfig, type Config } from './project/config.js';
export { checkStreamSetting, renderResponse, type Exchange, type ResponseBody, type StreamSetting } from './respond.js';
export type { DataArguments, ExpressViews, IfViews, RequestViews, ViewData, ViewName } from './typed-views.js';
export {
  chosenRoot,
  hasView,
  isInDebugMode,
  renderView,
  renderViewToCallback,
  type RenderedView,
  type View,
  type ViewCallback,
} from './view.js';
