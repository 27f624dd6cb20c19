import { join } from 'node:path';
import onca from '@onca/fastify';
import { createEngine } from '@onca/node';
import Fastify from 'fastify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folder, write } from '@onca/test-support/files.js';
import { client } from '@onca/test-support/http.js';
import { Order } from '@onca/test-support/order.js';
import { expectLargePages, fastifyOptionsFor, LARGE_VIEW, PROTOCOLS } from '@onca/test-support/protocols.js';

const HTML = 'text/html; charset=utf-8';
const VIEWS = {
  'page.art': "{{a}}{{b}}{{c}}{{block 'row'}}<p>{{name}}</p>{{/block}}",
  'frame.art': '<main title="{{name}}">{{body}}</main>',
  'late.art': '{{await name}}',
  'broken.art': '\n{{user.name}}',
  '../secret.art': 'secret',
};

/** Serves one handler, or the routes that `setUp` adds. */
async function serve(options, handler, setUp) {
  const root = folder(VIEWS);
  const app = Fastify().register(onca, { root, ...options });
  app.setErrorHandler((error, _, reply) => reply.code(500).send(`${error.code}:${error.line}`));
  await setUp?.(app);
  app.get('/', handler);
  onTestFinished(() => app.close());
  return Object.assign(client(await app.listen({ port: 0, host: '127.0.0.1' })), { app, root });
}

test.each(['view', 'viewAsync'])('%s takes the data over the locals over the default context', async (method) => {
  const get = await serve(
    { defaultContext: { a: 1, b: 1, c: 1 } },
    (_, reply) => reply[method]('page', { c: 3, name: '<', source: '{{7*7}}', layout: 'frame' }),
    (app) => app.addHook('onRequest', async ({ query }, reply) => void Object.assign(reply.locals, query)),
  );
  expect(await get('/?b=2&c=2')).toMatchObject({ status: 200, type: HTML, body: '123<p>&#60;</p>' });
  expect((await get()).body).toBe('113<p>&#60;</p>');
});

test('a name may have its extension, a leading slash or a fragment, and must stay in the root', async () => {
  const get = await serve({}, ({ query }, reply) => reply.view(query.view, { name: 'x' }));
  const bodyOf = async (view) => (await get(`/?view=${encodeURIComponent(view)}`)).body;
  for (const view of ['page.art', '/page', join(get.root, 'page'), 'page#row'])
    expect(await bodyOf(view), view).toBe('<p>x</p>');
  for (const view of ['../secret', '/../secret']) expect(await bodyOf(view), view).toMatch(/^outside-root/);
  expect((await get('/')).body).toMatch(/^invalid-argument/);
});

test.each([false, true])('errors reach the error handler, also from a callback (async: %s)', async (async) => {
  const get = await serve({ async }, ({ query }, reply) => {
    if (query.later) setImmediate(() => reply.view('broken'));
    else return reply.viewAsync('broken');
  });
  for (const path of ['/', '/?later=1']) expect(await get(path)).toMatchObject({ status: 500, body: 'runtime:2' });
});

test('async views, within a layout, keep a type that is set', async () => {
  const get = await serve({ async: true, layout: 'frame' }, async (_, reply) =>
    reply.type('text/plain').view('late', { name: Promise.resolve('<') }),
  );
  expect(await get()).toMatchObject({ type: 'text/plain', body: '<main title="&#60;">&#60;</main>' });
});

test('app.view renders outside a request, to a promise or a callback', async () => {
  const { app } = await serve({ defaultContext: { a: 1 } }, () => '');
  expect(await app.view('page', { name: 'x' }, { layout: 'frame' })).toBe('<main title="x">1<p>x</p></main>');
  expect(await new Promise((resolve) => app.view('page', {}, (...args) => resolve(args)))).toEqual([null, '1<p></p>']);
  await expect(app.view('missing')).rejects.toMatchObject({ code: 'not-found' });
});

test('a second registration has its own name and engine', async () => {
  const engine = createEngine({ root: folder({ 'page.art': '{{name | up}}' }), imports: { up: () => 'UP' } });
  const get = await serve(
    {},
    (_, reply) => reply.mailAsync('page'),
    (app) => app.register(onca, { engine, propertyName: 'mail' }),
  );
  expect([(await get()).body, await get.app.mail('page'), await get.app.view('page')]).toEqual(['UP', 'UP', '<p></p>']);
});

test("@fastify/view's engine option and a wrong option are refused at the start", async () => {
  await expect(
    Fastify()
      .register(onca, { engine: { ejs: {} } })
      .ready(),
  ).rejects.toThrow(/engine.*createEngine/);
  await expect(Fastify().register(onca, { escape: 'no' }).ready()).rejects.toThrow(/escape/);
});

test.each([false, true])('large pages arrive whole, and an onSend hook sees strings (hook: %s)', async (hasHook) => {
  const seen = new Set();
  const get = await serve(
    {},
    ({ query }, reply) => reply.view('page', { name: query.id.repeat(4000) }),
    (app) => void (hasHook && app.addHook('onSend', async (_, __, payload) => void seen.add(typeof payload))),
  );
  const ids = Array.from({ length: 40 }, (_, index) => `林${index}`);
  const pages = await Promise.all(ids.map((id) => get(`/?id=${id}`)));
  expect(pages.map(({ body }) => body)).toEqual(ids.map((id) => `<p>${id.repeat(4000)}</p>`));
  expect([...seen]).toEqual(hasHook ? ['string'] : []);
});

test.each(PROTOCOLS)('large pages arrive over $name', async (protocol) => {
  const app = Fastify(fastifyOptionsFor(protocol)).register(onca, { root: folder({ 'large.art': LARGE_VIEW }) });
  await app.get('/', ({ query }, reply) => reply.view('large', query)).listen({ port: 0, host: '127.0.0.1' });
  onTestFinished(() => app.close());
  await expectLargePages(protocol, app.server);
});

test("the plugin's layout wraps no fragment, and a route can turn it off or ask for one", async () => {
  const root = folder({ ...VIEWS, 'c#.art': '', 'odd#name.art': 'whole' });
  const app = await Fastify().register(onca, { root, layout: 'frame' });
  expect(await app.view('page#row')).toBe('<p></p>');
  expect(await app.view('page', {}, { layout: false })).toBe('<p></p>');
  expect(await app.view('page#row', {}, { layout: 'frame' })).toBe('<main title=""><p></p></main>');
  expect(await app.view('odd#name')).toBe('<main title="">whole</main>');
});

const FAILING = {
  view: (_, reply) => reply.view('broken'),
  viewAsync: (_, reply) => reply.viewAsync('broken'),
  'app.view': ({ server }) => server.view('broken'),
  'a missing view': (_, reply) => reply.view('absent'),
};

test.each(Object.keys(FAILING))('outside debug mode, only the visitor is not shown the error of %s', async (way) => {
  const [root, seen] = [folder(VIEWS), []];
  const responseOf = async (debug, handler) => {
    const logger = { level: 'error', stream: { write: (line) => seen.push(JSON.parse(line).err.message) } };
    const app = Fastify({ logger }).get('/', FAILING[way]).register(onca, { root, debug });
    if (handler) app.setErrorHandler(handler);
    return (await app.inject('/')).json();
  };
  const passOn = (error) => {
    seen.push(error.message);
    throw error;
  };
  const hidden = {
    statusCode: 500,
    code: expect.any(String),
    error: 'Internal Server Error',
    message: 'Internal Server Error',
  };
  expect([await responseOf(false), await responseOf(false, passOn)]).toEqual([hidden, hidden]);
  expect(seen).toEqual(Array(3).fill(expect.stringContaining(root)));
  expect((await responseOf(false, ({ message }) => ({ message }))).message).toContain(root);
  expect((await responseOf(true)).message).toContain(root);
});

test('the settings of @fastify/view work, or warn by name', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const templates = folder({ 'page.html': '{{1 | f}}' });
  const options = { imports: { f: () => 'F' } };
  const app = await Fastify().register(onca, {
    templates,
    viewExt: 'html',
    includeViewExtension: true,
    production: true,
    charset: 'utf-8',
    options,
  });
  expect(await app.view('page')).toBe('F');
  write(templates, { 'page.html': 'edited' });
  expect(await app.view('page')).toBe('F');
  expect(warn).not.toHaveBeenCalled();

  await Fastify().register(onca, { charset: 'gbk', maxCache: 5, options: { useHtmlMinifier: {} } });
  expect(warn.mock.calls.map(([text]) => /setting (\S+):/.exec(text)[1])).toEqual([
    'charset',
    'maxCache',
    'options.useHtmlMinifier',
  ]);
});

test.each(['view', 'viewAsync'])('an error page that fails in %s shows no source', async (method) => {
  const app = Fastify().register(onca, { root: folder(VIEWS), debug: false });
  app.setErrorHandler((_error, _request, reply) => reply.code(500)[method]('broken'));
  app.get('/', () => Promise.reject(new Error('down')));
  expect((await app.inject('/')).json()).toMatchObject({ statusCode: 500, message: 'Internal Server Error' });
});

test.each([{ async: true }, { stream: true }])(
  'an async handler need not return the reply, under %j',
  async (settings) => {
    const get = await serve(settings, async ({ query }, reply) => {
      reply.view(query.view, { name: new Promise((resolve) => setTimeout(resolve, 10, 'late')) });
      if (query.busy) reply.code(503).send();
    });
    expect(await get('/?view=late')).toEqual({ status: 200, type: HTML, body: 'late' });
    expect(await get('/?view=broken')).toMatchObject({ status: 500, body: 'runtime:2' });
    expect(await get('/?view=late&busy=1')).toMatchObject({ status: 503, body: '' });
  },
);

test('that a page within the setting layout cannot stream is told once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const get = await serve({ stream: true, layout: 'frame' }, (_, reply) => reply.view('late', { name: 1 }));
  expect([(await get()).body, (await get()).body]).toEqual(Array(2).fill('<main title="1">1</main>'));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('cannot stream')]]);
});

test.each([{}, { layout: 'page' }])('a view reads the getters and methods of its data, under %j', async (options) => {
  const get = await serve(options, (_, reply) => reply.view('page', new Order()));
  expect((await get()).body).toBe('1510<p></p>');
});
