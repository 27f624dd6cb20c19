// `onca types`. `npm run test:install` compiles programs against what it writes.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folder, write } from '@onca/test-support/files.js';
import { onca, PACKAGE } from '@onca/test-support/processes.js';

const read = (root, file = 'onca-views.d.ts') => readFileSync(join(root, file), 'utf8');

test('writes the data of each view and fragment, and keeps the imports of templates apart', () => {
  const root = folder({
    'model.ts': '',
    'views/order.art':
      "{{/* @import { Order, Request } from '../model'\r\n@param {Order} order The Order.\r\n@param {Request} [Order] */}}{{extend './parts/base'}}",
    'views/parts/base.art': "{{block 'rows'}}{{/block}}",
    'views/404.art':
      "{{/* @import Order, * as all from 'shop' @data {Order & all.Order & { a: Request, b: 'Order' }} */}}",
    'views/open.art': '{{include part}}',
  });
  expect(onca(root, ['types']).stdout).toBe('Typed 4 templates, and changed 1 file.\n');
  expect(read(root)).toMatchInlineSnapshot(`
    "// Written by \`onca types\`. Edit the templates, not this file.
    import type { default as Order } from "shop";
    import type * as all from "shop";
    import type { Order as Order2 } from "./model.js";
    import type { Request as Request2 } from "./model.js";

    type View404Data = (Order & all.Order & { a: Request, b: 'Order' });

    type OrderData = {
      /** The Order. */
      order: Order2;
      Order?: Request2 | undefined;
    };

    declare global {
      namespace Onca {
        interface Views {
          "404": View404Data;
          open: object;
          [fragment: \`open#\${string}\`]: object;
          order: OrderData;
          "order#rows": OrderData;
          "parts/base": object;
          "parts/base#rows": object;
        }
      }
    }

    export {};
    "
  `);
});

test('takes the roots and the extension of the configuration, and exports a named map', () => {
  const root = folder({
    'onca.config.cjs': "module.exports = { root: ['a', 'b'], extname: '.html' };",
    'a/page.html': '{{/* @param {1} first */}}',
    'b/page.html': '{{/* @param {2} second */}}',
  });
  onca(root, ['types', '--name', 'MailViews', '--out', 'src/mail.d.ts']);
  expect(read(root, 'src/mail.d.ts')).toContain(
    '{\n  first: 1;\n};\n\nexport interface MailViews {\n  page: PageData;\n  "page.html": PageData;\n}',
  );
});

test('--check fails for a file that is missing, outdated or left over, and writes nothing', () => {
  const root = folder({ 'views/a.art': '{{await 1}}', 'views/b.art': '', 'types/own.d.art.ts': '' });
  const run = (...args) => onca(root, ['types', '--modules', 'types', ...args]);
  expect(run('--check').status).toBe(1);
  expect(existsSync(join(root, 'onca-views.d.ts'))).toBe(false);
  run();
  expect(read(root, 'types/views/a.d.art.ts')).toContain('render(data?: object): Promise<string>');
  write(root, { 'onca-views.d.ts': read(root).replaceAll('\n', '\r\n') });
  expect(run('--check').status).toBe(0);
  rmSync(join(root, 'views/b.art'));
  expect(run('--check')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/b\.d\.art\.ts is out of date[^]*onca-views/),
  });
  run();
  expect(['own', 'views/b'].map((name) => existsSync(join(root, `types/${name}.d.art.ts`)))).toEqual([true, false]);
});

test.each([
  ['\n{{if a}}', /a\.art:2:1 error/],
  ['{{/* @param a */}}', /a\.art:1:6 error: @param needs a type/],
])('a mistake in %j is reported at its place, and nothing is written', (source, message) => {
  const root = folder({ 'views/a.art': source });
  expect(onca(root, ['types'])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(existsSync(join(root, 'onca-views.d.ts'))).toBe(false);
});

test('--watch follows the templates and the configuration, and outlives their mistakes', async () => {
  const root = folder({ 'onca.config.mjs': "export default { root: 'views' };", 'views/a.art': '', 'other/c.art': '' });
  const child = spawn(process.execPath, [join(PACKAGE, 'bin/onca.js'), 'types', '--watch'], { cwd: root });
  onTestFinished(() => child.kill());
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const eventually = (get) => expect.poll(get, { timeout: 20_000 });
  await eventually(() => read(root)).toContain('a: object');
  write(root, { 'views/b.art': '{{if a}}' });
  await eventually(() => errors).toContain('b.art:1:1');
  write(root, { 'views/b.art': '' });
  await eventually(() => read(root)).toContain('b: object');
  write(root, { 'onca.config.mjs': 'export default {' });
  await eventually(() => errors).toContain('cannot be used');
  write(root, { 'onca.config.mjs': "export default { root: 'other' };" });
  await eventually(() => read(root)).toContain('c: object');
});
