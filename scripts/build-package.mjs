// Builds the package in the working directory. tsc writes its types, and without --bundle its code too.
// Checking the types is a task of its own, `typecheck`, since it would double the time of a build.
import { rmSync } from 'node:fs';
import { bundleForBrowsers } from './browser/build.mjs';
import { bundle, bundleModules } from './bundle-package.mjs';
import { run } from './tools.mjs';

const bundles = process.argv.includes('--bundle');
rmSync('dist', { recursive: true, force: true });
run('typescript', 'tsc', ['--noCheck', ...(bundles ? ['--emitDeclarationOnly'] : [])]);
if (bundles) await bundle('src', 'dist');
if (process.argv.includes('--modules')) await bundleModules('src', 'dist/esm');
if (process.argv.includes('--browsers')) await bundleForBrowsers('lib');
