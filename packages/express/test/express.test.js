import { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import { createExpressEngine, expressEngine } from '@onca/express';
import { createEngine, presets } from '@onca/node';
import express5 from 'express';
import express4 from 'express-4';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { folder, write } from '@onca/test-support/files.js';
import { serve } from '@onca/test-support/http.js';
import { Order } from '@onca/test-support/order.js';
import { createServerFor, expectLargePages, LARGE_VIEW, PROTOCOLS } from '@onca/test-support/protocols.js';
import { viewsOf } from '@onca/test-support/views.js';

const files = {
  'index.art': "<h2>{{user.name}}</h2>{{include 'part'}}",
  'part.art': '[{{a}}{{b}}]',
  'broken.art': '\n{{a.b}}',
  'slow.art': '{{await a}}',
  'any.art': '{{include name}}',
  '../secret.art': 'secret',
};

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => warn.mockRestore();
});

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  function createApp(engine, views = folder(files)) {
    const app = express()
      .engine('art', engine)
      .set('views', views)
      .set('view engine', 'art')
      .set('query parser', 'extended');
    app.get('/:view', (request, response) =>
      response.render(request.params.view, { user: { name: '<' }, ...request.query }),
    );
    // eslint-disable-next-line no-unused-vars -- Express knows an error handler by its four parameters
    return app.use((error, _request, response, _next) => response.status(500).send(`${error.code} ${error.line}`));
  }

  test('with the app, a view reads the getters of its data, and may assign to them', async () => {
    const app = express().set('views', folder({ 'a.art': '{{a}}{{b}}{{c()}}<% $data.b = 7 %>{{$data.b}}' }));
    app.engine('art', createExpressEngine({ app })).get('/', (_, response) => response.render('a.art', new Order()));
    expect((await (await serve(app))()).body).toBe('15107');
  });

  test('a mounted app with a folder of its own is told that it inherits precompiled views', async () => {
    const [app, mounted] = [express().set('views', folder()), express().set('views', folder())];
    app.engine('art', createExpressEngine({ app, views: viewsOf({ 'a.art': 'outer' }) }));
    app.get('/', (_, response) => response.render('a.art'));
    const get = await serve(app.use(mounted.get('/in', (_, response) => response.render('a.art'))));
    expect([(await get()).body, warn.mock.calls]).toEqual(['outer', []]);
    await get('/in');
    expect(warn.mock.calls).toEqual([[expect.stringContaining('an engine of its own')]]);
  });

  test('with the app, res.view renders, also in a mounted app, and an error reaches the handler', async () => {
    const app = express().set('views', folder(files)).set('view engine', 'art');
    app.engine('art', createExpressEngine({ app }));
    app.use(
      express()
        .set('views', app.get('views'))
        .get('/:view', ({ params }, res) => res.view(params.view, { b: 2 })),
    );
    // eslint-disable-next-line no-unused-vars -- Express knows an error handler by its four parameters
    app.use((error, _request, response, _next) => response.send(`line ${error.line}`));
    const get = await serve(app);
    expect([(await get('/part')).body, (await get('/broken')).body]).toEqual(['[2]', 'line 2']);
    expect(express().response.view).toBeUndefined();
  });

  test('renders with app.locals, res.locals and includes from the views', async () => {
    const app = express().engine('art', expressEngine).set('views', folder(files)).set('view engine', 'art');
    app.locals.a = 1;
    app.get(
      '/',
      (_, response) =>
        Object.assign(response.locals, { b: 2 }) && response.render('index.art', { user: { name: 'aui' } }),
    );
    expect(await (await serve(app))()).toEqual({
      status: 200,
      type: 'text/html; charset=utf-8',
      body: '<h2>aui</h2>[12]',
    });
  });

  test('honours view options, also those of a parent app', async () => {
    const get = await serve(express().set('view options', { escape: false }).use(createApp(expressEngine)));
    expect((await get('/index')).body).toBe('<h2><</h2>[]');
  });

  test('looks in several views, unless there is a root', async () => {
    const views = [folder({ 'index.art': files['index.art'] }), folder({ 'part.art': 'second' })];
    const root = folder({ 'part.art': 'root' });
    const bodyOf = async (app) => (await (await serve(app))('/index')).body.replace(/.*>/, '');
    expect(await bodyOf(createApp(expressEngine, views))).toBe('second');
    expect(await bodyOf(createApp(createExpressEngine(createEngine()), views))).toBe('second');
    expect(await bodyOf(createApp(createExpressEngine({ root }), views))).toBe('root');
    expect(await bodyOf(createApp(expressEngine, views).set('view options', { root }))).toBe('root');
  });

  test('errors reach the error handler', async () => {
    const get = await serve(createApp(expressEngine));
    expect(await get('/broken')).toMatchObject({ status: 500, body: 'runtime 2' });
    expect(await get('/any?name=../secret')).toMatchObject({ status: 500, body: 'outside-root 1' });
  });

  test('data never becomes options', async () => {
    const get = await serve(createApp(createExpressEngine()).set('view options', { imports: { a: 'app' } }));
    const forged =
      '/index?settings[view options][source]={{7*7}}&settings[view options][escape]=&settings[view]=x&settings[views]=/&source=x&escape=&filename=/x';
    expect((await get(forged)).body).toBe('<h2>&#60;</h2>[]');
    expect((await get('/index')).body).toBe('<h2>&#60;</h2>[app]');
    expect((await get(forged)).body).toBe('<h2>&#60;</h2>[app]');
    expect((await get('/index?settings=dark')).body).toBe('<h2>&#60;</h2>[app]');
  });

  test.each([true, false])('an app never gets the view options of another (view cache: %s)', async (caches) => {
    const [engine, views] = [createExpressEngine(), folder(files)];
    const [parent, child, other] = [1, 2, 3].map(() => createApp(engine, views).set('view cache', caches));
    child.set('view options', { escape: false });
    parent.set('view options', { imports: { a: 'parent' } }).use('/child', child);
    const [get, getOther] = [await serve(parent), await serve(other)];
    const bodies = [];
    for (const path of ['/child/index', '/index?settings=x', '/index', '/child/index?settings=x', '/index?settings=x'])
      bodies.push((await get(path)).body);
    expect(bodies).toEqual([
      '<h2><</h2>[]',
      '<h2>&#60;</h2>[]',
      '<h2>&#60;</h2>[parent]',
      '<h2><</h2>[]',
      '<h2>&#60;</h2>[parent]',
    ]);
    expect((await getOther('/index?settings=x')).body).toBe('<h2>&#60;</h2>[]');
  });

  test.each([
    [{}, 1],
    [{ viewOptions: false }, 0],
  ])('with app.locals.settings and %o, it warns %i times', async (options, count) => {
    const app = createApp(createExpressEngine({ ...options, imports: { a: 1 } })).set('view options', {
      escape: false,
    });
    app.locals.settings = { theme: 'dark' };
    const get = await serve(app);
    expect((await get('/index')).body + (await get('/part')).body).toBe('<h2>&#60;</h2>[1][1]');
    expect(warn.mock.calls).toEqual(
      Array(count).fill([expect.stringContaining('give the options to createExpressEngine')]),
    );
  });

  test("the adapter's imports and those of view options merge", async () => {
    const engine = createExpressEngine(createEngine(), { imports: { a: 1, b: 'loses' }, escape: false });
    const get = await serve(createApp(engine).set('view options', { imports: { b: 2 }, escape: undefined }));
    expect((await get('/index')).body).toBe('<h2><</h2>[12]');
  });

  test.each([
    ['development', true, {}, undefined, '<p>  old</p>'],
    ['production', false, {}, undefined, '<p>new</p>'],
    ['development', false, {}, undefined, '<p>  new</p>'],
    ['production', true, {}, undefined, '<p>old</p>'],
    ['development', true, { debug: true }, undefined, '<p>  new</p>'],
    ['production', false, { cache: true }, undefined, '<p>old</p>'],
    ['production', false, {}, { debug: false }, '<p>old</p>'],
  ])('in %s, view cache %s with %o and view options %o', async (env, caches, options, viewOptions, expected) => {
    vi.stubEnv('NODE_ENV', env);
    onTestFinished(() => vi.unstubAllEnvs());
    const views = folder({ 'a.art': '<p>  old</p>' });
    const get = await serve(
      createApp(createExpressEngine(options), views).set('view cache', caches).set('view options', viewOptions),
    );
    await get('/a');
    write(views, { 'a.art': '<p>  new</p>' });
    expect((await get('/a')).body).toBe(expected);
  });

  test.each([
    ['nothing', () => {}, true],
    ['a wrapped send', (response) => (response.send = response.send.bind(response)), false],
    ['a type of its own', (response) => response.type('xml'), false],
    [
      'a callback',
      (response) =>
        (response.render = (name, data) =>
          express.response.render.call(response, name, data, (_, html) => response.send(html.trim()))),
      false,
    ],
  ])(
    'given the app, a response with %s is the same, and is bytes only where none can tell',
    async (_, prepare, isBytes) => {
      const views = folder({ 'big.art': "{{'林'.repeat(2000)}}{{settings === 's' ? 's' : ''}}{{a}}" });
      const sent = [];
      const [plain, fast] = await Promise.all(
        [false, true].map(async (passesApp) => {
          const app = express()
            .set('views', views)
            .set('view options', { imports: { a: 1 } });
          app.engine('art', createExpressEngine({ app: passesApp ? app : undefined }));
          app.get('/', (_, response) => {
            prepare(response);
            // Express sets the type itself only for a string.
            const { set } = response;
            response.set = (name, value) => (
              name === 'Content-Type' && passesApp && sent.push('string'),
              set.call(response, name, value)
            );
            response.on('finish', () => sent.push(response.get('etag')));
            response.render('big.art', { settings: passesApp ? 's' : app.settings }, undefined);
          });
          return serve(app);
        }),
      );
      // The first page shows that bytes are faster.
      await fast();
      sent.length = 0;
      const [before, after] = [await plain(), await fast()];
      expect(after).toEqual({ ...before, body: `${'林'.repeat(2000)}s1` });
      expect([!sent.includes('string'), sent.at(-1)]).toEqual([isBytes, expect.stringMatching(/^W\//)]);
    },
  );

  test.each([true, false])('renders fragments (view cache: %s)', async (caches) => {
    const views = folder({
      'page.art': "a{{block 'rows'}}b{{/block}}{{block 'n'}}c{{/block}}",
      'dots.art': "{{block 'cart.count'}}d{{/block}}{{block 'a.art'}}e{{/block}}",
      'odd#rows.art': 'whole',
      'odd.art': '',
    });
    const get = await serve(createApp(expressEngine, views).set('view cache', caches));
    const bodies = [];
    for (const name of [
      'page#rows',
      'page.art#n,rows',
      'odd#rows',
      'page#rowz',
      'page',
      'none#rows',
      'dots#cart.count',
      'dots.art#cart.count,a.art',
      'dots#a.art',
      'odd#rows.art',
    ])
      bodies.push((await get(`/${encodeURIComponent(name)}`)).body);
    expect(bodies).toEqual([
      'b',
      'cb',
      'whole',
      'unknown-block undefined',
      'abc',
      'undefined undefined',
      'd',
      'de',
      'e',
      'whole',
    ]);
  });

  test.each(PROTOCOLS)('large pages arrive over $name', (protocol) => {
    const app = express()
      .set('views', folder({ 'large.art': LARGE_VIEW }))
      .set('view engine', 'art');
    // Express has no HTTP/2 of its own. A bridge puts its methods over Node's other classes, as here.
    for (const [name, { prototype }] of protocol.isHttp2
      ? [
          ['request', Http2ServerRequest],
          ['response', Http2ServerResponse],
        ]
      : [])
      Object.setPrototypeOf(app[name], Object.create(prototype, Object.getOwnPropertyDescriptors(express[name])));
    app
      .engine('art', createExpressEngine({ app }))
      .get('/', ({ query }, response) => response.render('large', { id: query.id }));
    return expectLargePages(protocol, createServerFor(protocol, app));
  });

  test('view options do not come from a polluted prototype', async () => {
    const get = await serve(createApp(createExpressEngine()));
    Object.defineProperty(Object.prototype, 'view options', { value: { escape: false }, configurable: true });
    onTestFinished(() => delete Object.prototype['view options']);
    expect((await get('/index')).body).toBe('<h2>&#60;</h2>[]');
  });

  test.each([
    [() => createApp(createExpressEngine({ async: true }))],
    [() => createApp(createExpressEngine(createEngine(), { async: true }))],
    [() => createApp(expressEngine).set('view options', { async: true })],
  ])('renders asynchronously: %s', async (create) => {
    const get = await serve(create());
    expect([(await get('/slow?a=1')).body, (await get('/broken')).body]).toEqual(['1', 'runtime 2']);
  });

  test('serves EJS views under the preset', async () => {
    const views = folder({
      'page.ejs': "<%- include('parts/head', { b: 2 }) %>",
      'parts/head.ejs': "<%= user.name %><%= b %><%- include('foot') %>",
      'foot.ejs': '!',
    });
    const get = await serve(
      createApp(expressEngine, views).engine('ejs', createExpressEngine(presets.ejs)).set('view engine', 'ejs'),
    );
    expect((await get('/page')).body).toBe('&lt;2!');
  });
});

test('a callback that throws is not called again', () => {
  const callback = vi.fn(() => {
    throw new Error('from the callback');
  });
  expect(() => expressEngine(`${folder(files)}/part.art`, { a: 1 }, callback)).toThrow('from the callback');
  expect(callback).toHaveBeenCalledExactlyOnceWith(null, '[1]');
});
