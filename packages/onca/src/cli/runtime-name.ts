import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { foldersAbove } from '@onca/node/internal';

/** The name under which a module in one of these folders finds the runtime: its own, or that of `onca` under any alias. */
export function runtimeName(folders: readonly string[]): string {
  for (const folder of folders) {
    const aliases = ['onca', 'art-template', ...foldersAbove(folder).flatMap(dependenciesIn)];
    if (packageAt(folder, '@onca/runtime') === '@onca/runtime') break;
    const name = aliases.find((name) => packageAt(folder, name, '/runtime') === 'onca');
    if (name) return `${name}/runtime`;
  }
  return '@onca/runtime';
}

function dependenciesIn(folder: string): string[] {
  const { dependencies, devDependencies } = manifestAt(join(folder, 'package.json'));
  return Object.keys({ ...dependencies, ...devDependencies });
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

function manifestAt(path: string): { name?: string; dependencies?: object; devDependencies?: object } {
  try {
    return { ...(JSON.parse(readFileSync(path, 'utf8')) as object) };
  } catch {
    return {};
  }
}
