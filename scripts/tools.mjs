import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';

/** The umbrella and what it holds. */
export const PACKAGES = [
  'parser',
  'compiler',
  'runtime',
  'engine',
  'node',
  'express',
  'koa',
  'fastify',
  'nest',
  'onca',
];
export const PUBLISHED = [...PACKAGES, 'unplugin', 'language-tools'];

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
export const writeJson = (path, value) => writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);

const require = createRequire(import.meta.url);

/** Runs the command of a development dependency, and ends this process if it fails. */
export function run(name, command, args, options) {
  const manifest = require.resolve(name === 'pnpm' ? name : `${name}/package.json`);
  const script = join(dirname(manifest), require(manifest).bin[command]);
  const { status } = spawnSync(process.execPath, [script, ...args], { stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

/** The runtime as ES modules, one for each source file, so that a bundler can leave out those it does not need. */
export async function bundleModules(input, dir) {
  const { build } = await import('rolldown');
  await build({
    input,
    platform: 'neutral',
    output: { dir, format: 'esm', preserveModules: true, entryFileNames: '[name].mjs', comments: false },
  });
}

/** Makes a package's code one file, since finding and loading a hundred would double a program's start-up. */
export async function bundle(input, file) {
  const { build } = await import('rolldown');
  await build({
    input,
    platform: 'node',
    external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
    output: { file, format: 'cjs', strict: true, esModule: true, comments: false },
  });
}
