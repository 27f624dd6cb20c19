import type * as express from '@onca/express';
import type * as koa from '@onca/koa';
import * as node from '@onca/node';
import { withoutRenderData } from './express-data.js';
import { extension } from './extension.js';
import { callOn, type TemplateFunction } from './call.js';
import { withLazyMembers } from './lazy-members.js';
import { version3On, type Version3 } from './version-3.js';

const { compile } = node.defaultEngine;

/** art-template's API, on the shared default engine. */
interface Members extends node.Engine, Version3 {
  /** Makes an engine with options, imports and a cache of its own. */
  createEngine: typeof node.createEngine;
  /** The hash of the script in streamed pages, for a Content-Security-Policy. */
  deferScriptHash: string;
  /** Reads the nearest `onca.config.js`, or the file at `path`. */
  loadConfig: typeof node.loadConfig;
  /** Marks a string as HTML, so that it is not escaped. */
  safe: typeof node.safe;
  /** Makes a filter that gets the render's shared values first. */
  withShared: typeof node.withShared;
  /** Options under which the templates of EJS and of Lodash render. */
  presets: typeof node.presets;
  /** The class of every error, with its `code`, `filename`, `line` and `column`. */
  TemplateError: typeof node.TemplateError;
  /** A view engine for Express, on the shared engine. */
  expressEngine: express.ExpressEngine;
  /** Makes a view engine for Express. */
  createExpressEngine: typeof express.createExpressEngine;
  /** Gives a Koa app's contexts `ctx.render`. */
  koaEngine: typeof koa.koaEngine;
  /** For `require.extensions`, so that a template can be required. */
  extension: typeof extension;
}

const withoutAdapters = Object.assign(callOn(node.defaultEngine), node.defaultEngine, {
  compile: (source: string | node.Options, options?: node.Options) => compile(withoutRenderData(source), options),
  createEngine: node.createEngine,
  deferScriptHash: node.deferScriptHash,
  loadConfig: node.loadConfig,
  safe: node.safe,
  withShared: node.withShared,
  presets: node.presets,
  TemplateError: node.TemplateError,
  extension,
  ...version3On(node.defaultEngine.defaults),
});

/* eslint-disable @typescript-eslint/no-require-imports -- loaded on first use, in a form that bundlers follow */
const template: TemplateFunction & Members = withLazyMembers(withoutAdapters, {
  expressEngine: () => (require('@onca/express') as typeof express).expressEngine,
  createExpressEngine: () => (require('@onca/express') as typeof express).createExpressEngine,
  koaEngine: () => (require('@onca/koa') as typeof koa).koaEngine,
});
/* eslint-enable @typescript-eslint/no-require-imports */

// eslint-disable-next-line @typescript-eslint/no-namespace -- the one way to name types beside `export =`
declare namespace template {
  export type Config = node.Config;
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
  export type Shared = node.Shared;
  export type StreamOptions = node.StreamOptions;
  export type TemplateError = node.TemplateError;
  export type TemplateFacts = node.TemplateFacts;
  export type TypedEngine<Views = Onca.Views> = node.TypedEngine<Views>;
}

export = template;
