// The default minifier needs nothing on disk. For other options a worker loads its library from disk, wherever the program's own code has been put.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { install, manager, packed, run, SCOPED } from './project.js';

const APP = `
  console.warn = console.log;
  const htmlMinifierOptions = { removeComments: process.argv[2] === 'library' };
  const source = '<p>  {{1}}  </p>  <style> a { top: 0 } </style><script> a ( ) </script>';
  console.log(require('onca').render(source, {}, { htmlMinifierOptions }));`;
const MINIFIED = '<p> 1 </p><style>a{top:0}</style><script>a()</script>';
const ALL_PACKAGES = { ...SCOPED, ...packed('') };

test('in the bundles of webpack, ncc and esbuild', async () => {
  const tools = { webpack: '5', 'webpack-cli': '6', '@vercel/ncc': '0.38', esbuild: '0.28' };
  const { root, node, npx } = await install({ dependencies: { ...ALL_PACKAGES, ...tools } }, { 'app.js': APP });
  await npx(
    'webpack',
    './app.js',
    '--target=node',
    '--mode=none',
    '--output-path=webpack',
    '--output-filename=index.js',
  );
  await npx('ncc', 'build', 'app.js', '--out', 'ncc');
  await npx('esbuild', 'app.js', '--bundle', '--platform=node', '--outfile=esbuild/index.js');
  for (const tool of ['webpack', 'ncc', 'esbuild']) {
    expect(await node(`${tool}/index.js`, 'library'), tool).toBe(MINIFIED);
    const elsewhere = folder();
    cpSync(join(root, tool), elsewhere, { recursive: true });
    const runElsewhere = (...args) =>
      run(elsewhere, process.execPath, ['index.js', ...args], { NODE_ENV: 'production' });
    expect(await runElsewhere(), tool).toBe(MINIFIED);
    expect(await runElsewhere('library'), tool).toMatch(
      /^Onca cannot start its minifier.*(?:not found on disk|Cannot find module).*Install html-minifier-terser.*\n<p> {2}1/,
    );
  }
});

test("under Yarn Plug'n'Play", async () => {
  const manifest = { private: true, dependencies: packed(''), resolutions: SCOPED };
  const root = folder({ 'app.js': APP, 'package.json': JSON.stringify(manifest), 'yarn.lock': '' });
  const yarn = (...args) => manager(root, '@yarnpkg/cli-dist@4', ['yarn', ...args]);
  await yarn('install');
  expect(await yarn('node', '-p', 'process.versions.pnp')).toBe('3');
  expect(await yarn('node', 'app.js', 'library')).toBe(MINIFIED);
});
