import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';

/** The `onca` package and those that it depends on. */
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
  const manifest = require.resolve(`${name}/package.json`);
  const script = join(dirname(manifest), require(manifest).bin[command]);
  exitIfFailed(spawnSync(process.execPath, [script, ...args], { stdio: 'inherit', ...options }));
}

/**
 * Runs pnpm, which npx fetches where npm has started us. It cannot be a development dependency: `pnpm turbo` would find
 * that one by a relative path, which leads nowhere from a package's folder.
 */
export function runPnpm(args, options) {
  const isUnderPnpm = process.env.npm_config_user_agent?.startsWith('pnpm/');
  const pnpm = isUnderPnpm ? 'pnpm' : `npx --yes ${require('../package.json').packageManager}`;
  // Through a shell, since on Windows both are scripts.
  const command = [pnpm, ...args.map((arg) => `"${arg}"`)].join(' ');
  exitIfFailed(spawnSync(command, { stdio: 'inherit', shell: true, ...options }));
}

function exitIfFailed({ status, stdout }) {
  if (status === 0) return;
  // pnpm explains a failure on its standard output.
  if (stdout) console.error(String(stdout));
  process.exit(status ?? 1);
}

/** The runtime as ES modules, one for each source file, so that a bundler can leave out those it does not need. */
export async function bundleModules(source, dir) {
  const { build } = await import('rolldown');
  await build({
    input: [join(source, 'index.ts'), join(source, 'internal.ts')],
    platform: 'neutral',
    output: { dir, format: 'esm', preserveModules: true, entryFileNames: '[name].mjs', comments: false },
  });
}

/**
 * Makes a package's code one file, since finding and loading a hundred would double a program's start-up.
 * Where it has an internal entry, that is the file, and index.js exports the public part of it.
 */
export async function bundle(source, dir) {
  const { build } = await import('rolldown');
  const bundleEntry = (name, write) =>
    build({
      input: join(source, `${name}.ts`),
      platform: 'node',
      external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
      write,
      output: { file: join(dir, `${name}.js`), format: 'cjs', strict: true, esModule: true, comments: false },
    });
  if (!existsSync(join(source, 'internal.ts'))) return void (await bundleEntry('index', true));
  await bundleEntry('internal', true);
  const { output } = await bundleEntry('index', false);
  const lines = [
    "'use strict';",
    "Object.defineProperty(exports, '__esModule', { value: true });",
    "const all = require('./internal.js');",
    ...output[0].exports.map((name) => `exports.${name} = all.${name};`),
  ];
  writeFileSync(join(dir, 'index.js'), `${lines.join('\n')}\n`);
}
