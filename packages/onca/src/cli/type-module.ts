import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** What a specifier without an ending may mean, each with the ending that TypeScript wants for it in any module. */
const ENDINGS = ['.ts', '.tsx', '.d.ts', '.js', '/index.ts', '/index.tsx', '/index.d.ts', '/index.js'].map(
  (found) => [found, found.replace(/\..*/, '.js')] as const,
);

/** What a template's `@import` names: a package as it is written, or the whole path of a file. */
export function typeModule(specifier: string, template: string): string {
  if (!/^\.\.?(?:\/|$)/.test(specifier)) return specifier;
  const path = resolve(dirname(template), specifier);
  return path + (ENDINGS.find(([found]) => existsSync(path + found))?.[1] ?? '');
}
