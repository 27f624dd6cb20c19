// A git install gets the root package alone. This builds it, and points its manifest at the result.
// npm and Yarn 1 run `prepare` for that, and pnpm and later Yarns `prepack`. Each has installed the root's dependencies.
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { readJson, writeJson } from './tools.mjs';

const NOT_BUILT = './scripts/not-built.cjs';
const UNBUILT_ENTRIES = {
  main: NOT_BUILT,
  exports: { '.': NOT_BUILT, './*': NOT_BUILT, './package.json': './package.json' },
  types: undefined,
  typesVersions: undefined,
  browser: undefined,
};

const event = process.argv[2];
const update = (entries) => writeJson('package.json', { ...readJson('package.json'), ...entries });
// `prepare` also runs when a clone is set up for work, which needs no bundle.
const isForItself = (realpathSync(process.env.INIT_CWD ?? '.') + sep).startsWith(realpathSync('.') + sep);

if (event === 'postpack') {
  update(UNBUILT_ENTRIES);
} else if (event === 'prepack' || !isForItself) {
  const { buildBundle } = await import('./bundle.mjs');
  update(await buildBundle());
}
