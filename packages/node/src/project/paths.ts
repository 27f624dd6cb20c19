import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { nativeRequire } from '../files/native-require.js';

/** A folder, and each one above it. */
export function foldersAbove(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersAbove(dirname(folder))];
}

/** A path as short as it can be while a terminal still opens it. */
export function shown(path: string): string {
  if (!isAbsolute(path)) return path;
  const way = relative('', path);
  return way.startsWith('..') || isAbsolute(way) ? path : way || '.';
}

/**
 * The module that a user has named: a file from `folder`, or else a package. It throws if there is neither.
 * `specifier` is what other modules should import it by.
 */
export function findModule(name: string, folder: string): { file: string; specifier: string } {
  const require = nativeRequire(resolve(folder, 'onca.js'));
  const path = resolve(folder, name);
  // As in an import, a TypeScript file may be named without its ending, or with that of the file that is built from it.
  for (const candidate of [path, path.replace(/\.([cm]?)js$|$/, '.$1ts'), join(path, 'index.ts')]) {
    try {
      const file = require.resolve(candidate);
      return { file, specifier: file };
    } catch {
      continue;
    }
  }
  return { file: require.resolve(name), specifier: name };
}
