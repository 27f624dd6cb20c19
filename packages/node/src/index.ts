export type { Precompiled } from '@onca/compiler';
export { safe, TemplateError, type ErrorCode, type SafeHtml } from '@onca/runtime';
export { createEngine, defaultEngine, isEngine, type Engine } from './engine.js';
export { decode } from './files/decode.js';
export type { Caches, Defaults, Imports, Options, RenderFunction, ResolvedOptions, Rule } from './options/types.js';
export { presets } from './presets/presets.js';
export type { TemplateFacts } from './tools/analyze.js';
export type { PrecompileOptions } from './tools/precompile.js';
export { renderView, renderViewToCallback, type RenderedView, type View, type ViewCallback } from './view.js';
