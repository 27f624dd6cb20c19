// The engine for each template of the editor, as its onca.config.js describes it.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createEngine, type Config, type Engine } from '@onca/node';
import { findConfig, findModule, foldersAbove, optionsOf, Project, whyNotLoaded } from '@onca/node/internal';
import { importsOf, type Imports } from '@onca/runtime/internal';
import type { Modules } from '../virtual/to-typescript.js';

export interface Setup {
  engine: Engine;
  roots: string[] | undefined;
  modules: Modules;
  /** Why the configuration could not be used, if it could not. The engine then has the default options. */
  problem: string | undefined;
}

export class Workspace {
  /** By `keyOf`. */
  private readonly setups = new Map<string, Promise<Setup>>();
  private readonly ready = new Map<string, Setup>();
  /** The files that the setups were loaded from, with the times at which they were last changed. */
  private readonly loaded = new Map<string, number | undefined>();
  private version = 0;

  /** `textOf` gives a file's text while it is open in the editor. */
  constructor(private readonly textOf: (filename: string) => string | undefined) {}

  /** Whether a configuration, or its module of imports, has changed on disk. */
  get isStale(): boolean {
    return [...this.loaded].some(([file, time]) => timeOf(file) !== time);
  }

  load(filename: string): Promise<Setup> {
    const key = keyOf(filename);
    let setup = this.setups.get(key);
    if (!setup) {
      setup = this.read(dirname(filename)).then((result) => (this.ready.set(key, result), result));
      this.setups.set(key, setup);
    }
    return setup;
  }

  /** For a file that was only reached from another, whose own configuration may not be loaded. */
  setupOf(filename: string): Setup {
    return this.ready.get(keyOf(filename)) ?? this.ready.values().next().value!;
  }

  /** A fresh view of the templates around one. Without a root, a name is looked up in each folder above it. */
  projectOf(filename: string): Project {
    const { engine, roots, modules } = this.setupOf(filename);
    const knowsImports = (modules.config ?? modules.module) !== undefined;
    return new Project(engine, roots ?? foldersAbove(dirname(filename)), knowsImports);
  }

  isTemplate(filename: string): boolean {
    return ['.art', this.setupOf(filename).engine.defaults.extname || '.art'].includes(extname(filename));
  }

  /** The next `load` reads the files again. */
  forget(): void {
    const { cache } = createRequire(__filename);
    for (const file of Object.keys(cache)) {
      const isUsers = [...this.loaded.keys()].some((loaded) => file.startsWith(dirname(loaded) + sep));
      if (isUsers && !file.includes(`${sep}node_modules${sep}`)) Reflect.deleteProperty(cache, file);
    }
    this.version++;
    this.setups.clear();
    this.loaded.clear();
  }

  private async read(folder: string): Promise<Setup> {
    try {
      const file = findConfig(folder);
      if (file === undefined) return this.setupWith({}, {});
      const options = optionsOf(await this.import(file), file);
      const module = options.importsModule === undefined ? undefined : findModule(options.importsModule, dirname(file));
      const imports = { ...options.imports, ...(module && importsOf(await this.import(module.file))) };
      return this.setupWith({ ...options, imports }, { config: options.imports && file, module: module?.specifier });
    } catch (error) {
      return { ...this.setupWith({}, {}), problem: `the configuration cannot be used: ${whyNotLoaded(error)}` };
    }
  }

  private async import(file: string): Promise<Imports> {
    this.loaded.set(file, timeOf(file));
    return (await import(`${pathToFileURL(file).href}?version=${this.version}`)) as Imports;
  }

  private setupWith(options: Config, modules: Modules): Setup {
    const engine = createEngine({ ...options, bail: true, debug: true });
    const { loader } = engine.defaults;
    engine.defaults.loader = (filename, given) => this.textOf(filename) ?? loader(filename, given);
    return {
      engine,
      roots: options.root === undefined ? undefined : [options.root].flat(),
      modules,
      problem: undefined,
    };
  }
}

/** A template's configuration file, or '' if it has none. Where that cannot be told, its folder, and `read` says why. */
function keyOf(filename: string): string {
  try {
    return findConfig(dirname(filename)) ?? '';
  } catch {
    return dirname(filename);
  }
}

function timeOf(file: string): number | undefined {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs;
}
