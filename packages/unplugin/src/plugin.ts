import { existsSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { TemplateError } from '@onca/node';
import { createUnplugin, type UnpluginOptions } from 'unplugin';
import { idOfPath, VIRTUAL } from './ids.js';
import { Modules } from './modules.js';
import type { PluginOptions } from './options.js';
import { readOptions, setUp, type Project } from './setup.js';

function createPlugin(options: PluginOptions = {}): UnpluginOptions {
  const project: Project = { folder: process.cwd(), isProduction: process.env.NODE_ENV === 'production' };
  // Both wait for the first module, by when the bundler has told of the project.
  let extname: string | undefined;
  let modules: Promise<Modules> | undefined;
  const forget = async (): Promise<void> => (await modules?.catch(() => (modules = undefined)))?.forget();
  const readCompiler = ({ context, options }: { context: string; options: { mode?: string } }): void => {
    Object.assign(project, { folder: context, isProduction: (options.mode ?? 'production') === 'production' });
  };

  return {
    name: 'onca',
    // Before Vite's own plugins, which would resolve an .html template as a page.
    enforce: 'pre',
    vite: { configResolved: ({ root, isProduction }) => void Object.assign(project, { folder: root, isProduction }) },
    webpack: readCompiler,
    rspack: readCompiler,
    esbuild: { config: ({ absWorkingDir }) => void (project.folder = absWorkingDir ?? project.folder), loader: 'js' },
    buildStart: forget,
    watchChange: () => void forget(),

    resolveId(id, importer) {
      if (VIRTUAL.test(id)) return id;
      // Only what a module imports, since with `.html` for the extension, Vite's entry is no template.
      if (!importer || id.endsWith('.art') || !(id.startsWith('.') || isAbsolute(id))) return undefined;
      extname ??= readOptions(options, project.folder).options.extname || '.art';
      const file = resolve(dirname(importer), id);
      return id.endsWith(extname) && existsSync(file) ? idOfPath(relative(project.folder, file)) : undefined;
    },
    load: {
      filter: { id: [VIRTUAL, /\.art$/] },
      async handler(id) {
        try {
          modules ??= setUp(options, project).then((setup) => new Modules(setup));
          return (await modules).load(id, {
            watch: (file) => this.addWatchFile(file),
            warn: (text) => this.warn(text),
          });
        } catch (error) {
          if (!(error instanceof TemplateError)) throw error;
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
