// Volar's own projects use a tsconfig.json only for the files that it includes, and views seldom are among them.
// Here a template is under the nearest one, as it is for `onca check`.
import { dirname } from 'node:path';
import { provider } from '@volar/language-server/lib/fileSystemProviders/node.js';
import {
  createTypeScriptLS,
  type TypeScriptProjectLS,
} from '@volar/language-server/lib/project/typescriptProjectLs.js';
import {
  createLanguageServiceEnvironment,
  createUriConverter,
  type LanguageServer,
  type LanguageServerProject,
} from '@volar/language-server/node.js';
import type { LanguageService } from '@volar/language-service';
import ts from 'typescript';
import { URI } from 'vscode-uri';
import { Tsconfigs, type Tsconfig } from '../check/tsconfig.js';
import { hasChangedSince, hasMovedNames, hasUnresolvedImports, isSettingsFile } from './changes.js';
import { languagePlugin } from './language.js';
import type { Workspace } from './workspace.js';

export class Projects implements LanguageServerProject {
  private server!: LanguageServer;
  private created = 0;
  /** How often the lists of files have been read again. */
  private listings = 0;
  /** When the files were last read or compared. */
  private lookedAt = Date.now();
  private tsconfigs = new Tsconfigs();
  private readonly byTsconfig = new Map<string | undefined, Promise<TypeScriptProjectLS>>();
  private readonly problems = new Map<string | undefined, string>();

  constructor(private readonly workspace: Workspace) {}

  setup(server: LanguageServer): void {
    this.server = server;
  }

  async getLanguageService({ fsPath }: URI): Promise<LanguageService> {
    if (this.workspace.isStale) this.reload();
    await this.workspace.load(fsPath);
    const tsconfig = this.tsconfigs.find(fsPath);
    const project = this.byTsconfig.get(tsconfig) ?? this.create(tsconfig, dirname(tsconfig ?? fsPath));
    this.byTsconfig.set(tsconfig, project);
    return (await project).languageService;
  }

  async getExistingLanguageServices(): Promise<LanguageService[]> {
    return (await Promise.all(this.byTsconfig.values())).map(({ languageService }) => languageService);
  }

  reload(): void {
    for (const project of this.byTsconfig.values()) void project.then((old) => old.dispose());
    this.byTsconfig.clear();
    this.problems.clear();
    this.workspace.forget();
    this.tsconfigs = new Tsconfigs();
    this.lookedAt = Date.now();
  }

  /** Takes in the changes that the editor reports. `listed` are the files among them that are new or gone. */
  async takeChanges(files: readonly string[], listed: readonly string[]): Promise<void> {
    const isSetting = (file: string): boolean => isSettingsFile(file) || this.tsconfigs.sources.has(file);
    if (files.some(isSetting)) return this.reload();
    if (listed.length > 0) await this.takeNewFiles(listed.some((file) => /\.(?:[cm]?[jt]sx?|json)$/.test(file)));
  }

  /** For an editor that reports no changes. */
  async lookForChanges(): Promise<void> {
    const isOpen = (file: string): boolean => this.server.documents.get(URI.file(file)) !== undefined;
    const since = this.lookedAt;
    this.lookedAt = Date.now();
    const services = await this.getExistingLanguageServices();
    const hasChanged = services.some((service) => hasChangedSince(since, service, this.tsconfigs.sources, isOpen));
    if (hasChanged) this.reload();
    else await this.takeNewFiles(true);
  }

  /** Why a template's tsconfig.json is not used, if it is not. */
  problemOf(filename: string): string | undefined {
    return this.problems.get(this.tsconfigs.find(filename));
  }

  private async takeNewFiles(mayBeModules: boolean): Promise<void> {
    if (mayBeModules) {
      this.tsconfigs = new Tsconfigs();
      this.listings++;
    }
    const services = await this.getExistingLanguageServices();
    const isOutdated = (service: LanguageService): boolean =>
      hasMovedNames(service, this.workspace) || (mayBeModules && hasUnresolvedImports(service));
    if (services.some(isOutdated)) this.reload();
  }

  private create(tsconfig: string | undefined, folder: string): Promise<TypeScriptProjectLS> {
    const { server, workspace } = this;
    const generation = ++this.created;
    server.connection.console.log(`Building the project of ${tsconfig ?? 'the templates without a tsconfig.json'}`);
    const { options } = this.read(tsconfig);
    const converter = createUriConverter([URI.file(folder)]);
    const environment = {
      ...createLanguageServiceEnvironment(server, [URI.file(folder)]),
      // The server's own file system keeps what it has read until the editor reports a change, and not all editors do.
      fs: provider,
      // A tag cannot import.
      getConfiguration: <T>(section: string) =>
        Promise.resolve((section === 'typescript' ? { suggest: { autoImports: false } } : undefined) as T),
    };
    return createTypeScriptLS(
      ts,
      undefined,
      {},
      server,
      environment,
      URI.file(folder),
      converter,
      ({ projectHost }) => {
        const versionOfFiles = projectHost.getProjectVersion!.bind(projectHost);
        projectHost.getProjectVersion = () => `${this.listings} ${versionOfFiles()}`;
        projectHost.getCompilationSettings = () => options;
        projectHost.getScriptFileNames = () => [
          ...this.read(tsconfig).fileNames,
          ...server.documents
            .all()
            .map(({ uri }) => URI.parse(uri))
            .filter(({ fsPath }) => this.tsconfigs.find(fsPath) === tsconfig)
            .map((uri) => converter.asFileName(uri)),
        ];
        return {
          languagePlugins: [languagePlugin(workspace)],
          // Projects share their parsed files by version, and each counts its versions from 0.
          setup({ project }) {
            const host = project.typescript!.languageServiceHost;
            const versionOf = host.getScriptVersion.bind(host);
            host.getScriptVersion = (filename) => `${generation} ${versionOf(filename)}`;
          },
        };
      },
    );
  }

  private read(tsconfig: string | undefined): Tsconfig {
    try {
      return this.tsconfigs.read(tsconfig);
    } catch (error) {
      this.problems.set(tsconfig, (error as Error).message);
      return this.tsconfigs.read(undefined);
    }
  }
}
