// A wrapper over the CommonJS entry, so that `import` and `require` share one engine.
import template from './index.js';

export default template;
/** The shared engine's options. A change takes effect from the next compile. */
export const defaults: typeof template.defaults = template.defaults;
/** Renders a source. */
export const render: typeof template.render = template.render;
/** Renders a source that may use `await`. */
export const renderAsync: typeof template.renderAsync = template.renderAsync;
/** Renders a template by its name. */
export const renderFile: typeof template.renderFile = template.renderFile;
/** Renders a template that may use `await`, by its name. */
export const renderFileAsync: typeof template.renderFileAsync = template.renderFileAsync;
/** Renders a template to UTF-8. */
export const renderFileToBuffer: typeof template.renderFileToBuffer = template.renderFileToBuffer;
/** Renders a template into a response of Node's, and ends that. */
export const send: typeof template.send = template.send;
/** Renders a template to a Web stream, in which each `defer` arrives when it is ready. */
export const renderFileStream: typeof template.renderFileStream = template.renderFileStream;
/** Streams a template into a response of Node's. */
export const sendStream: typeof template.sendStream = template.sendStream;
/** The hash of the script in streamed pages, for a Content-Security-Policy. */
export const deferScriptHash: string = template.deferScriptHash;
/** Gives a function from data to a string. */
export const compile: typeof template.compile = template.compile;
/** Compiles a source, and lets includes and renders find it by name. */
export const register: typeof template.register = template.register;
/** Lists what a template reads, includes and declares, without running it. */
export const analyze: typeof template.analyze = template.analyze;
/** Gives a module that renders a template without the compiler. */
export const precompile: typeof template.precompile = template.precompile;
/** Makes an engine with options, imports and a cache of its own. */
export const createEngine: typeof template.createEngine = template.createEngine;
/** Reads the nearest `onca.config.js`, or the file at `path`. */
export const loadConfig: typeof template.loadConfig = template.loadConfig;
/** Makes a filter that gets the render's shared values first. */
export const withShared: typeof template.withShared = template.withShared;
/** Registers a filter, as in art-template 3. */
export const helper: typeof template.helper = template.helper;
/** Sets one of art-template 3's options. */
export const config: typeof template.config = template.config;
/** Marks a string as HTML, so that it is not escaped. */
export const safe: typeof template.safe = template.safe;
/** Options under which the templates of EJS and of Lodash render. */
export const presets: typeof template.presets = template.presets;
/** The class of every error, with its `code`, `filename`, `line` and `column`. */
export const TemplateError: typeof template.TemplateError = template.TemplateError;
/** A view engine for Express, on the shared engine. */
export const expressEngine: typeof template.expressEngine = template.expressEngine;
/** Makes a view engine for Express. */
export const createExpressEngine: typeof template.createExpressEngine = template.createExpressEngine;
/** Gives a Koa app's contexts `ctx.render`. */
export const koaEngine: typeof template.koaEngine = template.koaEngine;
/** For `require.extensions`, so that a template can be required. */
export const extension: typeof template.extension = template.extension;

export type TemplateError = template.TemplateError;
export type { ExpressOptions } from '@onca/express';
export type { KoaSettings } from '@onca/koa';
export type {
  Config,
  Defaults,
  Engine,
  ErrorCode,
  Options,
  Precompiled,
  PrecompileOptions,
  RenderFunction,
  ResolvedOptions,
  Rule,
  SafeHtml,
  Shared,
  StreamOptions,
  TemplateFacts,
  TypedEngine,
} from '@onca/node';
