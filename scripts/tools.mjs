import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const CORE = ['parser', 'compiler', 'runtime', 'engine', 'node'];
export const ADAPTERS = ['express', 'koa', 'fastify', 'nest'];
/** The `onca` package and those that it depends on. */
export const PACKAGES = [...CORE, ...ADAPTERS, 'filters', 'onca'];
/** For development, and so not installed with the others. */
export const TOOLS = ['unplugin', 'language-tools'];
export const PUBLISHED = [...PACKAGES, ...TOOLS];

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
