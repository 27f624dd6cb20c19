// What is special to Express in streams and lookups. The servers' table has what all frameworks share.
import { setTimeout } from 'node:timers/promises';
import { createExpressEngine } from '@onca/express';
import { createEngine } from '@onca/node';
import express5 from 'express';
import express4 from 'express-4';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { folder, memory } from '@onca/test-support/files.js';
import { serve } from '@onca/test-support/http.js';
import { readable } from '@onca/test-support/streams.js';
import { viewsOf } from '@onca/test-support/views.js';

const FILES = {
  'page.art': "<p>{{defer './slow'}}…{{/defer}}",
  'slow.art': "{{await later(10, 'S')}}",
  'shop/index.art': "a{{block 'b'}}{{n}}{{/block}}",
};
const imports = { later: setTimeout };
const STREAMED = '<p><?0>…<?end>«0:S»';

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => warn.mockRestore();
});

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  const wrap = (owner, wrapper) => {
    const { render } = owner;
    owner.render = function (...args) {
      return wrapper.call(this, (...given) => render.apply(this, given), args);
    };
  };
  const passOn = (render, args) => render(...args);
  const WRAPPERS = {
    'on the app': (app) => wrap(app.response, passOn),
    'on each response': (app) => app.use((_, response, next) => (wrap(response, passOn), next())),
    'that waits first': (app) => wrap(app.response, (render, args) => setImmediate(render, ...args)),
    'of app.render': (app) => wrap(app, passOn),
  };

  function streamingApp(before, after) {
    const app = express().set('views', folder(FILES)).set('view engine', 'art');
    before?.(app);
    app.engine('art', createExpressEngine({ app, imports, stream: true }));
    after?.(app);
    return serve(app.get('/', (_, response) => response.view('page')));
  }

  test.each(Object.entries(WRAPPERS))('res.view streams through a wrapper %s', async (_, addWrapper) => {
    for (const get of [await streamingApp(addWrapper), await streamingApp(undefined, addWrapper)])
      expect(readable((await get()).body)).toBe(STREAMED);
    expect(warn).not.toHaveBeenCalled();
  });

  test('a wrapper that wants the page gets it whole, and that is told once', async () => {
    const get = await streamingApp((app) =>
      wrap(app.response, function (render, [name, data]) {
        render(name, data, (_error, html) => this.send(`[${html}]`));
      }),
    );
    expect([(await get()).body, (await get()).body]).toEqual(['[<p>S]', '[<p>S]']);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('cannot stream')]]);
  });

  test('a mounted app streams a view that it has rendered and kept before', async () => {
    const app = express().set('view engine', 'art');
    app.engine('art', createExpressEngine({ app, imports, stream: true }));
    const inner = express().set('views', folder(FILES)).enable('view cache');
    app.use(inner.get('/', (_, response) => response.view('page')));
    await new Promise((resolve) => inner.render('page', resolve));
    expect(readable((await (await serve(app))()).body)).toBe(STREAMED);
  });

  describe.each([true, false])('with app: %s', (passesApp) => {
    function appWith(engine, options) {
      const app = express().set('view engine', 'art');
      return app.engine('art', createExpressEngine(engine, { ...options, app: passesApp ? app : undefined }));
    }

    test.each(['registered', 'from a loader', 'precompiled'])('a view that is %s is found', async (kind) => {
      const engine = createEngine(
        { 'from a loader': memory(FILES), precompiled: { views: viewsOf(FILES) } }[kind] ?? { root: folder() },
      );
      if (kind === 'registered') engine.register('shop/index', FILES['shop/index.art']);
      const app = appWith(engine);
      const render = (name) =>
        new Promise((resolve) => app.render(name, { n: 0 }, (error, html) => resolve(html ?? error.message)));
      expect(
        await Promise.all(['shop/index', 'shop/index.art', 'shop', 'shop#b', 'shop/index.art#b', 'none'].map(render)),
      ).toEqual([...['a0', 'a0', 'a0', '0', '0'], expect.stringContaining('Failed to lookup view "none"')]);
    });

    test('a render that ends after a timeout has answered does no harm', async () => {
      const app = appWith(createEngine({ imports, ...memory(FILES) }), { async: true });
      app.get('/', (_, response) => (response.render('slow'), response.status(503).send('busy')));
      expect(await (await serve(app))()).toMatchObject({ status: 503, body: 'busy' });
      // An uncaught error would fail the run.
      await setTimeout(40);
    });
  });
});
