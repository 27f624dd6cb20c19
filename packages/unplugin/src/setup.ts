import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createEngine, loadConfig, TemplateError, type Engine, type Options } from '@onca/node';
import { findModule } from '@onca/node/internal';
import { importsOf, type Imports } from '@onca/runtime/internal';
import type { AssetOptions, PluginOptions } from './options.js';

/** What the bundler has said of the project. */
export interface Project {
  folder: string;
  isProduction: boolean;
}

export interface Setup {
  engine: Engine;
  roots: string[];
  /** The project's. */
  folder: string;
  runtime: string;
  /** The configuration file, if it has imports. */
  config: string | undefined;
  importsModule: string | undefined;
  assets: AssetOptions | undefined;
}

/** The plugin's options over those of the configuration file. */
export function readOptions(given: PluginOptions, folder: string): { options: PluginOptions; config?: string } {
  if ((given as Options).imports !== undefined) {
    const reason =
      'the plugin cannot put the functions of `imports` into a bundle: name their module in `importsModule`';
    throw new TemplateError('invalid-option', reason);
  }
  const { file, options } =
    given.config === false ? { file: undefined, options: {} } : loadConfig(given.config, folder);
  const own = Object.entries(given).filter(([, value]) => value !== undefined);
  return { options: { ...options, ...Object.fromEntries(own) } as PluginOptions, config: options.imports && file };
}

export async function setUp(given: PluginOptions, { folder, isProduction }: Project): Promise<Setup> {
  const { options, config } = readOptions(given, folder);
  const roots = [options.root ?? folder].flat().map((root) => resolve(folder, root));
  const importsModule = options.importsModule && findImportsModule(options.importsModule, folder);
  const imports = { ...(options.imports as object | undefined), ...(importsModule && (await load(importsModule))) };
  const assets = options.assets === true ? {} : options.assets || undefined;
  return {
    engine: createEngine({ debug: !isProduction, ...options, root: roots, imports, cache: false, bail: true }),
    roots,
    folder,
    runtime: options.runtimeModule ?? ownRuntime(),
    config,
    importsModule,
    assets: assets && { ...assets, root: assets.root && resolve(folder, assets.root) },
  };
}

/** As ES modules, which any bundler can read and thin out. By its path, since the app need not depend on it. */
function ownRuntime(): string {
  return join(dirname(createRequire(__filename).resolve('@onca/runtime/package.json')), 'dist/esm/index.mjs');
}

function findImportsModule(specifier: string, folder: string): string {
  try {
    return findModule(specifier, folder).file;
  } catch (cause) {
    throw new TemplateError('invalid-option', `importsModule ${specifier} is not found from ${folder}`, { cause });
  }
}

/** The compiler must know the names of the imports, to tell them from data. */
async function load(file: string): Promise<object> {
  try {
    return importsOf((await import(pathToFileURL(file).href)) as Imports);
  } catch (cause) {
    const reason = `importsModule ${file} must be JavaScript that Node can load: ${String(cause)}`;
    throw new TemplateError('invalid-option', reason, { cause });
  }
}
