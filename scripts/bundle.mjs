// The `onca` package with all the scoped packages inside it, for a git install and for the standalone tarball.
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { bundleForBrowsers } from './browser/build.mjs';
import { bundle, bundleModules } from './bundle-package.mjs';
import { PACKAGES, readJson, run, writeJson } from './tools.mjs';

const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file));

/** Fills bundle/ and lib/, and gives the fields of a manifest that lead into them. */
export async function buildBundle() {
  rmSync('bundle', { recursive: true, force: true });
  mkdirSync('bundle');
  compileAll();
  for (const name of PACKAGES) {
    renameSync(`bundle/${name}/src`, `bundle/${name}/dist`);
    if (!readJson(`packages/${name}/package.json`).scripts.build.includes('--bundle')) continue;
    for (const file of filesIn(`bundle/${name}`)) if (file.endsWith('.js')) rmSync(file);
    await bundle(`packages/${name}/src`, `bundle/${name}/dist`);
  }
  for (const name of ['runtime', 'filters']) {
    await bundleModules(`packages/${name}/src`, `bundle/${name}/dist/esm`);
    writeJson(`bundle/${name}/package.json`, { type: 'commonjs', sideEffects: false });
  }
  await bundleForBrowsers('lib');
  cpSync('packages/onca/bin', 'bundle/onca/bin', { recursive: true });
  for (const file of filesIn('bundle')) if (/\.m?[jt]s$/.test(file)) makeImportsRelative(file);

  const { version, main, types, exports, typesVersions, browser } = readJson('packages/onca/package.json');
  writeJson('bundle/onca/package.json', { version, type: 'commonjs' });
  const entries = JSON.stringify({ main, types, exports, typesVersions, browser });
  return JSON.parse(entries.replaceAll('"./dist/', '"./bundle/onca/dist/'));
}

/** After `buildBundle`: adds a built tool to bundle/, and gives its manifest with paths that lead there. */
export function addToBundle(name) {
  const manifest = readJson(`packages/${name}/package.json`);
  for (const path of manifest.files) cpSync(`packages/${name}/${path}`, `bundle/${name}/${path}`, { recursive: true });
  for (const file of filesIn(`bundle/${name}`)) if (/\.m?[jt]s$/.test(file)) makeImportsRelative(file);
  return JSON.parse(JSON.stringify(manifest).replace(/"\.\/(?!package\.json)(?=[\w/-]+\.)/g, `"./bundle/${name}/`));
}

function compileAll() {
  writeJson('bundle/tsconfig.json', {
    extends: '../tsconfig.base.json',
    // No checking, since the frameworks' types may not be installed.
    compilerOptions: {
      noCheck: true,
      rootDir: '../packages',
      outDir: '.',
      paths: {
        ...Object.fromEntries(
          PACKAGES.map((name) => [`@onca/${name}/internal`, [`../packages/${name}/src/internal.ts`]]),
        ),
        '@onca/*': ['../packages/*/src/index.ts'],
      },
    },
    include: PACKAGES.map((name) => `../packages/${name}/src`),
    exclude: [],
  });
  run('typescript', 'tsc', ['-p', 'bundle']);
  rmSync('bundle/tsconfig.json');
}

function makeImportsRelative(file) {
  const pathTo = (name, entry = 'index') =>
    relative(
      dirname(file),
      `bundle/${name}/dist/${/(?:runtime|filters)\.mjs$/.test(file) ? `esm/${entry}.mjs` : `${entry}.js`}`,
    ).replaceAll(sep, '/');
  const code = readFileSync(file, 'utf8');
  writeFileSync(
    file,
    code.replace(
      /(?<=(?:from |require(?:\.resolve)?\(|import\()["'])@onca\/(\w+)(?:\/(internal))?(?=["'])/g,
      (_, name, entry) => pathTo(name, entry),
    ),
  );
}
