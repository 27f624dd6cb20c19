import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Options, WithOwnOptions } from '@onca/engine';
import { importsOf, TemplateError, type Imports } from '@onca/runtime/internal';
import { createEngine } from '../engine.js';
import { nativeRequire } from '../files/native-require.js';
import { isTypeScript, typeScriptLoaderFor } from './module-kinds.js';
import { findModule } from './paths.js';

const NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `onca.config.${extension}`);

export interface ConfigOptions extends Options {
  /** A module whose exports are imports, which compiled modules then import. */
  importsModule?: string;
}

/** What `onca.config.js` exports. */
export type Config = WithOwnOptions<ConfigOptions>;

/**
 * Reads the file at `path`, or else the `onca.config.js` (or `.mjs`, `.cjs`, `.ts`, `.mts`, `.cts`) that is nearest above
 * the folder `from`, within its package.
 * Relative paths in it are taken from its folder, and its `imports` have those of `importsModule` over them. Where there is none, the options are empty.
 */
export function loadConfig(path?: string, from = process.cwd()): { file: string | undefined; options: ConfigOptions } {
  const file = path === undefined ? findConfig(resolve(from)) : resolve(from, path);
  if (file === undefined) return { file, options: {} };
  try {
    return { file, options: withImportsOfModule(optionsOf(load(file), file), file) };
  } catch (error) {
    throw unusableConfig(file, error);
  }
}

export function unusableConfig(file: string, cause: unknown): TemplateError {
  const why = existsSync(file) ? whyNotLoaded(cause) : 'there is no such file';
  return new TemplateError('invalid-option', `the configuration ${file} cannot be used: ${why}`, { cause });
}

/** What a user's module threw, without Node's list of the modules that led to it, which are ours. */
export function whyNotLoaded(error: unknown): string {
  return error instanceof TemplateError ? error.reason : String(error).split('\nRequire stack')[0]!;
}

export function findConfig(folder: string): string | undefined {
  const found = NAMES.filter((name) => existsSync(join(folder, name)));
  if (found.length > 1) throw new TemplateError('invalid-option', `${folder} has ${found.join(' and ')}: keep one`);
  if (found.length > 0) return join(folder, found[0]!);
  const isTop = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isTop ? undefined : findConfig(dirname(folder));
}

function load(file: string): unknown {
  // Not `import()`, of which bundlers would warn in every program that holds the engine.
  return (isTypeScript(file) ? typeScriptLoaderFor(file) : nativeRequire(file))(file);
}

function withImportsOfModule(options: ConfigOptions, config: string): ConfigOptions {
  const { importsModule: name, imports } = options;
  if (name === undefined) return options;
  try {
    return {
      ...options,
      imports: { ...imports, ...importsOf(load(findModule(name, dirname(config)).file) as Imports) },
    };
  } catch (error) {
    // No error, since a program may bring the filters itself, as one that is deployed without their TypeScript does.
    console.warn(`Onca cannot load the importsModule of ${config}, so its filters are missing: ${whyNotLoaded(error)}`);
    return options;
  }
}

/** The options in what a configuration file exports. */
export function optionsOf(exported: unknown, file: string): ConfigOptions {
  const main: unknown = (exported as Imports | null)?.default ?? exported;
  if (typeof main !== 'object' || main === null || Array.isArray(main) || main instanceof Promise)
    throw new TemplateError('invalid-option', "it must export an object of options, such as { root: 'views' }");

  const options: ConfigOptions = importsOf(exported as Imports);
  const { root, importsModule } = options;
  if (importsModule !== undefined && typeof importsModule !== 'string')
    throw new TemplateError('invalid-option', 'importsModule must be the path of a module');
  // It throws if an option is wrong.
  createEngine(options);
  const fromFile = (path: string): string => resolve(dirname(file), path);
  if (root !== undefined) options.root = typeof root === 'string' ? fromFile(root) : root.map(fromFile);
  if (importsModule?.startsWith('.')) options.importsModule = fromFile(importsModule);
  return options;
}
