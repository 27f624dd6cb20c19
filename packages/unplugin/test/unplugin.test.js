// In Vite and esbuild, on the built plugin. `npm run test:install` builds a page in every bundler.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build, context } from 'esbuild';
import { build as buildWithVite, createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folder, write } from '@onca/test-support/files.js';
import { node } from '@onca/test-support/processes.js';

const require = createRequire(import.meta.url);
const MAIN = "import page from './views/page.art'; console.log(await page({ name: '<', part: 'parts/b' }));";

async function bundle(files, options) {
  const root = folder({ 'package.json': '{}', 'main.js': MAIN, ...files });
  const { warnings } = await build({
    absWorkingDir: root,
    entryPoints: ['main.js'],
    outfile: 'out/main.mjs',
    format: 'esm',
    bundle: true,
    sourcemap: true,
    logLevel: 'silent',
    assetNames: '[name]-built',
    loader: { '.png': 'file', '.svg': 'file', '.ico': 'dataurl', '.css': 'css' },
    plugins: [require('@onca/unplugin/esbuild')(options)],
  });
  const flags = ['--disallow-code-generation-from-strings', '--enable-source-maps'];
  const { stdout, stderr } = node([...flags, 'out/main.mjs'], { cwd: root });
  const code = readFileSync(join(root, 'out/main.mjs'), 'utf8');
  return { page: stdout.trimEnd(), stderr, code, warnings: warnings.map(({ text }) => text) };
}

test('layouts, recursion, fragments and files of any extension become imports, with only the runtime', async () => {
  const { page, code } = await bundle({
    'views/page.art': `{{extend './base'}}{{block 'a'}}{{name}}{{include './tree' {n: 2} }}{{include './c#1.art'}}{{/block}}`,
    'views/base.art': "<style>{{include './a.css'}}</style>{{block 'a'}}{{/block}}{{include './part.html#b'}}",
    'views/tree.art': "{{n}}{{if n}}{{include './tree' {n: n - 1} }}{{/if}}",
    'views/a.css': 'a{top:{{1}}}',
    'views/c#1.art': Buffer.from('\uFEFF林', 'utf16le'),
    'views/part.html': "x{{block 'b'}}B{{/block}}",
  });
  expect(page).toBe('<style>a{top:1}</style>&#60;210林B');
  expect(code).not.toMatch(/acorn|new Function|node:/);
});

test('a page is async if what it includes is, also through a computed name', async () => {
  const files = {
    'views/page.art': "{{include './a'}}",
    'views/a.art': '{{include part}}',
    'views/parts/b.art': '{{await 1}}',
  };
  expect((await bundle(files, { root: 'views' })).page).toBe('1');
});

test("options and filters come from the configuration, and the plugin's win", async () => {
  const files = {
    'onca.config.mjs':
      "export default { escape: false, extname: '.html', imports: { a: (x) => `a${x}`, b: () => '' } };",
    'filters.mjs': 'export const b = (x) => `b${x}`;',
    'views/page.art': "{{name | a | b}}{{include './part'}}{{if false}}{{1 | bb}}{{/if}}",
    'views/part.html': '!',
  };
  const { page, warnings } = await bundle(files, { importsModule: './filters.mjs' });
  expect([page, warnings]).toEqual(['ba<!', [expect.stringMatching(/page\.art:1:49 .*bb/)]]);
  expect((await bundle(files, { importsModule: 'filters.mjs', escape: true })).page).toBe('ba&#60;!');
  await expect(bundle(files, { imports: {} })).rejects.toThrow(/importsModule/);
  await expect(bundle(files, { importsModule: './none.js' })).rejects.toThrow(
    /the plugin's importsModule \.\/none\.js cannot be loaded/,
  );
});

test.each(['{{if}}{{/each}}', "{{include './none'}}"])(
  "a mistake fails the build at the template's line: %s",
  async (tag) => {
    const { errors } = await bundle({ 'views/page.art': "{{include './a'}}", 'views/a.art': `\n\n${tag}` }).catch(
      (e) => e,
    );
    expect(errors[0].location).toMatchObject({ file: expect.stringMatching(/a\.art$/), line: 3 });
  },
);

test('the source map leads a stack frame to the template', async () => {
  const { stderr } = await bundle({ 'views/page.art': "\n\n{{console.trace('here')}}" }, { ignore: ['console'] });
  expect(stderr).toMatch(/at .*\.[\\/]views[\\/]page\.art:3:|at .*views[\\/]page\.art:3:/);
});

test('assets become imports, and other URLs stay', async () => {
  const kept = '<a href="./about"><img src="{{name}}.png"><img src="https://a.example/a.png"><img src="none.png">';
  const files = {
    'views/page.art': `<img alt="{{name}}" src="./a%20b.png"><img srcset='../c.png 1x, /c.png 2x'><use href="d.svg#i"/>${kept}`,
    'views/a b.png': 'a',
    'views/d.svg': 'd',
    'c.png': 'c',
  };
  const { page, warnings } = await bundle(files, { assets: { root: '.' } });
  expect(page).toBe(
    `<img alt="&#60;" src="./a b-built.png"><img srcset='./c-built.png 1x, ./c-built.png 2x'><use href="./d-built.svg#i"/>${kept.replace('{{name}}', '&#60;')}`,
  );
  expect(warnings).toEqual([expect.stringContaining('there is no file none.png')]);
  expect((await bundle(files, { assets: true, debug: false })).page).toContain("'./c-built.png 1x, /c.png 2x'");
  expect((await bundle(files)).page).toContain('src="./a%20b.png"');
});

test('an asset that the bundler inlines is not taken for data when escaping by context', async () => {
  const files = {
    'views/page.art': '<link href="./a.ico"><a href="{{name}}:">{{name}}</a><a href="a{{name.length}}:">',
    'views/a.ico': '"',
  };
  const { page } = await bundle(files, { assets: true, escape: 'context' });
  expect(page).toMatch(/^<link href="data:[^"]+"><a href="&#60;:">&#60;<\/a><a href="about:invalid">$/);
});

test('Vite picks up an edit to an included file, and one that makes the page async', async () => {
  const root = folder({ 'page.art': "{{include './a'}}{{include './b.html'}}", 'a.art': 'A', 'b.html': 'B' });
  const plugins = [require('@onca/unplugin/vite')()];
  const vite = await createServer({ root, plugins, logLevel: 'silent', server: { middlewareMode: true, ws: false } });
  onTestFinished(() => vite.close());
  const page = async () => (await vite.ssrLoadModule('/page.art')).default();
  expect(await page()).toBe('AB');
  for (const [files, expected] of [
    [{ 'b.html': 'b' }, 'Ab'],
    [{ 'a.art': '{{await 1}}' }, '1b'],
  ]) {
    // Written at each try, since the watcher may not be ready at the first.
    await vi.waitFor(async () => (write(root, files), expect(await page()).toBe(expected)), {
      timeout: 20_000,
      interval: 300,
    });
  }
  expect((await vite.ssrLoadModule('/a.art?raw')).default).toBe('{{await 1}}');
});

test('with .html for the extension, Vite builds its own entry as a page and an imported file as a template', async () => {
  const root = folder({
    'onca.config.cjs': "module.exports = { extname: '.html', imports: { up: (text) => text.toUpperCase() } };",
    'index.html': '<p>{{ vue }}</p><script type="module" src="/main.js"></script>',
    'main.js': "import page from './page.html'; console.log(page({ name: 'a' }));",
    'page.html': '{{name | up}}<img src="logo.png">',
    'logo.png': 'logo',
  });
  const plugins = [require('@onca/unplugin/vite')({ assets: true })];
  const options = {
    modulePreload: false,
    assetsInlineLimit: 0,
    rollupOptions: { output: { entryFileNames: 'main.mjs' } },
  };
  await buildWithVite({ root, plugins, logLevel: 'silent', build: options });
  expect(readFileSync(join(root, 'dist/index.html'), 'utf8')).toContain('<p>{{ vue }}</p>');
  expect(node(['dist/main.mjs'], { cwd: root }).stdout).toMatch(/^A<img src="\/assets\/logo-.+\.png">\n$/);
});

test('a watching build is mended by making the file that an include lacked', async () => {
  const root = folder({ 'page.art': "{{include './new'}}" });
  const errors = [];
  const counter = { name: 'counter', setup: ({ onEnd }) => onEnd((result) => void errors.push(result.errors.length)) };
  const plugins = [require('@onca/unplugin/esbuild')(), counter];
  const options = { absWorkingDir: root, entryPoints: ['page.art'], bundle: true, write: false, logLevel: 'silent' };
  const builder = await context({ ...options, plugins });
  onTestFinished(() => builder.dispose());
  await builder.watch();
  await vi.waitFor(() => expect(errors[0]).toBe(1), 20_000);
  write(root, { 'new.art': '' });
  await vi.waitFor(() => expect(errors.at(-1)).toBe(0), 20_000);
});
