// Installs and builds on a machine that has only Node and npm. It writes to standard error, so that `npm start` prints
// nothing but the page on standard output.
import { runPnpm } from './tools.mjs';

const options = { stdio: ['ignore', 2, 2], env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' } };
runPnpm(['install', '--frozen-lockfile', '--reporter=append-only', '--loglevel=error'], options);
runPnpm(['turbo', 'run', 'build', '--output-logs=errors-only'], options);
