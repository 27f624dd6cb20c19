import type { Precompiled } from '@onca/compiler';
import { builtIns } from '@onca/runtime';
import { createDefaults } from './options/defaults.js';
import { read } from './options/keys.js';
import { copyOptions, layerImports, mergeOptions, type ArrayMerge } from './options/merge.js';
import type { Defaults, NodeBuffer, Options, RenderFunction } from './options/types.js';
import { checkOptionsObject, validateOptions, wrongArgument } from './options/validate.js';
import { include, Libraries } from './render/libraries.js';
import { serveBuffer, serveFunction, servePromise, serveString } from './render/serve.js';
import { checkFileName, fileRequest, sourceRequest } from './request.js';
import { analyze, type TemplateFacts } from './tools/analyze.js';
import { precompile, type PrecompileOptions } from './tools/precompile.js';

/** Its functions need no `this`, so they may be passed around. */
export interface Engine {
  readonly defaults: Defaults;
  render: (source: string | Options, data?: unknown, options?: Options) => string;
  renderAsync: (source: string | Options, data?: unknown, options?: Options) => Promise<string>;
  renderFile: (name: string, data?: unknown, options?: Options) => string;
  renderFileAsync: (name: string, data?: unknown, options?: Options) => Promise<string>;
  /** The same bytes as `Buffer.from(renderFile(…))`, without the string between. */
  renderFileToBuffer: (name: string, data?: unknown, options?: Options) => NodeBuffer;
  /** Takes a source, or options with a `source` or a `filename`. */
  compile: (source: string | Options, options?: Options) => RenderFunction;
  /** Compiles a source, and lets `renderFile`, `include` and `extend` find it by name. */
  register: (name: string, source: string) => RenderFunction;
  /** What a template reads, includes and declares, without running it. */
  analyze: (source: string | Options, options?: Options) => TemplateFacts;
  /** A module that renders the template with `@onca/runtime` alone. */
  precompile: (source: string | PrecompileOptions, options?: PrecompileOptions) => Precompiled;
}

/** What `renderView` needs of an engine. */
interface Internals {
  libraries: Libraries;
  /** The root that the engine fell back on, if it was given none. */
  impliedRoot: string | undefined;
}

// By their defaults, which the umbrella's function shares with the default engine.
const internals = new WeakMap<object, Internals>();

/** The engine behind `onca`, `expressEngine` and `koaEngine`. Its root is `/`, and it merges arrays by index. */
export const defaultEngine: Engine = assemble(createDefaults('/', include), 'by index', '/');

/** An engine with its own options, imports and cache. */
export function createEngine(options: Options = {}): Engine {
  checkOptionsObject(options);
  const merged = mergeOptions(createDefaults(process.cwd(), include), options, 'replace');
  validateOptions(merged);
  const defaults = { ...copyOptions(merged), imports: layerImports(builtIns, merged.imports) };
  return assemble(defaults as Defaults, 'replace', read(options, 'root') ? undefined : process.cwd());
}

/** Tells an engine from the options for one. */
export function isEngine(value: unknown): value is Engine {
  return internals.has((value as Partial<Engine> | null | undefined)?.defaults ?? {});
}

export function internalsOf(engine: Engine): Internals {
  if (!isEngine(engine)) throw wrongArgument('the engine', 'one that createEngine made', engine);
  return internals.get(engine.defaults)!;
}

function assemble(defaults: Defaults, arrays: ArrayMerge, impliedRoot: string | undefined): Engine {
  const libraries = new Libraries(defaults, arrays);
  internals.set(defaults, { libraries, impliedRoot });
  return {
    defaults,
    render: (source, data, options) => serveString(sourceRequest(libraries, source, options), data),
    renderAsync: async (source, data, options) => servePromise(sourceRequest(libraries, source, options), data),
    renderFile: (name, data, options) => serveString(fileRequest(libraries, name, options), data),
    renderFileAsync: async (name, data, options) => servePromise(fileRequest(libraries, name, options), data),
    renderFileToBuffer: (name, data, options) => serveBuffer(fileRequest(libraries, name, options), data),
    compile: (source, options) => serveFunction(sourceRequest(libraries, source, options)),
    register(name, source) {
      checkFileName(name);
      if (typeof source !== 'string') throw wrongArgument('the source', 'a string', source);
      return serveFunction({ library: libraries.for(), name, source, isComputed: false }, true);
    },
    analyze: (source, options) => analyze(sourceRequest(libraries, source, options)),
    precompile: (source, options) => precompile(sourceRequest(libraries, source, options)),
  };
}
