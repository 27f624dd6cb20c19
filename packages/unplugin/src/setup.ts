import { dirname, join, resolve } from 'node:path';
import { createEngine, TemplateError, type Engine, type Options } from '@onca/node';
import { findConfig, type SetupLoader } from '@onca/node/internal';
import type { AssetOptions, PluginOptions } from './options.js';

/** What the bundler has said of the project. */
export interface Project {
  folder: string;
  isProduction: boolean;
  /** Set under Vite's dev server, which gives a browser each file as it is. */
  isServed: boolean;
}

export interface Setup {
  engine: Engine;
  roots: string[];
  project: Project;
  runtime: string;
  /** The configuration file, if it has imports. */
  config: string | undefined;
  importsModule: string | undefined;
  /** The files that all this was read from. */
  files: string[];
  assets: AssetOptions | undefined;
}

export function configFileOf({ config }: PluginOptions, folder: string): string | undefined {
  if (config === false) return undefined;
  return config === undefined ? findConfig(folder) : resolve(folder, config);
}

/** The plugin's options over those of the configuration file. */
export async function setUp(given: PluginOptions, project: Project, loader: SetupLoader): Promise<Setup> {
  const { folder, isProduction } = project;
  const { importsModule: name } = given;
  const module = name === undefined ? undefined : { name, folder, setting: "the plugin's importsModule" };
  const loaded = await loader.load(configFileOf(given, folder), module);
  // The options of `loadConfig` have `imports`, which the bundle gets by their module.
  const { imports } = given as Options;
  if (imports !== undefined && (!module || Object.keys(imports).some((key) => !(key in loaded.options.imports!)))) {
    const reason =
      'the plugin cannot put the functions of `imports` into a bundle: name their module in `importsModule`';
    throw new TemplateError('invalid-option', reason);
  }
  const own = Object.entries(given).filter(([key, value]) => key !== 'imports' && value !== undefined);
  const options = { ...loaded.options, ...Object.fromEntries(own) } as PluginOptions;
  const roots = [options.root ?? folder].flat().map((root) => resolve(folder, root));
  const assets = options.assets === true ? {} : options.assets || undefined;
  return {
    engine: createEngine({ debug: !isProduction, ...options, root: roots, cache: false, bail: true }),
    roots,
    project,
    runtime: options.runtimeModule ?? ownRuntime(),
    config: loaded.configWithImports,
    importsModule: loaded.module?.file,
    files: loader.files(),
    assets: assets && { ...assets, root: assets.root && resolve(folder, assets.root) },
  };
}

/** As ES modules, which any bundler can read and thin out. By its path, since the app need not depend on it. */
function ownRuntime(): string {
  return join(dirname(require.resolve('@onca/runtime')), 'esm/index.mjs');
}
