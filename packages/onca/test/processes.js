import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folder } from '@onca/test-support/files.js';

export const PACKAGE = fileURLToPath(new URL('..', import.meta.url));

export function node(args, options) {
  const env = { ...process.env, FORCE_COLOR: undefined, NODE_ENV: undefined, ...options?.env };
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

/** A folder with these files, from which `@onca/runtime` and nothing else can be imported. */
export function project(files) {
  const root = folder(files);
  mkdirSync(join(root, 'node_modules/@onca'), { recursive: true });
  symlinkSync(join(PACKAGE, '../runtime'), join(root, 'node_modules/@onca/runtime'), 'junction');
  return root;
}
