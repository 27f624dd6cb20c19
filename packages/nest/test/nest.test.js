import { createRequire } from 'node:module';
import fastifyView from '@fastify/view';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { client } from '@onca/test-support/http.js';
import { Order } from '@onca/test-support/order.js';
import {
  expectLargePages,
  fastifyOptionsFor,
  LARGE_VIEW,
  PROTOCOLS,
  SERVER_TLS,
} from '@onca/test-support/protocols.js';
import { chunksOf, gates } from '@onca/test-support/streams.js';

const files = {
  'page.art': "<p>{{name}}{{include 'part'}}</p>",
  'part.art': '{{1 | mark}}',
  'slow.art': '{{await name}}',
  'blocks.art': "a{{block 'b'}}b{{/block}}",
  'broken.art': '{{a.b}}',
  'order.art': '{{a}}{{b}}',
  'late.art': "a{{defer 'slow' {name: wait()} }}…{{/defer}}",
};
const imports = { mark: () => '!' };

/** A major version of NestJS, and our module bound to it. */
async function load(from) {
  const require = createRequire(new URL(from, import.meta.url));
  require('reflect-metadata');
  const nest = Object.assign(
    {},
    ...['common', 'core', 'platform-express', 'platform-fastify', 'testing'].map((name) => require(`@nestjs/${name}`)),
  );
  vi.resetModules();
  vi.doMock('@nestjs/core', () => ({ HttpAdapterHost: nest.HttpAdapterHost }));
  return {
    ...nest,
    ...(await import('@onca/nest')),
    ...(await import('@onca/express')),
    ...(await import('@onca/node')),
  };
}

describe.each([
  ['NestJS 11', await load('nest-11/')],
  ['NestJS 12', await load('./')],
])('%s', (_, nest) => {
  const { OncaModule, OncaService } = nest;

  function appModule(modules) {
    class Pages {}
    const routes = {
      page: ['page', { name: '<' }],
      empty: ['page', ''],
      nothing: ['page'],
      slow: ['slow', { name: Promise.resolve(1) }],
      broken: ['broken', {}],
      fragment: ['blocks#b', {}],
      filtered: ['broken', {}],
      late: ['late', {}],
      order: ['order', new Order()],
    };
    for (const [path, [view, result]] of Object.entries(routes)) {
      Pages.prototype[path] = () => (result instanceof Order ? result : result && { ...result });
      const descriptor = Object.getOwnPropertyDescriptor(Pages.prototype, path);
      for (const decorate of [nest.Get(path), nest.Render(view)]) decorate(Pages.prototype, path, descriptor);
    }
    const filter = { catch: (error, host) => host.switchToHttp().getResponse().status(418).send(error.code) };
    nest.UseFilters(filter)(Pages.prototype, 'filtered', Object.getOwnPropertyDescriptor(Pages.prototype, 'filtered'));
    nest.Controller()(Pages);
    class App {}
    nest.Module({ imports: modules, controllers: [Pages] })(App);
    return App;
  }

  async function start(Adapter, modules, setUp) {
    const app = await nest.NestFactory.create(appModule(modules), new Adapter(), {
      logger: false,
      abortOnError: false,
      forceCloseConnections: true,
    });
    return listen(app, setUp);
  }

  async function listen(app, setUp) {
    setUp?.(app);
    await app.listen(0, '127.0.0.1');
    onTestFinished(() => app.close());
    return { app, get: client(await app.getUrl()) };
  }

  describe.each([
    ['Express', nest.ExpressAdapter, (app) => app.setViewEngine('art')],
    ['Fastify', nest.FastifyAdapter, undefined],
  ])('on %s', (_, Adapter, setUp) => {
    test('@Render works, whatever the handler returns', async () => {
      const { get } = await start(Adapter, [OncaModule.forRoot({ root: folder(files), imports })], setUp);
      expect(await get('/page')).toEqual({ status: 200, type: 'text/html; charset=utf-8', body: '<p>&#60;!</p>' });
      expect([(await get('/empty')).body, (await get('/nothing')).body, (await get('/broken')).status]).toEqual([
        '<p>!</p>',
        '<p>!</p>',
        500,
      ]);
    });

    test("an engine's own root is where views are found", async () => {
      const engine = nest.createEngine({ root: folder(files), imports });
      const { get } = await start(Adapter, [OncaModule.forRoot({ engine })], setUp);
      expect((await get('/page')).body).toBe('<p>&#60;!</p>');
    });

    test('with stream, a section comes after its page, and an early error has its status', async () => {
      const { wait, open } = gates();
      const module = OncaModule.forRoot({ root: folder(files), imports: { wait }, stream: true });
      const { app, get } = await start(Adapter, [module], setUp);
      const next = chunksOf((await fetch(`${await app.getUrl()}/late`)).body);
      expect(await next()).toBe('a<?0>…<?end>');
      await open(undefined, 'b');
      expect([await next(), (await get('/slow')).body, (await get('/broken')).status]).toEqual(['«0:b»', '1', 500]);
    });

    test('@Render takes a fragment', async () => {
      const { get } = await start(Adapter, [OncaModule.forRoot({ root: folder(files) })], setUp);
      expect((await get('/fragment')).body).toBe('b');
    });

    test('a test may override the service', async () => {
      const mock = { renderFile: () => 'mock' };
      const testing = nest.Test.createTestingModule({
        imports: [appModule([OncaModule.forRoot({ root: folder(files), imports })])],
      });
      const module = await testing.overrideProvider(OncaService).useValue(mock).compile();
      const { app, get } = await listen(
        module.createNestApplication(new Adapter(), { logger: false, forceCloseConnections: true }),
        setUp,
      );
      expect([app.get(OncaService), (await get('/page')).body]).toEqual([mock, '<p>&#60;!</p>']);
    });

    test('forRootAsync takes dependencies, and async awaits', async () => {
      const config = {
        module: class Config {},
        providers: [{ provide: 'ROOT', useValue: folder(files) }],
        exports: ['ROOT'],
      };
      const module = OncaModule.forRootAsync({
        imports: [config],
        inject: ['ROOT'],
        useFactory: async (root) => ({ root, async: true }),
      });
      const { get } = await start(Adapter, [module], setUp);
      expect([(await get('/slow')).body, (await get('/broken')).status]).toEqual(['1', 500]);
    });
  });

  test("on Express, the module's imports and those of view options merge", async () => {
    const module = OncaModule.forRoot({ engine: nest.createEngine(), root: folder(files), imports });
    const { get } = await start(
      nest.ExpressAdapter,
      [module],
      (app) => void app.set('view options', { imports: { name: 'view' } }),
    );
    expect((await get('/page')).body).toBe('<p>view!</p>');
  });

  test('on Fastify, an onSend hook gets the page as a string', async () => {
    const { get } = await start(nest.FastifyAdapter, [OncaModule.forRoot({ root: folder(files), imports })], (app) => {
      app
        .getHttpAdapter()
        .getInstance()
        .addHook('onSend', async (_, __, page) => page.toUpperCase());
    });
    expect((await get('/page')).body).toBe('<P>&#60;!</P>');
  });

  test('on Fastify, each reply has locals of its own', async () => {
    const names = ['first'];
    const { get } = await start(nest.FastifyAdapter, [OncaModule.forRoot({ root: folder(files), imports })], (app) => {
      app
        .getHttpAdapter()
        .getInstance()
        .addHook('onRequest', async (_, reply) => {
          if (names.length > 0) reply.locals.name = names.pop();
        });
    });
    expect([(await get('/nothing')).body, (await get('/nothing')).body]).toEqual(['<p>first!</p>', '<p>!</p>']);
  });

  test.each([true, false])("on Fastify, a render error reaches the route's filters (async: %s)", async (async) => {
    const { get } = await start(nest.FastifyAdapter, [OncaModule.forRoot({ root: folder(files), async })]);
    expect(await get('/filtered')).toMatchObject({ status: 418, body: 'runtime' });
  });

  test('on Fastify, an app with @fastify/view is told why Onca does not render', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    await start(
      nest.FastifyAdapter,
      [OncaModule.forRoot()],
      (app) => void app.register(fastifyView, { engine: { ejs: {} } }),
    );
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('@fastify/view'));
  });

  test("without a root, the module and its service use the app's views", async () => {
    const { app, get } = await start(nest.ExpressAdapter, [OncaModule.forRoot({ imports })], (app) =>
      app.setBaseViewsDir(folder(files)).setViewEngine('art'),
    );
    expect((await get('/page')).body).toBe('<p>&#60;!</p>');
    expect(app.get(OncaService).renderFile('part')).toBe('!');
  });

  test.each([...PROTOCOLS, { name: 'Express with TLS', isExpress: true }])(
    'large pages arrive over $name',
    async (protocol) => {
      class Large {}
      Large.prototype.page = ({ id }) => ({ id });
      const descriptor = Object.getOwnPropertyDescriptor(Large.prototype, 'page');
      nest.Query()(Large.prototype, 'page', 0);
      for (const decorate of [nest.Get(), nest.Render('large')]) decorate(Large.prototype, 'page', descriptor);
      nest.Controller()(Large);
      class App {}
      nest.Module({
        imports: [OncaModule.forRoot({ root: folder({ 'large.art': LARGE_VIEW }) })],
        controllers: [Large],
      })(App);
      const adapter = protocol.isExpress
        ? new nest.ExpressAdapter()
        : new nest.FastifyAdapter(fastifyOptionsFor(protocol));
      const httpsOptions = protocol.isExpress ? SERVER_TLS : undefined;
      const { app } = await listen(await nest.NestFactory.create(App, adapter, { logger: false, httpsOptions }));
      await expectLargePages(protocol, app.getHttpServer());
    },
  );

  test.each([
    ['a middleware', 'part', 200, '!'],
    ['a middleware', 'broken', 500, 'Internal Server Error'],
    ['a route', 'part', 200, '!'],
    ['a route', 'absent', 500, expect.any(String)],
  ])('on Fastify, an exception filter renders after %s has thrown: %s', async (thrower, view, status, body) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const App = appModule([OncaModule.forRoot({ root: folder(files), imports })]);
    const refuse = () => {
      throw new Error('no');
    };
    if (thrower === 'a middleware') App.prototype.configure = (consumer) => consumer.apply(refuse).forRoutes('broken');
    const app = await nest.NestFactory.create(App, new nest.FastifyAdapter(), {
      logger: false,
      forceCloseConnections: true,
    });
    let caught = 0;
    app.useGlobalFilters({
      catch(_, host) {
        const response = host.switchToHttp().getResponse();
        if (caught++ === 0) app.getHttpAdapter().render(response, view, {});
        else response.status(500).send('again');
      },
    });
    expect(await (await listen(app)).get('/broken')).toMatchObject({ status, body });
  });

  test('the service renders in an application without HTTP', async () => {
    const context = await nest.NestFactory.createApplicationContext(
      appModule([OncaModule.forRoot({ root: folder(files), imports })]),
      { logger: false },
    );
    const service = context.get(OncaService);
    expect([
      service.renderFile('page', { name: 'a' }),
      await service.renderFileAsync('slow', { name: 'b' }),
      service.render('{{1 | mark}}'),
    ]).toEqual(['<p>a!</p>', 'b', '!']);
    await context.close();
  });

  test.each([
    ['its own engine', (root) => ({ root, imports })],
    ['a given engine', (root) => ({ engine: nest.createEngine(), root, imports })],
  ])("the service takes options for one call, as an engine's methods do, with %s", async (_, optionsFor) => {
    const source = '{{name}}{{1 | mark}}';
    const context = await nest.NestFactory.createApplicationContext(
      appModule([OncaModule.forRoot(optionsFor(folder({ 'mail.art': source })))]),
      { logger: false },
    );
    const service = context.get(OncaService);
    const rest = [{ name: 'Tom & Ann' }, { escape: false }];
    expect([
      service.render(source, ...rest),
      await service.renderAsync(source, ...rest),
      service.renderFile('mail', ...rest),
      await service.renderFileAsync('mail', ...rest),
    ]).toEqual(Array(4).fill('Tom & Ann!'));
    expect(service.renderFile('mail', rest[0])).toBe('Tom &#38; Ann!');
    await context.close();
  });

  test.each(['ExpressAdapter', 'FastifyAdapter'])('a view reads the getters of a result, on the %s', async (name) => {
    const { get } = await start(nest[name], [OncaModule.forRoot({ root: folder(files) })]);
    expect((await get('/order')).body).toBe('15');
  });

  test("the manual's set-up works without the module", async () => {
    const { get } = await start(nest.ExpressAdapter, [], (app) => {
      app.setBaseViewsDir(folder({ 'page.art': 'main' }));
      app.setViewEngine('art');
      app.engine('art', nest.expressEngine);
      app.set('view options', { debug: true });
    });
    expect((await get('/empty')).body).toBe('main');
  });
});
