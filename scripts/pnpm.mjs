// Runs pnpm with these arguments. Turbo needs pnpm on the PATH, so the scripts that npm may start go through this.
import { runPnpm } from './tools.mjs';

runPnpm(process.argv.slice(2));
