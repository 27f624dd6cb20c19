import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { folder } from '@onca/test-support/files.js';

export const REPOSITORY = fileURLToPath(new URL('../../..', import.meta.url));
export const TARBALLS = readdirSync(join(REPOSITORY, 'tarballs'))
  .filter((file) => file.endsWith('.tgz'))
  .map((file) => join(REPOSITORY, 'tarballs', file));
export const STANDALONE = join(REPOSITORY, 'tarballs/standalone/onca.tgz');
export const LANGUAGE_TOOLS = join(REPOSITORY, 'tarballs/standalone/onca-language-tools.tgz');
export const UNPLUGIN = join(REPOSITORY, 'tarballs/standalone/onca-unplugin.tgz');

export const VIEWS = {
  'views/page.art': "<div>\n  <p>{{name}}</p>\n  {{include './part'}}</div>",
  'views/part.art': '<hr>\n',
};
export const MINIFIED = '<div><p>&#60;</p> <hr></div>';

// What npm, vitest and `.ci/run` have set for this repository. The user's own npm settings stay.
const OF_THIS_REPOSITORY = /^(?:npm_(?!config_(?:registry|cache|userconfig))|INIT_CWD|NODE_(?:ENV|PATH)|SLOW$)/;

export const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !OF_THIS_REPOSITORY.test(key))),
  // The checks read what tools print, and many tools print in colour wherever `CI` is set.
  NO_COLOR: '1',
};

/** Dependencies on our tarballs: `'node'` for `@onca/node`, and `''` for `onca`. */
export function packed(...names) {
  const fileOf = (name) =>
    TARBALLS.find((path) => new RegExp(`[\\\\/]onca-${name && `${name}-`}\\d[^\\\\/]*$`).test(path));
  return Object.fromEntries(names.map((name) => [name ? `@onca/${name}` : 'onca', `file:${fileOf(name)}`]));
}

export const CORE = packed('parser', 'compiler', 'runtime', 'engine', 'node');
export const SCOPED = { ...CORE, ...packed('express', 'koa', 'fastify', 'nest', 'filters') };

export async function run(cwd, command, args, env) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: { ...ENV, ...env } })).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

// A mirror of the registry may list a new version before it can serve it. So `install` only takes versions that are at
// least three days old.
const SETTLED_BEFORE = new Date(Date.now() - 3 * 24 * 60 * 60 * 1000).toISOString();

/** An empty project outside the repository, with these dependencies installed by npm. */
export async function install(manifest, files) {
  const root = folder({ ...VIEWS, ...files, 'package.json': JSON.stringify({ private: true, ...manifest }) });
  // Resolved before anything is fetched, so that the real art-template is never installed, whatever went wrong.
  await run(root, 'npm', ['install', '--package-lock-only', '--ignore-scripts', `--before=${SETTLED_BEFORE}`]);
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  const real = Object.entries(packages).filter(([path, { name }]) => path.endsWith('/art-template') && name !== 'onca');
  expect(real).toEqual([]);
  await run(root, 'npm', ['install']);
  return {
    root,
    installed: Object.keys(packages).map((path) => path.replace(/.*node_modules\//, '')),
    node: (...args) => run(root, process.execPath, args, { NODE_ENV: 'production' }),
    npx: (...args) => run(root, 'npx', ['--no', '--', ...args], { NODE_ENV: 'production' }),
  };
}

/** Runs a package manager other than npm, on the registry that npm uses. */
export async function manager(cwd, spec, args) {
  const registry = await run(cwd, 'npm', ['config', 'get', 'registry']);
  return run(cwd, 'npx', ['--yes', '--package', spec, '--', ...args], {
    NODE_ENV: args[1] === 'node' ? 'production' : undefined,
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    YARN_ENABLE_TELEMETRY: 'false',
  });
}

/** The end of a script that prints the front page of a request listener. */
export const printPage = (listener) => `
  const server = require('node:http').createServer(${listener}).listen(0, '127.0.0.1', async () => {
    console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text());
    process.exit();
  });`;
