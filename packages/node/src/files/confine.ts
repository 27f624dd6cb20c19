import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { TemplateError } from '@onca/runtime';
import type { ResolvedOptions } from '../options/types.js';
import { rootsOf } from './resolve.js';

/** The one check for every name that is computed at render time. It comes before any look at whether the file exists. */
export function checkConfined(name: string, filename: string, options: ResolvedOptions): void {
  const roots = rootsOf(options);
  if (!options.confine || roots.includes('/')) return;
  const real = realPathOf(resolve(filename));
  if (roots.some((root) => contains(realPathOf(resolve(root)), real))) return;
  const reason =
    `the template name '${name}' leads outside the root ${roots.join(', ')}. ` +
    'A name that is computed at render time must stay inside it: write the name as a literal, or set confine to false';
  throw new TemplateError('outside-root', reason);
}

function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Resolves the symlinks in as much of the path as exists: a replaced loader may serve files that do not. */
function realPathOf(path: string): string {
  const missing: string[] = [];
  // No path that long exists, and trying each of its parents would take quadratic time.
  for (let existing = path; path.length <= 32767 && existing !== dirname(existing); existing = dirname(existing)) {
    try {
      return join(realpathSync.native(existing), ...missing);
    } catch {
      missing.unshift(basename(existing));
    }
  }
  return path;
}
