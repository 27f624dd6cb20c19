import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folder } from './files.js';

export const PACKAGE = fileURLToPath(new URL('../../packages/onca', import.meta.url));

export function node(args, options) {
  // pnpm starts vitest with a NODE_PATH, on which a process would find packages that its folder does not have.
  const env = { ...process.env, FORCE_COLOR: undefined, NODE_ENV: undefined, NODE_PATH: undefined, ...options?.env };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: PACKAGE,
    encoding: 'utf8',
    timeout: 50_000,
    maxBuffer: 2 ** 26,
    ...options,
    env,
  });
  return { status, stdout, stderr };
}

/** Runs the built command in a folder. */
export const onca = (cwd, args, options) => node([join(PACKAGE, 'bin/onca.js'), ...args], { cwd, ...options });

/** A folder with these files, from which one package, `@onca/runtime` unless another is named, can be imported. */
export function project(files, packageName = 'runtime') {
  const root = folder(files);
  mkdirSync(join(root, 'node_modules/@onca'), { recursive: true });
  symlinkSync(join(PACKAGE, '..', packageName), join(root, 'node_modules/@onca', packageName), 'junction');
  return root;
}
