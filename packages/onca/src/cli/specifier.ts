import { existsSync } from 'node:fs';
import nativePaths, { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { UsageError } from './command.js';

/** What a specifier without an ending may mean, each with the ending that TypeScript wants for it in any module. */
const ENDINGS = ['.ts', '.tsx', '.d.ts', '.js', '/index.ts', '/index.tsx', '/index.d.ts', '/index.js'].map(
  (found) => [found, found.replace(/\..*/, '.js')] as const,
);

/** How one file imports another, or a package. */
export function specifier(from: string, to: string, paths = nativePaths): string {
  if (!paths.isAbsolute(to)) return to;
  const way = paths.relative(paths.dirname(from), to).replaceAll(paths.sep, '/');
  if (paths.isAbsolute(way))
    throw new UsageError(
      `no relative path leads from ${paths.dirname(from)} to ${to}: write to a folder on the same drive`,
    );
  return way.startsWith('../') ? way : `./${way}`;
}

/** How the file `from` imports what a template's `@import` has written. */
export function typeSpecifier(from: string, written: string, template: string): string {
  if (!/^\.\.?(?:\/|$)/.test(written)) return written;
  const path = resolve(dirname(template), written);
  return specifier(from, path + (ENDINGS.find(([found]) => existsSync(path + found))?.[1] ?? ''));
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
