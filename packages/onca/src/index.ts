import * as express from '@onca/express';
import * as koa from '@onca/koa';
import * as node from '@onca/node';
import { withoutRenderData } from './express-data.js';
import { extension } from './extension.js';

const { renderFile, compile, register } = node.defaultEngine;

/** Compiles a template file. */
function call(filename: string, nothing?: null): node.RenderFunction;
/** Compiles a source, and registers it under a name. */
function call(name: string, source: string): node.RenderFunction;
/** Renders a template file. */
function call(filename: string, data: object): string;
function call(filename: string, content?: unknown): string | node.RenderFunction {
  if (content !== null && (typeof content === 'object' || typeof content === 'function'))
    return renderFile(filename, content);
  if (typeof content === 'string') return register(filename, content);
  if (content !== undefined && content !== null) {
    const reason = `template(filename, …) takes an object of data, a string of source or nothing, but got a ${typeof content}`;
    throw new node.TemplateError('invalid-argument', reason);
  }
  return compile({ filename });
}

/** art-template's face, on the shared default engine. */
interface Onca extends node.Engine {
  createEngine: typeof node.createEngine;
  safe: typeof node.safe;
  presets: typeof node.presets;
  TemplateError: typeof node.TemplateError;
  expressEngine: express.ExpressEngine;
  createExpressEngine: typeof express.createExpressEngine;
  koaEngine: typeof koa.koaEngine;
  extension: typeof extension;
}

const template: typeof call & Onca = Object.assign(call, node.defaultEngine, {
  compile: (source: string | node.Options, options?: node.Options) => compile(withoutRenderData(source), options),
  createEngine: node.createEngine,
  safe: node.safe,
  presets: node.presets,
  TemplateError: node.TemplateError,
  expressEngine: express.expressEngine,
  createExpressEngine: express.createExpressEngine,
  koaEngine: koa.koaEngine,
  extension,
});

// eslint-disable-next-line @typescript-eslint/no-namespace -- the one way to name types beside `export =`
declare namespace template {
  export type Defaults = node.Defaults;
  export type Engine = node.Engine;
  export type ErrorCode = node.ErrorCode;
  export type ExpressOptions = express.ExpressOptions;
  export type KoaSettings = koa.KoaSettings;
  export type Options = node.Options;
  export type Precompiled = node.Precompiled;
  export type PrecompileOptions = node.PrecompileOptions;
  export type RenderFunction = node.RenderFunction;
  export type ResolvedOptions = node.ResolvedOptions;
  export type Rule = node.Rule;
  export type SafeHtml = node.SafeHtml;
  export type TemplateError = node.TemplateError;
  export type TemplateFacts = node.TemplateFacts;
}

export = template;
