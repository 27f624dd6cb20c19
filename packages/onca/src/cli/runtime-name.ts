import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { foldersAbove } from '@onca/node/internal';

const RUNTIME = '@onca/runtime';

interface Manifest {
  name?: string;
  dependencies?: object;
  devDependencies?: object;
}

/**
 * The name under which a module in one of these folders finds the runtime: its own, or that of `onca` under any alias.
 * What the project depends on comes first, since all else may be gone after `npm ci --omit=dev`.
 */
export function runtimeName(folders: readonly string[]): string {
  const listed = (field: keyof Manifest): string[] =>
    folders
      .flatMap(foldersAbove)
      .flatMap((folder) => Object.keys(manifestAt(join(folder, 'package.json'))[field] ?? {}));
  const needed = listed('dependencies');
  const names = [
    ...needed.filter((name) => name === RUNTIME),
    ...needed,
    RUNTIME,
    'onca',
    'art-template',
    ...listed('devDependencies'),
  ];
  for (const name of new Set(names)) {
    for (const folder of folders) {
      if (name === RUNTIME && packageAt(folder, name) === RUNTIME) return RUNTIME;
      if (packageAt(folder, name, '/runtime') === 'onca') return `${name}/runtime`;
    }
  }
  return RUNTIME;
}

/** The real name of the package that is installed as `name`, if it has that entry. */
function packageAt(folder: string, name: string, entry = ''): string | undefined {
  // pnpm starts a command with a NODE_PATH, on which `require` finds packages that the app itself cannot.
  if (!process.versions.pnp && !foldersAbove(folder).some((above) => existsSync(join(above, 'node_modules', name))))
    return undefined;
  try {
    const { resolve } = createRequire(join(folder, 'page.js'));
    resolve(name + entry);
    return manifestAt(resolve(`${name}/package.json`)).name;
  } catch {
    return undefined;
  }
}

function manifestAt(path: string): Manifest {
  try {
    return { ...(JSON.parse(readFileSync(path, 'utf8')) as object) };
  } catch {
    return {};
  }
}
