// The engines of a command: for each template its onca.config.js, with the flags over it.
import { dirname, resolve } from 'node:path';
import { createEngine, TemplateError, type Engine, type Options } from '@onca/node';
import { createSetupLoader, findConfig, shown, type SetupLoader } from '@onca/node/internal';
import { checkFolder, UsageError } from './command.js';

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
  /** The configuration's file, if there is one. */
  file: string | undefined;
  /** The configuration's root, if it has one. */
  roots: string[] | undefined;
  /** Those of the templates to look for. The first is added to names without one. */
  extensions: string[];
  /** Where the imports come from: the configuration's file if it has some, and a file or a package. */
  sources: { config: string | undefined; module: string | undefined };
}

export class Setups {
  readonly loader: SetupLoader = createSetupLoader((url) => import(url));
  private readonly byConfig = new Map<string | undefined, Promise<Setup>>();
  private readonly byFolder = new Map<string, Promise<Setup>>();

  constructor(private readonly flags: Flags) {}

  /** For the templates in a folder: the nearest configuration above it, or else that of the current folder. */
  in(folder: string): Promise<Setup> {
    let setup = this.byFolder.get(folder);
    if (!setup) this.byFolder.set(folder, (setup = this.find(folder).catch(asUsageError)));
    return setup;
  }

  of(template: string): Promise<Setup> {
    return this.in(dirname(template));
  }

  /** The folders of the current configuration's `root`, for a command that is given no path. */
  async defaultRoots(): Promise<string[] | undefined> {
    const { roots, file } = await this.in(resolve());
    return roots?.map((root) => checkFolder(shown(root), `the root in ${shown(file!)}`));
  }

  private async find(folder: string): Promise<Setup> {
    const { config } = this.flags;
    const file = config === undefined ? (findConfig(folder) ?? findConfig(resolve())) : resolve(config);
    let setup = this.byConfig.get(file);
    if (!setup) this.byConfig.set(file, (setup = this.read(file)));
    return setup;
  }

  private async read(file: string | undefined): Promise<Setup> {
    const { flags } = this;
    const given =
      flags.imports === undefined ? undefined : { name: flags.imports, folder: resolve(), setting: '--imports' };
    const { options, configWithImports, module } = await this.loader.load(file, given);
    const extensions = flags.ext ? extensionsOf(flags.ext) : [options.extname || '.art'];
    const minifies = flags.minify ?? Boolean(options.minimize && !options.debug);
    const over: Options = {
      // The command must see each error, and its output must not depend on NODE_ENV.
      bail: true,
      debug: false,
      minimize: minifies && !flags['no-minify'],
      extname: flags.ext ? extensions[0] : options.extname,
      encoding: flags.encoding ?? options.encoding,
    };
    return {
      engine: createEngine({ ...options, ...over }),
      file,
      roots: options.root === undefined ? undefined : [options.root].flat(),
      extensions,
      sources: { config: configWithImports, module: module?.specifier },
    };
  }
}

/** `--ext html,art --ext .tpl` */
function extensionsOf(flag: readonly string[]): string[] {
  return flag.flatMap((list) => list.split(',')).map((extension) => extension.trim().replace(/^\.?/, '.'));
}

function asUsageError(error: unknown): never {
  throw error instanceof TemplateError ? new UsageError(error.message) : error;
}
