// What webpack must know when it keeps modules on disk between its runs.
import { VIRTUAL } from './ids.js';
import type { PluginOptions } from './options.js';
import { configFileOf } from './setup.js';

interface ReadResource {
  for(scheme: undefined): {
    tap(options: object, read: (context: { resourcePath: string }) => string | undefined): void;
  };
}

/** The parts of webpack's compiler that are used. */
export interface Compiler {
  context: string;
  options: { cache?: boolean | { type?: string; version?: string; buildDependencies?: Record<string, string[]> } };
  hooks: { compilation: { tap(name: string, listener: (compilation: object) => void): void } };
  webpack: { NormalModule: { getCompilationHooks(compilation: object): { readResource: ReadResource } } };
}

export function joinCache(compiler: Compiler, options: PluginOptions): void {
  const { cache } = compiler.options;
  if (typeof cache !== 'object' || cache.type !== 'filesystem') return;
  // Another configuration file, or other options, make another cache. webpack follows what the file imports.
  const config = configFileOf(options, compiler.context);
  cache.version = `${cache.version ?? ''} onca ${JSON.stringify([config, options], asText)}`;
  if (config !== undefined) cache.buildDependencies = { ...cache.buildDependencies, onca: [config] };

  // A virtual module gets its empty file when its name is resolved, which the cache skips.
  compiler.hooks.compilation.tap('onca', (compilation) => {
    const { readResource } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    readResource
      .for(undefined)
      .tap({ name: 'onca', stage: -1 }, ({ resourcePath }) => (isVirtual(resourcePath) ? '' : undefined));
  });
}

/** unplugin gives such a module a path that ends in its id. */
function isVirtual(path: string): boolean {
  return VIRTUAL.test(path.split('_virtual_').at(-1)!);
}

function asText(_key: string, value: unknown): unknown {
  return typeof value === 'function' || value instanceof RegExp ? String(value) : value;
}
