export { createEngineOn, type Engine } from './engine.js';
export type {
  Caches,
  Defaults,
  Imports,
  Options,
  RenderFunction,
  ResolvedOptions,
  Rule,
  WithOwnOptions,
} from './options/types.js';
export type { Platform } from './platform.js';
export type { TemplateFacts } from './tools/analyze.js';
export type { PrecompileOptions } from './tools/precompile.js';
