// Packs the built packages into tarballs/. pnpm does it, since npm would leave `workspace:` in the manifests.
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { PACKAGES, run } from './tools.mjs';

const destination = resolve('tarballs');
rmSync(destination, { recursive: true, force: true });
for (const name of PACKAGES) {
  run('pnpm', 'pnpm', ['pack', '--pack-destination', destination], {
    cwd: `packages/${name}`,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
for (const file of readdirSync(destination)) console.log(`tarballs/${file}`);
