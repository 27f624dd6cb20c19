// Packs the built packages into tarballs/. pnpm does it, since npm would leave `workspace:` in the manifests.
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { addToBundle, buildBundle } from './bundle.mjs';
import { CORE, PUBLISHED, readJson, runPnpm, TOOLS, writeJson } from './tools.mjs';

const KEPT_FIELDS =
  'name version description license type engines dependencies main types exports typesVersions browser bin'.split(' ');

const pack = (cwd, ...args) => runPnpm(['pack', ...args], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });

const destination = resolve('tarballs');
rmSync(destination, { recursive: true, force: true });
for (const name of PUBLISHED) pack(`packages/${name}`, '--pack-destination', destination);

const root = readJson('package.json');
const bin = { onca: './bundle/onca/bin/onca.js' };
packStandalone('onca', { ...root, ...(await buildBundle()), bin }, ['bundle', 'lib']);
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
