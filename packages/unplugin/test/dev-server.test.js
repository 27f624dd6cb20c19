// What Vite's dev server gives a browser.
import { createRequire } from 'node:module';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folder, write } from '@onca/test-support/files.js';

const require = createRequire(import.meta.url);
const eventually = (read) => expect.poll(read, { timeout: 20_000 });

async function serve(files, options) {
  const root = folder({ 'package.json': '{}', ...files });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(dirname(require.resolve('vite/package.json')), join(root, 'node_modules/vite'), 'junction');
  const plugins = [require('@onca/unplugin/vite')(options)];
  const vite = await createServer({ root, plugins, logLevel: 'silent', server: { middlewareMode: true, ws: false } });
  onTestFinished(() => vite.close());
  // It runs the modules as a browser does: with no `require` and no `module`.
  const page = async () => (await vite.ssrLoadModule('/page.art')).default();
  return { root, vite, page };
}

test.each([
  ['a CommonJS module', { 'filters.js': "exports.up = require('./up.cjs');" }, { importsModule: './filters.js' }],
  ['a CommonJS configuration', { 'onca.config.cjs': "module.exports = { imports: { up: require('./up.cjs') } };" }, {}],
  [
    'TypeScript',
    { 'filters.ts': 'export const up = (text: string) => text.toUpperCase();' },
    { importsModule: './filters.ts' },
  ],
])('filters in %s', async (_, files, options) => {
  const up = 'module.exports = (text) => text.toUpperCase();';
  const { page } = await serve({ ...files, 'up.cjs': up, 'page.art': "{{'a' | up}}" }, options);
  expect(await page()).toBe('A');
});

test('creating a missing include reloads the page, which then works', async () => {
  const { root, vite, page } = await serve({ 'page.art': "{{include './part'}}" });
  const send = vi.spyOn(vite.ws, 'send');
  await expect(vite.transformRequest('/page.art')).rejects.toThrow(/not found/i);
  await eventually(() => Object.keys(vite.watcher.getWatched())).toContain(root);
  write(root, { 'part.art': 'here' });
  await eventually(() => send.mock.calls).toContainEqual([{ type: 'full-reload' }]);
  expect(await page()).toBe('here');
});

test('a change to the configuration is seen without a restart', async () => {
  const { root, vite, page } = await serve({
    'onca.config.mjs': 'export default { escape: false };',
    'page.art': "{{'<'}}",
  });
  expect(await page()).toBe('<');
  await eventually(() => Object.keys(vite.watcher.getWatched())).toContain(root);
  write(root, { 'onca.config.mjs': 'export default { escape: true };' });
  await eventually(page).toBe('&#60;');
});
