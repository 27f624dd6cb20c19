import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { write } from '@onca/test-support/files.js';
import { CORE, install, packed, UNPLUGIN } from './project.js';

const OPTIONS = '{ assets: true }';
const webpackLike = (name) => `
  module.exports = {
    mode: 'production', target: 'node', entry: './main.js', devtool: 'source-map', optimization: { minimize: false },
    output: { path: __dirname + '/${name}', filename: 'main.cjs' },
    module: { rules: [{ test: /\\.png$/, type: 'asset/inline' }] },
    plugins: [require('@onca/unplugin/${name}')(${OPTIONS})],
  };`;

const FILES = {
  'onca.config.mjs': "export default { root: 'views', importsModule: './filters.mjs', ignore: ['console'] };",
  'filters.mjs': 'export const up = (text) => text.toUpperCase();',
  'main.js': `
    import views from '@onca/unplugin/views';
    import page from './views/page.art';
    console.log(page({ name: '<a', part: 'part' }) + views['inner.art']()());`,
  'views/page.art': '<p>   {{name | up}}</p><img src="dot.png">{{include part}}{{include \'./foot.html\'}}',
  'views/part.art': '<hr>\n<% console.log(new Error().stack.match(/[\\w.]+:\\d+/)[0]) %>',
  'views/foot.html': '<b>foot</b>',
  'views/dot.png': 'dot',
  'vite.config.mjs': `
    import onca from '@onca/unplugin/vite';
    export default {
      plugins: [onca(${OPTIONS})],
      build: { ssr: 'main.js', outDir: 'vite', sourcemap: true, rollupOptions: { output: { format: 'cjs', entryFileNames: 'main.cjs' } } },
    };`,
  'rollup.config.mjs': `
    import onca from '@onca/unplugin/rollup';
    import image from '@rollup/plugin-image';
    export default { input: 'main.js', output: { file: 'rollup/main.cjs', format: 'cjs', sourcemap: true }, plugins: [onca(${OPTIONS}), image()] };`,
  'webpack.config.cjs': webpackLike('webpack'),
  'rspack.config.cjs': webpackLike('rspack'),
  'rspack.cjs': `require('@rspack/core').rspack(require('./rspack.config.cjs'), (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
  });`,
  'esbuild.mjs': `
    import onca from '@onca/unplugin/esbuild';
    import { build } from 'esbuild';
    await build({ entryPoints: ['main.js'], bundle: true, sourcemap: true, outfile: 'esbuild/main.cjs', loader: { '.png': 'dataurl' }, plugins: [onca(${OPTIONS})] });`,
  'watch.mjs': `
    import { writeFileSync } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    import { createServer } from 'vite';
    const vite = await createServer({ logLevel: 'silent', server: { middlewareMode: true, ws: false } });
    const page = async () => (await vite.ssrLoadModule('/views/top.art')).default();
    const first = await page();
    for (let tries = 0; tries < 100 && (await page()) === first; tries++) await setTimeout(200, writeFileSync('views/inner.art', 'new'));
    console.log(first, await page());
    await vite.close();`,
  'views/top.art': "{{include './inner'}}",
  'views/inner.art': 'old',
  'typed.mts': `
    /// <reference types="@onca/unplugin/client" />
    import onca from '@onca/unplugin/vite';
    import forEsbuild from '@onca/unplugin/esbuild';
    import forWebpack from '@onca/unplugin/webpack';
    import type { BuildOptions } from 'esbuild';
    import type { UserConfig } from 'vite';
    import type { Configuration } from 'webpack';
    import views from '@onca/unplugin/views';
    import { createEngine } from '@onca/node';
    import page from './views/page.art';
    createEngine({ views });
    export const html: string = page({}) + page.fragment('a')();
    export const configs: [UserConfig, BuildOptions, Configuration] = [{ plugins: [onca({ assets: true })] }, { plugins: [forEsbuild()] }, { plugins: [forWebpack()] }];
    // @ts-expect-error: a wrong option
    onca({ assets: 'yes' });`,
};

const TOOLS = {
  vite: '8',
  rollup: '4',
  '@rollup/plugin-image': '3',
  webpack: '5',
  'webpack-cli': '6',
  '@rspack/core': '2',
  esbuild: '0.28',
  typescript: '6',
};

test('each bundler builds a page that then runs, and reports a mistake at its line', async () => {
  const { root, node, npx } = await install({ dependencies: { ...CORE, ...packed('unplugin'), ...TOOLS } }, FILES);
  const builds = Object.entries({
    vite: () => npx('vite', 'build'),
    rollup: () => npx('rollup', '-c'),
    webpack: () => npx('webpack'),
    rspack: () => node('rspack.cjs'),
    esbuild: () => node('esbuild.mjs'),
  });
  for (const [name, build] of builds) {
    await build();
    const printed = await node('--disallow-code-generation-from-strings', '--enable-source-maps', `${name}/main.cjs`);
    expect
      .soft(printed, name)
      .toMatch(/^part\.art:2\n<p> &#60;A<\/p><img src="data:image\/png[^"]+"><hr>\s*<b>foot<\/b>old$/);
    expect
      .soft(readFileSync(join(root, name, 'main.cjs'), 'utf8'), name)
      .not.toMatch(/acorn|require\(["'](?:@onca|node:)/);
  }
  expect(await node('watch.mjs')).toBe('old new');
  await npx('tsc', '--strict', '--skipLibCheck', '--module', 'nodenext', '--noEmit', 'typed.mts');

  write(root, { 'views/foot.html': '\n\n {{if a}}' });
  for (const [name, build] of builds) await expect(build(), name).rejects.toThrow(/foot\.html:3:2/);
});

test("under webpack's file-system cache, each change to a template, the configuration or the options is seen", async () => {
  const dependencies = { '@onca/unplugin': `file:${UNPLUGIN}`, webpack: TOOLS.webpack };
  const { root, node } = await install(
    { dependencies },
    {
      'main.js': "import page from './page.art';\nconsole.log(page({ name: '<' }));",
      'page.art': "{{name}}{{include './foot.html'}}",
      'foot.html': 'old',
      'build.cjs': `
        const compiler = require('webpack')({
          mode: 'development', target: 'node', entry: './main.js', cache: { type: 'filesystem' },
          plugins: [require('@onca/unplugin/webpack')(JSON.parse(process.argv[2]))],
        });
        compiler.run((error, stats) => {
          if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
          compiler.close(() => {});
        });`,
    },
  );
  const pageAfter = async (files, options = {}) => {
    write(root, files);
    await node('build.cjs', JSON.stringify(options));
    return node('dist/main.js');
  };
  expect(await pageAfter({})).toBe('&#60;old');
  expect(await pageAfter({ 'foot.html': 'new' })).toBe('&#60;new');
  expect(await pageAfter({ 'onca.config.js': 'module.exports = { escape: false };' })).toBe('<new');
  expect(await pageAfter({ 'onca.config.js': 'module.exports = { escape: true };' })).toBe('&#60;new');
  const indirect = {
    'onca.config.js': "module.exports = require('./shared.js');",
    'shared.js': 'exports.escape = false;',
  };
  expect(await pageAfter(indirect)).toBe('<new');
  expect(await pageAfter({ 'shared.js': 'exports.escape = true;', 'foot.html': 'newer' })).toBe('&#60;newer');
  expect(await pageAfter({}, { escape: false })).toBe('<newer');
});
