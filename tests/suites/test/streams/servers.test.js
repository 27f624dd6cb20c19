import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createBrotliDecompress, createGunzip } from 'node:zlib';
import { createEngine } from '@onca/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { gates, readable } from '@onca/test-support/streams.js';
import { viewsOf } from '@onca/test-support/views.js';
import { SERVERS } from './servers.js';

const FILES = {
  'page.art': "林{{defer './slow'}}…{{/defer}}",
  'caught.art': "林{{defer './slow'}}…{{catch}}no{{/defer}}",
  'slow.art': "<% try { %>[{{await wait('slow')}}]<% wentOn() } finally { ended() } %>",
  'whole.art': '{{await 1}}',
  'broken.art': "{{defer './slow'}}…{{/defer}}{{a.b}}",
  'waiting.art': "{{include './slow'}}",
  'late.art': "{{await wait('late')}}",
  'first.art': "{{defer './slow'}}{{/defer}}",
  'parts.art': "a{{block 'b'}}{{await 1}}林{{/block}}c",
};

const NAMES = [...Object.keys(FILES).map((file) => file.slice(0, -'.art'.length)), 'parts#b'];

async function start(createListener, { isHttp2 = false, compresses = false, streams, isPrecompiled, socketPath }) {
  const { wait, open, fail } = gates();
  const [wentOn, ended, onerror] = [vi.fn(), vi.fn(), vi.fn()];
  const imports = { wait: vi.fn(wait), wentOn, ended };
  const templates = isPrecompiled ? { root: folder({}), views: viewsOf(FILES, { imports }) } : { root: folder(FILES) };
  const engine = createEngine({ ...templates, imports, onerror });
  const listener = await createListener(engine, { isHttp2, compresses, streams, names: NAMES });
  const responses = [];
  const server = (isHttp2 ? http2 : http).createServer((request, response) => {
    responses.push(response);
    listener(request, response);
  });
  await once(socketPath ? server.listen(socketPath) : server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const session = isHttp2 && http2.connect(`http://127.0.0.1:${port}`);
  onTestFinished(() => {
    if (session) session.destroy();
    server.close();
    server.closeAllConnections?.();
  });

  const send = (path, headers, method = 'GET') =>
    session
      ? session.request({ ':path': path, ':method': method, ...headers })
      : http.request({ host: '127.0.0.1', port, path, headers, method }).end();
  async function get(path, given, method) {
    const request = send(path, given, method);
    const [answer] = await once(request, 'response');
    const [headers, body] = session ? [answer, request] : [answer.headers, answer];
    const decoder = { gzip: createGunzip, br: createBrotliDecompress }[headers['content-encoding']];
    const chunks = (decoder ? pipeline(body, decoder(), () => {}) : body)[Symbol.asyncIterator]();
    const first = async () => readable(String((await chunks.next()).value));
    return { status: answer.statusCode ?? answer[':status'], headers, first, rest: () => text(chunks), request };
  }
  return { get, send, open, fail, wentOn, ended, onerror, port, responses, wait: engine.defaults.imports.wait };
}

describe.each(Object.entries(SERVERS))('%s', (name, createListener) => {
  // Express has no HTTP/2.
  describe.each(name.endsWith('Express') ? [false] : [false, true])('with HTTP/2: %s', (isHttp2) => {
    const encodings = name === 'node:http' ? ['identity'] : ['identity', 'gzip', 'br'];
    const compresses = name !== 'node:http';

    test.each(encodings)('the first chunk arrives before the section has ended, in %s', async (encoding) => {
      const { get, open } = await start(createListener, { isHttp2, compresses });
      const { status, headers, first, rest } = await get('/page', { 'accept-encoding': encoding, 'x-nonce': 'n' });
      expect([status, headers['content-type'], headers['content-encoding'] ?? 'identity']).toEqual([
        200,
        'text/html; charset=utf-8',
        encoding,
      ]);
      expect([await first(), headers['x-accel-buffering']]).toEqual(['林<?0>…<?end>', 'no']);
      await open('slow', 'a');
      expect(await rest()).toMatch(/^<template [^>]+>\[a\]<\/template><script [^>]+ nonce="n">.*<\/script>$/);
    });

    test('a page with no defer is sent whole, and an early error leaves the status free', async () => {
      const { get, ended } = await start(createListener, { isHttp2 });
      const { headers, rest } = await get('/whole');
      expect([headers['content-length'], await rest(), (await get('/broken')).status]).toEqual(['1', '1', 418]);
      expect(ended).toHaveBeenCalledOnce();
    });

    test.each(encodings.slice(0, 2))('a late error shows catch, or breaks the connection, in %s', async (encoding) => {
      const { get, fail, onerror } = await start(createListener, { isHttp2, compresses });
      const [caught, page] = await Promise.all(
        ['/caught', '/page'].map((path) => get(path, { 'accept-encoding': encoding })),
      );
      await Promise.all([caught.first(), page.first()]);
      const broken = expect(page.rest()).rejects.toThrow();
      await fail('slow');
      expect(readable(await caught.rest())).toBe('«0:no»');
      await broken;
      expect(onerror).toHaveBeenCalledTimes(2);
    });

    test.each(['/page', '/first'])('HEAD of %s waits for no section, and gives no length', async (path) => {
      const { get, ended, onerror } = await start(createListener, { isHttp2 });
      const { status, headers, rest } = await get(path, {}, 'HEAD');
      expect([status, headers['content-type'], headers['content-length'], await rest()]).toEqual([
        200,
        'text/html; charset=utf-8',
        undefined,
        '',
      ]);
      expect([ended.mock.calls.length, onerror.mock.calls]).toEqual([1, []]);
    });

    test('HEAD of a whole page gives its length', async () => {
      const { get } = await start(createListener, { isHttp2 });
      expect((await get('/whole', {}, 'HEAD')).headers['content-length']).toBe('1');
    });

    test('a timeout shows catch, and the page ends whole', async () => {
      const { get, ended, onerror } = await start(createListener, { isHttp2 });
      const { rest } = await get('/caught', { 'x-choice': 'timeout' });
      expect(readable(await rest())).toBe('林<?0>…<?end>«0:no»');
      expect([ended.mock.calls.length, onerror.mock.calls.map(([{ code, line }]) => [code, line])]).toEqual([
        1,
        [['timeout', 1]],
      ]);
    });

    test.each(['/page', '/waiting'])('a visitor who leaves %s stops the work', async (path) => {
      const { send, open, wait, wentOn, ended, onerror } = await start(createListener, { isHttp2, compresses });
      const request = send(path, { 'accept-encoding': 'gzip' }).on('error', () => {});
      await expect.poll(() => wait.mock.calls).toHaveLength(1);
      request.destroy();
      await expect.poll(() => ended.mock.calls).toHaveLength(1);
      await open('slow');
      expect([wentOn.mock.calls, onerror.mock.calls]).toEqual([[], []]);
    });
  });

  describe.each(name === 'node:http' ? [true] : [true, false])('with streams: %s', (streams) => {
    test.each(['open', 'fail'])('a render that ends after a timeout has answered sends nothing: %s', async (settle) => {
      const server = await start(createListener, { streams });
      const answer = server.get('/late');
      await expect.poll(() => server.wait.mock.calls).toHaveLength(1);
      // Koa itself would add to an answer that has not ended.
      server.responses[0].writeHead(503)[name === 'Koa' ? 'end' : 'write']('busy');
      await server[settle]('late');
      server.responses[0].end();
      const { status, rest } = await answer;
      expect([status, await rest(), server.onerror.mock.calls.length]).toEqual([
        503,
        'busy',
        Number(settle === 'fail'),
      ]);
    });

    test.each([false, true])('a page and a fragment, precompiled: %s', async (isPrecompiled) => {
      const { get, open } = await start(createListener, { streams, isPrecompiled });
      await open('slow');
      const bodyOf = async (path) => (await get(path)).rest();
      expect([await bodyOf('/parts'), await bodyOf('/parts%23b'), (await get('/broken')).status]).toEqual([
        'a1林c',
        '1林',
        418,
      ]);
    });
  });

  test("a precompiled page streams, and its section's error reaches the engine", async () => {
    const { get, fail, onerror } = await start(createListener, { isPrecompiled: true });
    const { first, rest } = await get('/caught');
    expect(await first()).toBe('林<?0>…<?end>');
    await fail('slow');
    expect([readable(await rest()), onerror.mock.calls[0][0].filename]).toEqual(['«0:no»', 'slow.art']);
  });

  test('a header for nginx that was set before stays', async () => {
    const { get } = await start(createListener, {});
    expect((await get('/page', { 'x-buffering': 'yes' })).headers['x-accel-buffering']).toBe('yes');
  });

  test.runIf(process.platform !== 'win32').each([
    ['open', /^HTTP\/1.1 200[^]*\r\n林\[\]$/],
    ['fail', /^HTTP\/1.1 418/],
  ])(
    'under HTTP/1.0 on a Unix socket, where nothing can be reset, the page is sent whole: %s',
    async (settle, answer) => {
      vi.spyOn(console, 'warn').mockImplementation(() => {});
      const socketPath = `${folder({})}/socket`;
      const server = await start(createListener, { socketPath });
      const socket = connect(socketPath);
      socket.write('GET /page HTTP/1.0\r\n\r\n');
      await expect.poll(() => server.wait.mock.calls).toHaveLength(1);
      await server[settle]('slow');
      expect(await text(socket)).toMatch(answer);
    },
  );

  test('a length that was set before does not cut the page short', async () => {
    const { get, open } = await start(createListener, {});
    const { headers, first, rest } = await get('/page', { 'x-length': '3' });
    expect([headers['content-length'], await first()]).toEqual([undefined, '林<?0>…<?end>']);
    await open('slow', 'a');
    expect(await rest()).toContain('[a]');
  });

  test.runIf(name !== 'node:http').each(['promise', 'false'])(
    'a stream function that returns %s is an error',
    async (choice) => {
      const { get } = await start(createListener, {});
      expect((await get('/whole', { 'x-choice': choice })).status).toBe(418);
    },
  );

  test('under HTTP/1.0, which has no chunks, a late error resets the connection', async () => {
    const { port, fail } = await start(createListener, {});
    const socket = connect(port, '127.0.0.1');
    socket.write('GET /page HTTP/1.0\r\n\r\n');
    await once(socket, 'data');
    const reset = once(socket, 'error');
    await fail('slow');
    expect(await reset).toMatchObject([{ code: 'ECONNRESET' }]);
  });
});
