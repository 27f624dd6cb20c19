// Builds the package in the working directory. tsc checks it and writes its types.
// With --bundle its code becomes one file, since finding and loading a hundred would double a program's start-up.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { build } from 'rolldown';

const bundles = process.argv.includes('--bundle');
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [tsc, ...(bundles ? ['--emitDeclarationOnly'] : [])], {
  stdio: 'inherit',
});
if (status !== 0) process.exit(1);
if (bundles) {
  await build({
    input: 'src/index.ts',
    platform: 'node',
    external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
    output: { file: 'dist/index.js', format: 'cjs', strict: true, esModule: true },
  });
}
