import { existsSync } from 'node:fs';
import { dirname, extname, resolve, sep } from 'node:path';
import type { ResolvedOptions } from '@onca/engine';

type PathOptions = Pick<ResolvedOptions, 'root' | 'extname' | 'filename'>;

const RELATIVE = sep === '\\' ? /^\.+[\\/]/ : /^\.+\//;

/** The default `resolveFilename`. With several roots, it gives the first path that exists. */
export function resolveFilename(name: string, options: PathOptions): string {
  const paths = pathsOf(name, options);
  return (paths.length > 1 ? paths.find((path) => existsSync(path)) : undefined) ?? paths[0]!;
}

/** The files that a name may mean, in the order to try them. `options.filename` is the template that uses the name. */
export function candidatesOf(name: string, options: ResolvedOptions, resolved: string | undefined): string[] {
  const paths = resolved === undefined ? pathsOf(name, options) : [resolved];
  // What looks like an extension may be part of the name, as in `mail.en`.
  return paths.flatMap((path) =>
    path.endsWith(options.extname) || !extname(path) ? path : [path, path + options.extname],
  );
}

export function rootsOf({ root }: Pick<ResolvedOptions, 'root'>): string[] {
  return typeof root === 'string' ? [root] : root;
}

function pathsOf(name: string, options: PathOptions): string[] {
  const { filename } = options;
  const folders = RELATIVE.test(name) && filename && filename !== name ? [dirname(filename)] : rootsOf(options);
  const paths = folders
    .map((folder) => resolve(folder, name))
    .map((path) => (extname(path) ? path : path + options.extname));
  return [...new Set(paths)];
}
