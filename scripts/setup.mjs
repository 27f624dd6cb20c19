// Installs and builds on a machine that has only Node and npm. It writes to standard error, so that `npm start` prints
// nothing but the page on standard output.
import { spawnSync } from 'node:child_process';
import { readJson, run } from './tools.mjs';

const stdio = ['ignore', 2, 2];
const install = `npx --yes ${readJson('package.json').packageManager} install --frozen-lockfile --reporter=append-only --loglevel=error`;
const { status } = spawnSync(install, { stdio, shell: true });
if (status !== 0) process.exit(status ?? 1);

run('turbo', 'turbo', ['run', 'build', '--output-logs=errors-only'], {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  stdio,
});
