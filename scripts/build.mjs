// Builds every package. A script, because npm has no portable way to set turbo's environment.
import { existsSync, renameSync } from 'node:fs';
import { run } from './tools.mjs';

// Yarn installs from git only with this marker and no `packageManager` field, and then turbo refuses a second lock file.
const [MARKER, ASIDE] = ['package-lock.json', 'node_modules/.package-lock.marker'];
if (existsSync(MARKER)) renameSync(MARKER, ASIDE);
process.on('exit', () => existsSync(ASIDE) && renameSync(ASIDE, MARKER));
// With a listener, this process outlives turbo, and so puts the marker back.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

run('turbo', 'turbo', ['run', 'build', '--output-logs=errors-only', ...process.argv.slice(2)], {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  // To standard error, so that `npm start` prints nothing but the page on standard output.
  stdio: ['ignore', 2, 2],
});
