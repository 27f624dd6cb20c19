// The engine of a command: onca.config.js, with the flags over it.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createEngine, loadConfig, TemplateError, type Engine, type Options } from '@onca/node';
import { findModule, whyNotLoaded } from '@onca/node/internal';
import { importsOf, type Imports } from '@onca/runtime/internal';
import { UsageError } from './command.js';

interface Flags {
  config?: string;
  imports?: string;
  encoding?: string;
  ext?: string[];
  minify?: boolean;
  'no-minify'?: boolean;
}

export interface Setup {
  engine: Engine;
  /** The configuration's root, if it has one. */
  roots: string[] | undefined;
  /** Those of the templates to look for. The first is added to names without one. */
  extensions: string[];
  /** Where the imports come from: the configuration's file if it has some, and a file or a package. */
  sources: { config: string | undefined; module: string | undefined };
}

export async function setUp(flags: Flags): Promise<Setup> {
  try {
    const { file, options } = loadConfig(flags.config);
    const module = flags.imports ?? options.importsModule;
    const extensions = flags.ext ? extensionsOf(flags.ext) : [options.extname || '.art'];
    const minifies = flags.minify ?? Boolean(options.minimize && !options.debug);
    const over: Options = {
      // The command must see each error, and its output must not depend on NODE_ENV.
      bail: true,
      debug: false,
      minimize: minifies && !flags['no-minify'],
      extname: flags.ext ? extensions[0] : options.extname,
      encoding: flags.encoding ?? options.encoding,
      imports: module === undefined ? options.imports : { ...options.imports, ...(await loadImports(module)) },
    };
    return {
      engine: createEngine({ ...options, ...over }),
      roots: options.root === undefined ? undefined : [options.root].flat(),
      extensions,
      sources: { config: options.imports && file, module: module && findModule(module, resolve()).specifier },
    };
  } catch (error) {
    throw error instanceof TemplateError ? new UsageError(error.message) : error;
  }
}

/** `--ext html,art --ext .tpl` */
function extensionsOf(flag: readonly string[]): string[] {
  return flag.flatMap((list) => list.split(',')).map((extension) => extension.trim().replace(/^\.?/, '.'));
}

async function loadImports(specifier: string): Promise<object> {
  try {
    return importsOf((await import(pathToFileURL(findModule(specifier, resolve()).file).href)) as Imports);
  } catch (error) {
    throw new UsageError(`--imports ${specifier} cannot be loaded: ${whyNotLoaded(error)}`);
  }
}
