import { existsSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { TemplateError } from '@onca/node';
import { createSetupLoader } from '@onca/node/internal';
import { createUnplugin, type UnpluginOptions } from 'unplugin';
import { idOfPath, VIEWS_ID, VIEWS_NAME, VIRTUAL } from './ids.js';
import { Modules } from './modules.js';
import type { PluginOptions } from './options.js';
import { setUp, type Project } from './setup.js';
import { joinCache, type Compiler } from './webpack-cache.js';

function createPlugin(options: PluginOptions = {}): UnpluginOptions {
  const project: Project = {
    folder: process.cwd(),
    isProduction: process.env.NODE_ENV === 'production',
    isServed: false,
  };
  const loader = createSetupLoader((url) => import(url));
  /** The files that a template has named in vain. */
  const missing = new Set<string>();
  let current: Promise<Modules> | undefined;

  // Not before the first module, by when the bundler has told of the project.
  const getModules = (): Promise<Modules> => {
    if (loader.isStale()) {
      loader.forget();
      current = undefined;
    }
    return (current ??= setUp(options, project, loader).then((setup) => new Modules(setup)));
  };
  const forget = async (): Promise<void> => (await current?.catch(() => (current = undefined)))?.forget();
  const readCompiler = ({ context, options }: { context: string; options: { mode?: string } }): void => {
    Object.assign(project, { folder: context, isProduction: (options.mode ?? 'production') === 'production' });
  };

  return {
    name: 'onca',
    // Before Vite's own plugins, which would resolve an .html template as a page.
    enforce: 'pre',
    vite: {
      // Otherwise a server's build leaves the import to Node.
      config: () => ({ ssr: { noExternal: ['@onca/unplugin'] } }),
      configResolved({ root, isProduction, command }) {
        Object.assign(project, { folder: root, isProduction, isServed: command === 'serve' });
      },
      // A module that has failed is not in Vite's graph, so Vite would not ask for it again.
      configureServer({ watcher, moduleGraph, ws }) {
        watcher.on('add', (file) => {
          if (!missing.delete(file)) return;
          moduleGraph.invalidateAll();
          void forget().then(() => ws.send({ type: 'full-reload' }));
        });
      },
    },
    webpack(compiler: Compiler & Parameters<typeof readCompiler>[0]) {
      readCompiler(compiler);
      joinCache(compiler, options);
    },
    rspack: readCompiler,
    esbuild: { config: ({ absWorkingDir }) => void (project.folder = absWorkingDir ?? project.folder), loader: 'js' },
    buildStart: forget,
    watchChange: () => void forget(),

    async resolveId(id, importer) {
      if (VIRTUAL.test(id)) return id;
      if (id === VIEWS_NAME) return VIEWS_ID;
      // Only what a module imports, since with `.html` for the extension, Vite's entry is no template.
      if (!importer || id.endsWith('.art') || !(id.startsWith('.') || isAbsolute(id))) return undefined;
      if (/\.[cm]?[jt]sx?$/.test(id)) return undefined;
      const extname = (await getModules()).setup.engine.defaults.extname || '.art';
      const file = resolve(dirname(importer), id);
      return id.endsWith(extname) && existsSync(file) ? idOfPath('file', relative(project.folder, file)) : undefined;
    },
    load: {
      filter: { id: [VIRTUAL, /\.art$/] },
      async handler(id) {
        const watch = (file: string): void => this.addWatchFile(file);
        const watchMissing = (file: string): void => (missing.add(file), watch(file));
        try {
          return await (await getModules()).load(id, { watch, watchMissing, warn: (text) => this.warn(text) });
        } catch (error) {
          if (!(error instanceof TemplateError)) throw error;
          loader.files().forEach(watch);
          const { message, filename: file, line, column = 1 } = error;
          this.error({ message, id: file, loc: line === undefined ? undefined : { file, line, column: column - 1 } });
          // Only some bundlers stop at `error`.
          return `throw new Error(${JSON.stringify(message)});\nexport default undefined;\n`;
        }
      },
    },
  };
}

export const unplugin = createUnplugin<PluginOptions | undefined, false>(createPlugin);
