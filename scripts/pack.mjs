// Packs the built packages into tarballs/. pnpm does it, since npm would leave `workspace:` in the manifests.
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildBundle } from './bundle.mjs';
import { PUBLISHED, readJson, runPnpm, writeJson } from './tools.mjs';

const pack = (cwd, ...args) => runPnpm(['pack', ...args], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });

const destination = resolve('tarballs');
rmSync(destination, { recursive: true, force: true });
for (const name of PUBLISHED) pack(`packages/${name}`, '--pack-destination', destination);

// In a folder of its own, so that tarballs/*.tgz holds each package once.
const stage = mkdtempSync(join(tmpdir(), 'onca-pack-'));
const { name, version, description, license, type, engines, dependencies } = readJson('package.json');
const manifest = { name, version, description, license, type, engines, dependencies, ...(await buildBundle()) };
writeJson(join(stage, 'package.json'), { ...manifest, bin: { onca: './bundle/onca/bin/onca.js' } });
for (const path of ['bundle', 'lib', 'LICENSE']) cpSync(path, join(stage, path), { recursive: true });
cpSync('packages/onca/README.md', join(stage, 'README.md'));
pack(stage, '--out', join(destination, 'standalone/onca.tgz'));
rmSync(stage, { recursive: true });

for (const file of readdirSync(destination, { recursive: true }))
  if (file.endsWith('.tgz')) console.log(`tarballs/${file}`);
