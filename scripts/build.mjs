// Builds every package. A script, because npm has no portable way to set turbo's environment.
import { run } from './tools.mjs';

run('turbo', 'turbo', ['run', 'build', '--output-logs=errors-only', ...process.argv.slice(2)], {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  // To standard error, so that `npm start` prints nothing but the page on standard output.
  stdio: ['ignore', 2, 2],
});
