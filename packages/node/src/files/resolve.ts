import { existsSync } from 'node:fs';
import { dirname, extname, resolve, sep } from 'node:path';
import type { ResolvedOptions } from '../options/types.js';
import { wrongArgument } from '../options/validate.js';

type PathOptions = Pick<ResolvedOptions, 'root' | 'extname' | 'filename'>;

const RELATIVE = sep === '\\' ? /^\.+[\\/]/ : /^\.+\//;

/** The default `resolveFilename`. With several roots, it gives the first path that exists. */
export function resolveFilename(name: string, options: PathOptions): string {
  const paths = pathsOf(name, options);
  return (paths.length > 1 ? paths.find((path) => existsSync(path)) : undefined) ?? paths[0]!;
}

/** The files that a name may mean, in the order to try them. `options.filename` is the template that uses the name. */
export function candidatesOf(name: string, options: ResolvedOptions, resolved?: string): string[] {
  const paths =
    options.resolveFilename === resolveFilename ? pathsOf(name, options) : [resolved ?? callResolver(name, options)];
  // What looks like an extension may be part of the name, as in `mail.en`.
  return paths.flatMap((path) =>
    path.endsWith(options.extname) || !extname(path) ? path : [path, path + options.extname],
  );
}

export function callResolver(name: string, options: ResolvedOptions): string {
  const path: unknown = options.resolveFilename(name, options);
  if (typeof path !== 'string') throw wrongArgument(`what resolveFilename returns for '${name}'`, 'a string', path);
  return path;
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
