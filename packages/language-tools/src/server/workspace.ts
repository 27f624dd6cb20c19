// The engine for each template of the editor, as its onca.config.js describes it.
import { dirname, extname } from 'node:path';
import { createEngine, TemplateError, type Config, type Engine } from '@onca/node';
import { createSetupLoader, findConfig, foldersAbove, Project } from '@onca/node/internal';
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
  private readonly loader = createSetupLoader((url) => import(url));

  /** `textOf` gives a file's text while it is open in the editor. */
  constructor(private readonly textOf: (filename: string) => string | undefined) {}

  /** Whether a configuration, or its module of imports, has changed on disk. */
  get isStale(): boolean {
    return this.loader.isStale();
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
    this.loader.forget();
    this.setups.clear();
  }

  private async read(folder: string): Promise<Setup> {
    try {
      const { options, configWithImports, module } = await this.loader.load(findConfig(folder));
      return this.setupWith(options, { config: configWithImports, module: module?.specifier });
    } catch (error) {
      return { ...this.setupWith({}, {}), problem: error instanceof TemplateError ? error.reason : String(error) };
    }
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
