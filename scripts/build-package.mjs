// Builds the package in the working directory. tsc checks it and writes its types, and without --bundle its code too.
import { rmSync } from 'node:fs';
import { bundleForBrowsers } from './browser/build.mjs';
import { bundle, bundleModules, run } from './tools.mjs';

const bundles = process.argv.includes('--bundle');
rmSync('dist', { recursive: true, force: true });
run('typescript', 'tsc', bundles ? ['--emitDeclarationOnly'] : []);
if (bundles) await bundle('src/index.ts', 'dist/index.js');
if (process.argv.includes('--modules')) await bundleModules('src/index.ts', 'dist/esm');
if (process.argv.includes('--browsers')) await bundleForBrowsers('lib');
