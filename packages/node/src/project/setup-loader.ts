// How the command, the bundler plugin and the language server load a project's configuration and its module of imports.
import { realpathSync, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { importsOf, TemplateError, type Imports } from '@onca/runtime/internal';
import { nativeRequire } from '../files/native-require.js';
import { optionsOf, unusableConfig, whyNotLoaded, type ConfigOptions } from './config.js';
import { findModule, shown } from './paths.js';
import { isCommonJs, isTypeScript, typeScriptLoaderFor } from './module-kinds.js';

/** A module of imports that a tool's own flag or option names, in place of the configuration's. */
export interface GivenModule {
  name: string;
  /** The folder that the name is taken from. */
  folder: string;
  /** The flag or option, for an error to name. */
  setting: string;
}

export interface LoadedSetup {
  /** Its `imports` are the configuration's, with the module's over them. */
  options: ConfigOptions;
  /** The configuration's file, if it has imports of its own. */
  configWithImports: string | undefined;
  module: { file: string; specifier: string } | undefined;
}

export interface SetupLoader {
  /** It throws a TemplateError that names the file or the setting at fault. */
  load(config: string | undefined, given?: GivenModule): Promise<LoadedSetup>;
  /** The files that have been loaded, or have failed to load. */
  files(): string[];
  /** Whether one of those has changed on disk. */
  isStale(): boolean;
  /** The next `load` runs the files again. */
  forget(): void;
}

/** `importUrl` is the caller's `import()`. Here, bundlers would warn of it in every program that holds the engine. */
export function createSetupLoader(importUrl: (url: string) => Promise<unknown>): SetupLoader {
  const times = new Map<string, number | undefined>();
  const { cache } = nativeRequire(__filename);
  let generation = 0;

  function importFile(file: string): unknown {
    const time = timeOf(file);
    times.set(file, time);
    if (isTypeScript(file)) return typeScriptLoaderFor(file).import(file);
    // Node keeps an ES module by its URL, and CommonJS by its real path.
    if (!isCommonJs(file)) return importUrl(`${pathToFileURL(file).href}?version=${generation}-${time ?? 0}`);
    Reflect.deleteProperty(cache, realpathSync(file));
    return nativeRequire(file)(file);
  }

  async function readConfig(file: string): Promise<ConfigOptions> {
    try {
      return optionsOf(await importFile(file), file);
    } catch (error) {
      throw unusableConfig(file, error);
    }
  }

  return {
    async load(config, given) {
      const options = config === undefined ? {} : await readConfig(config);
      const configWithImports = options.imports && config;
      const named = given ?? moduleNamedIn(options, config);
      if (!named) return { options, configWithImports, module: undefined };
      try {
        const module = findModule(named.name, named.folder);
        const imports = { ...options.imports, ...importsOf((await importFile(module.file)) as Imports) };
        return { options: { ...options, imports }, configWithImports, module };
      } catch (cause) {
        const reason = `${named.setting} ${shown(named.name)} cannot be loaded: ${whyNotLoaded(cause)}`;
        throw new TemplateError('invalid-option', reason, { cause });
      }
    },
    files: () => [...times.keys()],
    isStale: () => [...times].some(([file, time]) => timeOf(file) !== time),
    forget() {
      // What those files have required may have changed too.
      const folders = [...times.keys()].flatMap((file) => realFolderOf(file) ?? []);
      for (const file of Object.keys(cache)) {
        const isUsers = folders.some((folder) => file.startsWith(folder + sep));
        if (isUsers && !file.includes(`${sep}node_modules${sep}`)) Reflect.deleteProperty(cache, file);
      }
      generation++;
      times.clear();
    },
  };
}

function moduleNamedIn({ importsModule: name }: ConfigOptions, config: string | undefined): GivenModule | undefined {
  if (name === undefined || config === undefined) return undefined;
  return { name, folder: dirname(config), setting: `in ${shown(config)}, importsModule` };
}

function realFolderOf(file: string): string | undefined {
  return timeOf(file) === undefined ? undefined : dirname(realpathSync(file));
}

function timeOf(file: string): number | undefined {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs;
}
