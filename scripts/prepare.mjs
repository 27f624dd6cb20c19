// A git install gets the root package alone. This builds it, and points its manifest at the result.
// npm and Yarn 1 run `prepare` for that, and pnpm `prepack`. Each has installed the root's dependencies.
import { existsSync } from 'node:fs';
import { readJson, writeJson } from './tools.mjs';

/** The folders in which npm, pnpm and Yarn 1 clone a git dependency, to throw it away once it is packed. */
const TEMPORARY_CLONE = /[\\/](?:_cacache[\\/]tmp[\\/]git-clone|tmp[\\/]_tmp_|\.tmp[\\/][^\\/]+\.prepare$)/;

const isPacking = process.argv[2] === 'prepack';
if (TEMPORARY_CLONE.test(process.cwd()) || (isPacking && !existsSync('.git'))) {
  const { buildBundle } = await import('./bundle.mjs');
  writeJson('package.json', { ...readJson('package.json'), ...(await buildBundle()) });
} else if (isPacking) {
  // Packing would rewrite package.json, which is tracked here.
  console.error('To pack Onca in a checkout, run `npm run tarballs`. It writes tarballs/standalone/onca.tgz.');
  process.exit(1);
}
