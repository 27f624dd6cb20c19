// `npm install` of the git URL installs the root package alone. So its `prepare` builds bundle/: a copy of
// all the packages that reach each other by relative paths. npm has only installed the root's dependencies by then.
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { bundleForBrowsers } from './browser-build.mjs';
import { bundle, bundleModules, PACKAGES, run } from './tools.mjs';

// pnpm runs `prepare` too, when it sets up the workspace, which needs no copy.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit(0);

rmSync('bundle', { recursive: true, force: true });
mkdirSync('bundle');
const config = {
  extends: '../tsconfig.base.json',
  // No checking, since the frameworks' types are not installed.
  compilerOptions: {
    noCheck: true,
    rootDir: '../packages',
    outDir: '.',
    paths: { '@onca/*': ['../packages/*/src/index.ts'] },
  },
  include: PACKAGES.map((name) => `../packages/${name}/src`),
  exclude: [],
};
writeFileSync('bundle/tsconfig.json', JSON.stringify(config));
run('typescript', 'tsc', ['-p', 'bundle']);
rmSync('bundle/tsconfig.json');

const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file));

for (const name of PACKAGES) {
  renameSync(`bundle/${name}/src`, `bundle/${name}/dist`);
  if (name === 'onca') continue;
  for (const file of filesIn(`bundle/${name}`)) if (file.endsWith('.js')) rmSync(file);
  await bundle(`packages/${name}/src/index.ts`, `bundle/${name}/dist/index.js`);
}
await bundleModules('packages/runtime/src/index.ts', 'bundle/runtime/dist/esm');
writeFileSync('bundle/runtime/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }));
await bundleForBrowsers('lib');
cpSync('packages/onca/bin', 'bundle/onca/bin', { recursive: true });
const { version } = JSON.parse(readFileSync('packages/onca/package.json', 'utf8'));
writeFileSync('bundle/onca/package.json', JSON.stringify({ version, type: 'commonjs' }));

for (const file of filesIn('bundle').filter((path) => /\.m?[jt]s$/.test(path))) {
  const entry = file.endsWith('runtime.mjs') ? 'esm/index.mjs' : 'index.js';
  const pathTo = (name) => relative(dirname(file), `bundle/${name}/dist/${entry}`).replaceAll(sep, '/');
  const code = readFileSync(file, 'utf8');
  writeFileSync(
    file,
    code.replace(/(?<=(?:from |require\(|import\()["'])@onca\/(\w+)(?=["'])/g, (_, name) => pathTo(name)),
  );
}
