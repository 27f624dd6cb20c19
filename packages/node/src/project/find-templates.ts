import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The templates in and below a folder, sorted. Hidden entries and `node_modules` are passed over. */
export function findTemplates(folder: string, extensions: readonly string[], above: readonly string[] = []): string[] {
  const real = realpathSync.native(folder);
  // A symlink may lead back up.
  if (above.includes(real)) return [];
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const path = join(folder, entry.name);
    const isFolder = entry.isSymbolicLink() ? isLinkToFolder(path) : entry.isDirectory();
    if (isFolder) return findTemplates(path, extensions, [...above, real]);
    return extensions.some((extension) => entry.name.endsWith(extension)) ? [path] : [];
  });
}

function isLinkToFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
