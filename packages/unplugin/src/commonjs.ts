// Vite's dev server converts CommonJS only within packages. So a project's own module of imports is converted here, by Vite's build.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as vite from 'vite';

/** One ES module whose default export is the file's `exports`, and the files that went into it. */
export async function toEsModule(file: string, root: string): Promise<{ code: string; files: string[] }> {
  const { build } = (await import(
    pathToFileURL(createRequire(join(root, 'app.js')).resolve('vite')).href
  )) as typeof vite;
  const [{ output }] = (await build({
    root,
    configFile: false,
    logLevel: 'silent',
    mode: 'development',
    build: {
      write: false,
      minify: false,
      lib: { entry: file, formats: ['es'], fileName: 'imports' },
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- Vite 7 and earlier need it
      commonjsOptions: { include: /./ },
    },
  })) as unknown as [{ output: [{ code: string; moduleIds: string[] }] }];
  return { code: output[0].code, files: output[0].moduleIds.filter((id) => !id.startsWith('\0')) };
}
