import { dirname, join, sep } from 'node:path';
import { statSync } from 'node:fs';
import { splitFragment } from '@onca/runtime/internal';
import { foldersAbove, shown } from '../paths.js';

/** For a name that was not found: a root in which it is, above the template or among the checked ones. */
export function suggestRoot(name: string, from: string, extname: string, checked: Iterable<string>): string {
  if (/^\.*[\\/]/.test(name)) return '';
  const written = join(splitFragment(name)?.template ?? name);
  const paths = [written, written + extname];
  const others = [...checked].flatMap((file) =>
    paths.filter((path) => file.endsWith(sep + path)).map((path) => file.slice(0, -path.length - 1)),
  );
  const root = [...foldersAbove(dirname(from)), ...others].find((folder) =>
    paths.some((path) => isFile(join(folder, path))),
  );
  return root === undefined ? '' : `. It is found with --root ${shown(root) || '.'}`;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
