// The code of each module that the plugin gives a bundler.
import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { type TemplateFacts } from '@onca/node';
import {
  Project,
  computesName,
  findAsync,
  findStreaming,
  findTemplates,
  generateImports,
  generateIndex,
  isCommonJs,
} from '@onca/node/internal';
import { unknownFilter } from '@onca/runtime/internal';
import type { SourceMapCompact } from 'unplugin';
import { Assets } from './assets.js';
import { toEsModule } from './commonjs.js';
import { idOfPath, IMPORTS_ID, INDEX_ID, pathOfId, VIEWS_ID } from './ids.js';
import type { Setup } from './setup.js';

export interface Reporter {
  /** The module must be made again when this file changes. */
  watch(file: string): void;
  /** It must be made again when this file is created. */
  watchMissing(file: string): void;
  warn(message: string): void;
}

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

export class Modules {
  private project: Project;
  private listed: string[] | undefined;

  constructor(readonly setup: Setup) {
    this.project = new Project(setup.engine, setup.roots, true);
  }

  /** Files may have changed. */
  forget(): void {
    this.project = new Project(this.setup.engine, this.setup.roots, true);
    this.listed = undefined;
  }

  async load(id: string, reporter: Reporter): Promise<{ code: string; map?: SourceMapCompact }> {
    const { project, runtime, config, importsModule, files } = this.setup;
    // A bundler may keep a module between its runs.
    for (const file of files) reporter.watch(file);
    if (id === INDEX_ID || id === VIEWS_ID) return { code: this.index(id === VIEWS_ID) };
    if (id === IMPORTS_ID) {
      const from = {
        runtime,
        config: this.idOfScript(config!),
        module: importsModule && this.idOfScript(importsModule),
      };
      return { code: generateImports(from, 'esm') };
    }
    const view = pathOfId('view', id);
    if (view !== undefined) return this.template(resolve(project.folder, view), reporter, true);
    const script = pathOfId('commonjs', id);
    if (script === undefined) return this.template(resolve(project.folder, pathOfId('file', id) ?? id), reporter);
    const converted = await toEsModule(resolve(project.folder, script), project.folder);
    for (const file of converted.files) reporter.watch(file);
    return { code: converted.code };
  }

  private template(filename: string, reporter: Reporter, forEngine = false): { code: string; map: SourceMapCompact } {
    const { engine, runtime, config, importsModule } = this.setup;
    reporter.watch(filename);
    const assets = this.setup.assets && new Assets(filename, this.setup.assets);
    const rules = assets && [...engine.defaults.rules, assets.rule];
    const facts = engine.analyze({ filename, rules });

    // So that making a missing file mends the build.
    for (const use of [...facts.includes, ...facts.layouts])
      if (use.filename === undefined) for (const path of use.tried) reporter.watchMissing(path);
    // Whether this one is async depends on all that it reaches.
    const reached = this.reachedFrom(facts);
    for (const other of reached) reporter.watch(other.filename);
    for (const { name, members = [], isKnown, line, column } of facts.filters) {
      if (isKnown) continue;
      const reason = unknownFilter([name, ...members].join('.'), Object.keys(engine.defaults.imports));
      reporter.warn(`${filename}:${line}:${column} ${reason}`);
    }
    for (const url of assets?.missing ?? [])
      reporter.warn(`${filename}: there is no file ${url}, so that URL stays as it is`);

    const { code, map } = engine.precompile(facts.source, {
      filename,
      rules,
      format: 'esm',
      async: findAsync(reached).has(filename),
      streams: findStreaming(reached).has(filename),
      runtimeModule: withSlashes(runtime),
      importsModule: config ? IMPORTS_ID : importsModule && this.idOfScript(importsModule),
      valueModules: assets?.files,
      forEngine,
      indexModule: forEngine ? VIEWS_ID : INDEX_ID,
      moduleOf: (other) => this.idOf(other, forEngine),
      sourcePath: withSlashes(filename),
    });
    return { code, map: JSON.parse(map) as SourceMapCompact };
  }

  /** Every template in the roots, for computed names or for an engine. */
  private index(forEngine: boolean): string {
    const { roots } = this.setup;
    const rows = roots.toReversed().flatMap((root) =>
      this.templatesIn(root).flatMap((file) =>
        // A relative name is resolved from the first root.
        [root, roots[0]!].map((from) => [withSlashes(relative(from, file)), this.idOf(file, forEngine)] as const),
      ),
    );
    return generateIndex(new Map(rows), 'esm');
  }

  private idOf(filename: string, forEngine: boolean): string {
    if (forEngine) return idOfPath('view', relative(this.setup.project.folder, filename));
    // In an id, these two would start a query or a fragment.
    const isPlain = filename.endsWith('.art') && !/[?#]/.test(filename);
    return isPlain ? withSlashes(filename) : idOfPath('file', relative(this.setup.project.folder, filename));
  }

  private idOfScript(file: string): string {
    const { folder, isServed } = this.setup.project;
    return isServed && isCommonJs(file) ? idOfPath('commonjs', relative(folder, file)) : file;
  }

  /** A broken template is left out, since it is reported when it is loaded itself. A computed name may reach any. */
  private reachedFrom(first: TemplateFacts): TemplateFacts[] {
    const walk = (others: readonly string[]): TemplateFacts[] => {
      const uses = [...first.includes, ...first.layouts, ...others.map((filename) => ({ filename }))];
      return [first, ...this.project.walkFrom(uses, true)].filter((facts) => facts !== undefined);
    };
    const named = walk([]);
    if (!named.some(computesName)) return named;
    return walk((this.listed ??= this.setup.roots.flatMap((root) => this.templatesIn(root))));
  }

  private templatesIn(root: string): string[] {
    return existsSync(root) ? findTemplates(root, ['.art', this.setup.engine.defaults.extname || '.art']) : [];
  }
}
