// What loading `onca` does to a program's Express, in fresh processes.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { slowTest } from '@onca/test-support/slow.js';
import { node, PACKAGE } from '@onca/test-support/processes.js';

function run(code) {
  const views = folder({ 'page.art': "a{{block 'cart.count'}}b{{/block}}" });
  const start = `
    const express = require(${JSON.stringify(join(PACKAGE, '../express/node_modules/express'))});
    const { prototype } = express().get('view'), { lookup } = prototype;
    const isUntouched = () => prototype.lookup === lookup;
    const createApp = () => express().set('views', ${JSON.stringify(views)}).set('view engine', 'art');
    const show = (app) => app.render('page#cart.count', (error, html) => console.log(html ?? 'error'));`;
  const { stdout, stderr } = node(['-e', start + code]);
  return stderr + stdout;
}

test('require alone loads no adapter, and leaves Express as it is', () => {
  const code = `require('onca');
    console.log(Object.keys(require.cache).some((path) => /packages.(?:express|koa).dist/.test(path)), isUntouched())`;
  expect(run(code)).toBe('false true\n');
});

test.each(['onca', '@onca/express', 'onca/express'])('with app, %s changes that app alone', (name) => {
  const code = `const app = createApp();
    app.engine('art', require('${name}').createExpressEngine({ app }));
    show(app);
    console.log(isUntouched())`;
  expect(run(code)).toBe('true\nb\n');
});

slowTest.each([
  "require('onca')",
  "require('@onca/express')",
  "(await import('onca'))",
  "(await import('@onca/express'))",
])('without app, the very first view may be a fragment: %s', (load) =>
  expect(run(`(async () => show(createApp().engine('art', ${load}.expressEngine)))()`)).toBe('b\n'),
);

test('a mounted app gets the fragments of the engine that it inherits', () => {
  const code = `const [app, mounted] = [createApp(), createApp()];
    app.engine('art', require('onca').createExpressEngine({ app }));
    app.use(mounted.get('/', (_, response) => response.render('page#cart.count')));
    const server = app.listen(0, '127.0.0.1', async () => {
      console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text(), isUntouched());
      server.close().closeAllConnections();
    })`;
  expect(run(code)).toBe('b true\n');
});
