import { realpathSync } from 'node:fs';
import { basename, dirname, join, posix, resolve, sep, win32 } from 'node:path';
import { TemplateError } from '@onca/runtime';
import type { ResolvedOptions } from '@onca/engine';
import { rootsOf } from './resolve.js';

const NATIVE = sep === '/' ? posix : win32;

/** The one check for every name that is computed at render time: of the name alone, and then of each file it may mean. */
export function checkConfined(name: string, options: ResolvedOptions, filename?: string): void {
  const roots = rootsOf(options);
  if (!options.confine || roots.includes('/')) return;
  if (filename === undefined ? !isForeignShare(name, roots) : isInside(filename, roots)) return;
  const reason =
    `the template name '${name}' leads outside the root ${roots.join(', ')}. ` +
    'A name that is computed at render time must stay inside it: write the name as a literal, or set confine to false';
  throw new TemplateError('outside-root', reason);
}

/** Any look at `\\host\share`, even to resolve its links, makes Windows send the user's credentials to that host. */
function isForeignShare(name: string, roots: readonly string[]): boolean {
  if (!/^[\\/]{2}/.test(name)) return false;
  // Elsewhere, `//views/page` is a path like any other.
  const rules = name.startsWith('//') ? NATIVE : win32;
  return !roots.some((root) => contains(resolve(root), name, rules));
}

/** It comes before any look at whether the file exists. */
function isInside(filename: string, roots: readonly string[]): boolean {
  const real = realPathOf(resolve(filename));
  return roots.some((root) => contains(realPathOf(resolve(root)), real));
}

function contains(folder: string, file: string, rules = NATIVE): boolean {
  const way = rules.relative(folder, file);
  return way !== '..' && !way.startsWith(`..${rules.sep}`) && !rules.isAbsolute(way);
}

/** Resolves the symlinks in as much of the path as exists: a replaced loader may serve files that do not. */
function realPathOf(file: string): string {
  const missing: string[] = [];
  // No path that long exists, and trying each of its parents would take quadratic time.
  for (let existing = file; file.length <= 32767 && existing !== dirname(existing); existing = dirname(existing)) {
    try {
      return join(realpathSync.native(existing), ...missing);
    } catch {
      missing.unshift(basename(existing));
    }
  }
  return file;
}
