// A wrapper over the CommonJS entry, so that `import` and `require` share one engine.
import template from './index.js';

export default template;
export const defaults: typeof template.defaults = template.defaults;
export const render: typeof template.render = template.render;
export const renderAsync: typeof template.renderAsync = template.renderAsync;
export const renderFile: typeof template.renderFile = template.renderFile;
export const renderFileAsync: typeof template.renderFileAsync = template.renderFileAsync;
export const renderFileToBuffer: typeof template.renderFileToBuffer = template.renderFileToBuffer;
export const send: typeof template.send = template.send;
export const renderFileStream: typeof template.renderFileStream = template.renderFileStream;
export const sendStream: typeof template.sendStream = template.sendStream;
export const deferScriptHash: string = template.deferScriptHash;
export const compile: typeof template.compile = template.compile;
export const register: typeof template.register = template.register;
export const analyze: typeof template.analyze = template.analyze;
export const precompile: typeof template.precompile = template.precompile;
export const createEngine: typeof template.createEngine = template.createEngine;
export const loadConfig: typeof template.loadConfig = template.loadConfig;
export const helper: typeof template.helper = template.helper;
export const config: typeof template.config = template.config;
export const safe: typeof template.safe = template.safe;
export const presets: typeof template.presets = template.presets;
export const TemplateError: typeof template.TemplateError = template.TemplateError;
export const expressEngine: typeof template.expressEngine = template.expressEngine;
export const createExpressEngine: typeof template.createExpressEngine = template.createExpressEngine;
export const koaEngine: typeof template.koaEngine = template.koaEngine;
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
  StreamOptions,
  TemplateFacts,
  TypedEngine,
} from '@onca/node';
