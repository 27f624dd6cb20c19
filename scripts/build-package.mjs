// Builds the package in the working directory. tsc checks it and writes its types, and without --bundle its code too.
import { rmSync } from 'node:fs';
import { bundle, run } from './tools.mjs';

const bundles = process.argv.includes('--bundle');
rmSync('dist', { recursive: true, force: true });
run('typescript', 'tsc', bundles ? ['--emitDeclarationOnly'] : []);
if (bundles) await bundle('src/index.ts', 'dist/index.js');
