import { setTimeout } from 'node:timers/promises';
import { koaEngine } from '@onca/koa';
import { createEngine } from '@onca/node';
import Koa3 from 'koa';
import Koa2 from 'koa-2';
import { describe, expect, test } from 'vitest';
import { Order } from '@onca/test-support/order.js';
import { folder } from '@onca/test-support/files.js';
import { serve } from '@onca/test-support/http.js';
import { createServerFor, expectLargePages, LARGE_VIEW, PROTOCOLS } from '@onca/test-support/protocols.js';

const files = { 'index.art': '<p>林{{a}}{{b}}</p>', 'slow.art': '{{await a}}', '../secret.art': 'secret' };

describe.each([
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
])('%s', (_, Koa) => {
  test.each(PROTOCOLS)('large pages arrive over $name', (protocol) => {
    const app = new Koa().use((ctx) => ctx.render('large', ctx.query));
    koaEngine(app, { root: folder({ 'large.art': LARGE_VIEW }), buffer: 'reused' });
    return expectLargePages(protocol, createServerFor(protocol, app.callback()));
  });

  async function request(settings, handle) {
    const app = new Koa();
    koaEngine(app, { root: folder(files), extname: '.art', debug: true, ...settings });
    app.use((ctx, next) => next().catch((error) => Object.assign(ctx, { status: 500, body: error.code })));
    return (await serve(app.use(handle).callback()))();
  }

  test('a streamed page that the app has dropped does not break the response that replaces it', async () => {
    const root = folder({ 'page.art': "a{{defer './slow'}}…{{/defer}}", 'slow.art': '{{await a}}' });
    const response = await request({ root, stream: true, onerror() {} }, async (ctx) => {
      await ctx.render('page', { a: setTimeout(20).then(() => Promise.reject(new Error('no database'))) });
      ctx.body = 'another';
      await setTimeout(60);
    });
    expect(response).toMatchObject({ status: 200, body: 'another' });
  });

  test.each([{}, { buffer: true }, { async: true }, { async: true, buffer: true }])(
    'renders with ctx.state under the data: %o',
    async (settings) => {
      const response = await request(settings, async (ctx) => {
        ctx.state = { a: 1, b: 0 };
        await ctx.render('index', { b: '<', escape: false });
        expect(Buffer.isBuffer(ctx.body)).toBe(settings.buffer ?? false);
      });
      expect(response).toEqual({ status: 200, type: 'text/html; charset=utf-8', body: '<p>林1&#60;</p>' });
    },
  );

  test.each([
    [{ writeResp: false }, {}],
    [{ buffer: true }, { writeResp: false }],
  ])('gives the page where writeResp is off: %o %o', async (settings, data) => {
    const { body } = await request(
      settings,
      (ctx) => void (ctx.body = { page: ctx.render('index', data), before: ctx.body }),
    );
    expect(JSON.parse(body)).toEqual({ page: '<p>林</p>' });
  });

  test.each([
    [{ type: 'application/rss+xml' }, 'application/rss+xml'],
    [{ type: 'text' }, 'text/plain; charset=utf-8'],
    [{ type: 'json' }, 'text/html; charset=utf-8'],
    [{ body: 'an earlier body' }, 'text/html; charset=utf-8'],
    [{ type: 'text/csv', status: 500 }, 'text/html; charset=utf-8'],
    [{ type: 'xml', status: 404 }, 'text/html; charset=utf-8'],
  ])('after %j, the type is %s', async (before, type) => {
    for (const settings of [{}, { buffer: true }, { stream: true }])
      expect(await request(settings, (ctx) => Object.assign(ctx, before).render('index'))).toMatchObject({ type });
  });

  test("a view's name says that the type is meant", async () => {
    const root = folder({ 'error.json.art': '{}' });
    const { type } = await request({ root }, (ctx) =>
      Object.assign(ctx, { type: 'json', status: 404 }).render('error.json'),
    );
    expect(type).toMatch(/^application\/json/);
  });

  test('a view reads the getters of its data, over the state', async () => {
    const render = (ctx) => Object.assign(ctx, { state: { b: 'state' } }).render('index', new Order());
    expect((await request({}, render)).body).toBe('<p>林15</p>');
  });

  test('awaits, on the given engine', async () => {
    const engine = createEngine({ imports: { a: Promise.resolve('import') } });
    expect((await request({ engine, async: true }, (ctx) => ctx.render('slow'))).body).toBe('import');
  });

  test.each([
    ['../secret', 'outside-root'],
    ['missing', 'not-found'],
  ])('the view %s fails with %s', async (view, code) => {
    expect(await request({}, (ctx) => ctx.render(view))).toMatchObject({ status: 500, body: code });
  });

  test('leaves an existing ctx.render', () => {
    const app = new Koa();
    const render = (app.context.render = () => {});
    koaEngine(app);
    expect(app.context.render).toBe(render);
  });
});

test('a reused buffer serves one response after another', async () => {
  const app = new Koa3();
  koaEngine(app, { root: folder({ 'a.art': "{{'林'.repeat(2000)}}{{path}}" }), buffer: 'reused' });
  const bodies = [];
  app.use((context) => (context.render('a', { path: context.path }), bodies.push(context.body)));
  const get = await serve(app.callback());
  for (const path of ['/1', '/2', '/3'])
    expect(await get(path)).toEqual({ status: 200, type: 'text/html; charset=utf-8', body: '林'.repeat(2000) + path });
  expect(bodies[1].buffer).toBe(bodies[2].buffer);
});
