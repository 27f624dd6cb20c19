import { expect, test } from 'vitest';
import { CORE, install, MINIFIED, packed, printPage, SCOPED, STANDALONE } from './project.js';

const ALL_PACKAGES = { ...SCOPED, ...packed('') };
const PAGE = "process.cwd() + '/views/page.art', { name: '<' }";

const expressApp = (engine) => `
  const app = require('express')().engine('art', ${engine}).set('view engine', 'art');
  app.get('/', (_, response) => response.render('page', { name: '<', source: '{{7*7}}' }));
  ${printPage('app')}`;

const TYPED = `
  import template, { createEngine, TemplateError, type Options, type RenderFunction } from 'onca';
  import runtime from 'onca/lib/runtime';
  const options: Options = { root: 'views', imports: { twice: (n: number) => n * 2 } };
  const render: RenderFunction = createEngine(options).compile({ filename: 'page' });
  runtime.up = (text: string) => text.toUpperCase();
  template.defaults.rules.push({ test: /@(\\w+)/, use: (_, code) => ({ code, output: 'escape' }) });
  export const lineOf = (error: TemplateError): number | undefined => (error instanceof TemplateError ? error.line : 0);
  // @ts-expect-error: a wrong option
  export const wrong: Options = { escape: 'yes' };
  // @ts-expect-error: without data it gives a function
  export const page: () => string = () => template('page');
  console.log(render({ name: '<' }));`;

const TYPED_FILES = { 'typed.cts': TYPED, 'typed.mts': TYPED };

/** What every way of installing `onca` must offer. */
async function checkOnca({ node, npx, installed }) {
  expect(installed.filter((name) => /^(?:express|koa|fastify|unplugin|@volar|@nestjs)/.test(name))).toEqual([]);
  expect(await node('-p', `require('onca')(${PAGE})`)).toBe(MINIFIED);
  expect(
    await node('--input-type=module', '-e', `import { renderFile } from 'onca'; console.log(renderFile(${PAGE}))`),
  ).toBe(MINIFIED);
  await npx('tsc', '--strict', '--module', 'nodenext', 'typed.cts', 'typed.mts');
  expect([await node('typed.cjs'), await node('typed.mjs')]).toEqual([MINIFIED, MINIFIED]);
  await npx('onca', 'compile', 'views', '--out', 'out', '--format', 'cjs', '--minify', '--runtime', 'onca/runtime');
  expect(await node('-p', "require('./out/page.cjs')({ name: '<' })")).toBe(MINIFIED);
  expect(await node('-p', "require('./node_modules/onca/lib/template-web.js').render('{{1}}')")).toBe('1');
  expect(await npx('onca', '--version')).toMatch(/^2\./);
}

test('the core and Express alone', async () => {
  const { node, installed } = await install({ dependencies: { ...CORE, ...packed('express'), express: '5' } });
  expect(installed.filter((name) => /koa|nest/.test(name))).toEqual([]);
  expect(await node('-e', expressApp("require('@onca/express').expressEngine"))).toBe(MINIFIED);
});

test('the onca package: required, imported, from TypeScript, in Jest and as a command', async () => {
  const jest = `test('renders', () => expect(require('onca').render("{{include 'views/page'}}", { name: '<' }, { root: __dirname, debug: false })).toBe('${MINIFIED}'));
    test('decodes', () => expect(require('onca').renderFile('a', {}, { loader: () => Buffer.from('8c63', 'hex'), encoding: 'euc-kr' })).toBe('똠'));`;
  const project = await install(
    { dependencies: { ...ALL_PACKAGES, typescript: '6', jest: '30', 'jest-environment-jsdom': '30' } },
    { ...TYPED_FILES, 'page.test.js': jest },
  );
  await checkOnca(project);
  for (const environment of ['node', 'jsdom']) {
    const report = JSON.parse(await project.npx('jest', '--json', `--env=${environment}`));
    expect(report).toMatchObject({ success: true, numPassedTests: 2 });
  }
});

test("Koa's context has a typed render", async () => {
  const main = `
    import Koa from 'koa';
    import { koaEngine } from '@onca/koa';
    const app = new Koa();
    koaEngine(app, { root: 'views', buffer: true });
    app.use(async (ctx) => {
      await ctx.render('page', { name: '<' });
      // @ts-expect-error: a view has a name
      if (!ctx.body) await ctx.render(5);
    });
    ${printPage('app.callback()')}`;
  const dependencies = { ...CORE, ...packed('koa'), koa: '3', '@types/koa': '3', '@types/node': '20', typescript: '6' };
  const { node, npx } = await install({ dependencies }, { 'main.cts': main });
  await npx('tsc', '--strict', '--module', 'nodenext', '--types', 'node', 'main.cts');
  expect(await node('main.cjs')).toBe(MINIFIED);
});

test.each([
  ['11', 'cts'],
  ['12', 'mts'],
])("NestJS %s with setViewEngine('art')", async (major, extension) => {
  const main = `
    import 'reflect-metadata';
    import { Controller, Get, Module, Render } from '@nestjs/common';
    import { NestFactory } from '@nestjs/core';
    import type { NestExpressApplication } from '@nestjs/platform-express';
    import { OncaModule, OncaService } from 'onca/nest';
    @Controller() class Pages {
      constructor(private readonly onca: OncaService) {}
      @Get() @Render('page') page() { return { name: this.onca.render('{{@"<"}}') }; }
    }
    @Module({ imports: [OncaModule.forRoot()], controllers: [Pages] }) class App {}
    NestFactory.create<NestExpressApplication>(App, { logger: false }).then(async (app) => {
      await app.setViewEngine('art').listen(0, '127.0.0.1');
      console.log(await (await fetch(await app.getUrl())).text());
      await app.close();
    });`;
  const nest = Object.fromEntries(['common', 'core', 'platform-express'].map((name) => [`@nestjs/${name}`, major]));
  const dependencies = { ...ALL_PACKAGES, ...nest, 'reflect-metadata': '0.2', rxjs: '7', typescript: '6' };
  const { node, npx } = await install({ dependencies }, { [`main.${extension}`]: main });
  await npx(
    'tsc',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--experimentalDecorators',
    '--emitDecoratorMetadata',
    `main.${extension}`,
  );
  expect(await node(`main.${extension.replace('t', 'j')}`)).toBe(MINIFIED);
});

test('aliased as art-template, under its published adapters', async () => {
  const { node } = await install({
    dependencies: {
      ...SCOPED,
      'art-template': ALL_PACKAGES.onca,
      'express-art-template': '1.0.1',
      'koa-art-template': '1.1.1',
      express: '4',
      koa: '2',
    },
    overrides: { 'art-template': '$art-template' },
  });
  expect(
    await node('-p', "require('art-template/package.json').name + typeof require('art-template/lib/runtime').$escape"),
  ).toBe('oncafunction');
  expect(await node('-e', expressApp("require('express-art-template')"))).toBe(MINIFIED);
  expect(await node('-e', expressApp("require('art-template').expressEngine"))).toBe(MINIFIED);
  const koa = `
    const app = new (require('koa'))();
    require('koa-art-template')(app, { root: 'views' });
    app.use((ctx) => ctx.render('page', { name: '<' }));
    ${printPage('app.callback()')}`;
  expect(await node('-e', koa)).toBe(MINIFIED);
});

test('the standalone tarball, which is built as a git install is', async () => {
  await checkOnca(await install({ dependencies: { onca: `file:${STANDALONE}`, typescript: '6' } }, TYPED_FILES));
});
