import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folder } from '@onca/test-support/files.js';
import { REPOSITORY, run, VIEWS } from './project.js';
import { startRegistry } from './registry.js';

/** How each is run, and what docs/installing.md tells its users to write. */
export const MANAGERS = {
  npm: {
    command: ['npm'],
    exec: ['exec', '--no', '--'],
    guard: () => ({ overrides: { 'art-template': '$art-template' } }),
  },
  pnpm: {
    command: ['npx', '--yes', 'pnpm@10.34.10'],
    exec: ['exec'],
    guard: (spec) => ({ pnpm: { overrides: { 'art-template': spec } } }),
    allow: (url, commit) => ({ 'pnpm-workspace.yaml': `onlyBuiltDependencies:\n  - 'onca@${url}#${commit}'\n` }),
  },
  'Yarn 1': {
    command: ['npx', '--yes', 'yarn@1', '--silent'],
    exec: ['run'],
    guard: (spec) => ({ resolutions: { 'art-template': spec } }),
  },
  'Yarn 4': {
    command: ['npx', '--yes', '--package', '@yarnpkg/cli-dist@4', '--', 'yarn'],
    exec: ['run'],
    node: ['node'],
    // It cannot build a git dependency that is a pnpm workspace.
    takesOnlyTarball: true,
    guard: (spec) => ({ resolutions: { 'art-template': spec } }),
  },
};

/** A repository of the files as they are now, so that changes are checked before they are committed. */
export async function gitCopy() {
  const copy = join(folder(), 'onca.git');
  const files = await run(REPOSITORY, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0'))
    if (file && existsSync(join(REPOSITORY, file))) cpSync(join(REPOSITORY, file), join(copy, file));
  for (const args of ['init -q', 'add -A', '-c user.name=check -c user.email=check@example.com commit -qm check'])
    await run(copy, 'git', args.split(' '));
  return {
    url: `git+${pathToFileURL(copy)}`,
    commit: await run(copy, 'git', ['rev-parse', 'HEAD']),
  };
}

/** An empty project, with these dependencies installed by that manager through the loopback registry. */
export async function installWith(name, manifest, files, ...flags) {
  const { command, exec, node } = MANAGERS[name];
  const lock = name.startsWith('Yarn') && { 'yarn.lock': '' };
  const root = folder({ ...VIEWS, ...lock, ...files, 'package.json': JSON.stringify({ private: true, ...manifest }) });
  const upstream = await run(root, 'npm', ['config', 'get', 'registry']);
  const { url, asked } = await startRegistry(upstream);
  const env = {
    npm_config_registry: url,
    // Tarballs then come from where the real registry says, and so from the cache.
    npm_config_replace_registry_host: 'never',
    ...(name === 'Yarn 1' && { YARN_REGISTRY: url }),
    ...(name === 'Yarn 4' && {
      YARN_NPM_REGISTRY_SERVER: url,
      YARN_UNSAFE_HTTP_WHITELIST: `127.0.0.1,${new URL(upstream).hostname}`,
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
      YARN_ENABLE_TELEMETRY: 'false',
      // Its cache of what registries have said does not tell ports apart.
      YARN_GLOBAL_FOLDER: join(root, '../yarn'),
    }),
  };
  const call = (args, more) => run(root, command[0], [...command.slice(1), ...args], { ...env, ...more });
  await call(['install', ...flags]);
  const production = { NODE_ENV: 'production' };
  return {
    asked,
    node: (...args) => (node ? call([...node, ...args], production) : run(root, process.execPath, args, production)),
    npx: (...args) => call([...exec, ...args], production),
  };
}
