// Packs the built packages into tarballs/. pnpm does it, since npm would leave `workspace:` in the manifests.
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { addToBundle, buildBundle } from './bundle.mjs';
import { ADAPTERS, CORE, PUBLISHED, readJson, runPnpm, TOOLS, writeJson } from './tools.mjs';

const KEPT_FIELDS =
  'name version description license type engines dependencies peerDependencies peerDependenciesMeta main types exports typesVersions browser bin'.split(
    ' ',
  );

const pack = (cwd, ...args) => runPnpm(['pack', ...args], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });

const destination = resolve('tarballs');
rmSync(destination, { recursive: true, force: true });
for (const name of PUBLISHED) pack(`packages/${name}`, '--pack-destination', destination);

const root = readJson('package.json');
const bin = { onca: './bundle/onca/bin/onca.js' };
packStandalone('onca', { ...root, ...(await buildBundle()), bin }, ['bundle', 'lib']);
for (const name of ADAPTERS) packAdapter(name);
// Each tool has a copy of the core, so that it works whatever name the project has given `onca`.
for (const name of TOOLS) {
  const manifest = addToBundle(name);
  const others = Object.entries(manifest.dependencies).filter(([dependency]) => !dependency.startsWith('@onca/'));
  const dependencies = { ...root.dependencies, ...Object.fromEntries(others) };
  packStandalone(
    name,
    { ...manifest, dependencies },
    [...CORE, name].map((folder) => `bundle/${folder}`),
  );
}

/** An adapter with the core inside it. The core is offered under it too, as `@onca/express/node`, say. */
function packAdapter(name) {
  const manifest = readJson(`packages/${name}/package.json`);
  const inBundle = (folder) => ({
    types: `./bundle/${folder}/dist/index.d.ts`,
    ...(['runtime', 'filters'].includes(folder) && { module: `./bundle/${folder}/dist/esm/index.mjs` }),
    default: `./bundle/${folder}/dist/index.js`,
  });
  const offered = ['node', 'runtime', 'filters'];
  const isOurs = (dependency) => dependency.startsWith('@onca/');
  const adapters = Object.keys(manifest.dependencies ?? {}).filter(isOurs);
  packStandalone(
    name,
    {
      ...manifest,
      dependencies: root.dependencies,
      peerDependencies: Object.fromEntries(Object.entries(manifest.peerDependencies).filter(([peer]) => !isOurs(peer))),
      main: inBundle(name).default,
      types: inBundle(name).types,
      exports: {
        ...manifest.exports,
        '.': inBundle(name),
        ...Object.fromEntries(offered.map((folder) => [`./${folder}`, inBundle(folder)])),
      },
      typesVersions: { '*': Object.fromEntries(offered.map((folder) => [folder, [inBundle(folder).types]])) },
    },
    [...CORE, 'filters', name, ...adapters.map((adapter) => basename(adapter))].map((folder) => `bundle/${folder}`),
  );
}

/** They have a folder of their own, so that tarballs/*.tgz holds each package once. */
function packStandalone(name, manifest, paths) {
  const stage = mkdtempSync(join(tmpdir(), 'onca-pack-'));
  writeJson(join(stage, 'package.json'), Object.fromEntries(KEPT_FIELDS.map((field) => [field, manifest[field]])));
  for (const path of [...paths, 'LICENSE']) cpSync(path, join(stage, path), { recursive: true });
  cpSync(`packages/${name}/README.md`, join(stage, 'README.md'));
  pack(stage, '--out', join(destination, 'standalone', name === 'onca' ? 'onca.tgz' : `onca-${name}.tgz`));
  rmSync(stage, { recursive: true });
}

for (const file of readdirSync(destination, { recursive: true }))
  if (file.endsWith('.tgz')) console.log(`tarballs/${file}`);
