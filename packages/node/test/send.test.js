import { once } from 'node:events';
import { createServer, OutgoingMessage } from 'node:http';
import { connect } from 'node:net';
import { Duplex } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { createEngine } from '@onca/node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { memory } from '@onca/test-support/files.js';
import { serve } from '@onca/test-support/http.js';
import { createServerFor, expectLargePages, LARGE_VIEW, PROTOCOLS } from '@onca/test-support/protocols.js';

const files = { 'page.art': '{{each rows}}<p>{{mark}}{{id}}</p>{{/each}}', 'broken.art': 'half {{a.b}}' };
const create = (options) => createEngine({ ...memory(files), debug: false, minimize: false, ...options });
const dataOf = (id, count, mark = '林') => ({ id, mark, rows: new Array(count).fill(0) });
const pageOf = (id, count, mark = '林') => `<p>${mark}${id}</p>`.repeat(count);

test.each([{}, { imports: { $escape: String } }])(
  'sends each page whole, whichever way the last one went: %o',
  async (options) => {
    const engine = create(options);
    const pages = [
      [1, 'a'],
      [99, '林'],
      [99, '林'],
      [99, 'é'],
      [99, 'a'],
      [99, 'é'],
      [99, '\ud83d'],
      [0, ''],
      [30_000, 'a'],
      [200_000, '林'],
      [1, '林'],
    ];
    const get = await serve(({ url }, response) => engine.send(response, 'page', dataOf(url, ...pages[url.slice(1)])));
    for (const [index, page] of pages.entries()) {
      const body = pageOf(`/${index}`, ...page).toWellFormed();
      expect(await get(`/${index}`)).toEqual({ status: 200, type: 'text/html; charset=utf-8', body });
    }
  },
);

test("the app's status, type and headers stand, and an error writes nothing", async () => {
  const engine = create();
  const seen = [];
  const get = await serve(({ url }, response) => {
    if (url === '/typed') response.setHeader('content-type', 'text/plain').statusCode = 404;
    if (url === '/head') response.writeHead(201);
    if (url === '/empty') response.statusCode = 204;
    try {
      engine.send(response, url === '/broken' ? 'broken' : 'page', dataOf(1, 1));
      seen.push(response.getHeader('content-length'));
    } catch ({ code }) {
      response.end(`${code} ${response.headersSent} ${response.getHeaderNames()}`);
    }
  });
  expect(await get('/typed')).toEqual({ status: 404, type: 'text/plain', body: '<p>林1</p>' });
  expect(await get('/head')).toMatchObject({ status: 201, body: '<p>林1</p>' });
  expect(await get('/empty')).toMatchObject({ status: 204, body: '' });
  expect((await get('/broken')).body).toBe('runtime false ');
  expect(seen).toEqual([11, undefined, undefined]);
  expect(() => engine.send({}, 'page')).toThrow('the response must be');
});

test('a finished response gives its buffer to the next', async () => {
  const engine = create();
  const memories = new Set();
  // The spy is on a private method, below anything that counts as a wrapper.
  const send = vi.spyOn(OutgoingMessage.prototype, '_send');
  onTestFinished(() => send.mockRestore());
  const get = await serve(({ url }, response) => engine.send(response, 'page', dataOf(url, 900)));
  for (let index = 0; index < 9; index++) await get(`/${index}`);
  for (const [chunk] of send.mock.calls) if (Buffer.isBuffer(chunk)) memories.add(chunk.buffer);
  expect(memories.size).toBe(1);
});

/** The bodies of the responses in a connection's bytes. The last may be cut short. */
function bodiesIn(bytes) {
  const bodies = [];
  for (let at = 0, head; (head = bytes.indexOf('\r\n\r\n', at)) >= 0;) {
    at = head + 4 + Number(/content-length: (\d+)/i.exec(bytes.latin1Slice(at, head))[1]);
    bodies.push(bytes.subarray(head + 4, at));
  }
  return bodies;
}

test("no response holds another's bytes, under slow readers, aborts, pipelining and wrappers that keep the body", async () => {
  const engine = create();
  const kept = [];
  const keeping = (end) =>
    function (chunk, ...rest) {
      kept.push([this.req.url, chunk]);
      return end.call(this, chunk, ...rest);
    };
  const expected = (url) => Buffer.from(pageOf(...url.split('/').slice(2).map(Number)));
  let waited = 0;
  const served = new Set();
  const server = createServer(({ url }, response) => {
    const [, kind, id, count] = url.split('/');
    const { end } = OutgoingMessage.prototype;
    if (kind === 'wrapped') response.end = keeping(end);
    if (kind === 'patched') OutgoingMessage.prototype.end = keeping(end);
    engine.send(response, 'page', dataOf(id, Number(count)));
    OutgoingMessage.prototype.end = end;
    if (response.socket?.writableLength > 0) waited++;
    served.add(url);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  let [next, checked] = [0, 0];
  const urlsOf = (kind, length, count) => Array.from({ length }, () => `/${kind}/${++next}/${count + (next % 50)}`);
  const requestOf = (url, isLast) => `GET ${url} HTTP/1.1\r\nHost: a\r\n${isLast ? 'Connection: close\r\n' : ''}\r\n`;
  const check = (urls, chunks, isWhole) => {
    const bodies = bodiesIn(Buffer.concat(chunks));
    if (isWhole) expect(bodies).toHaveLength(urls.length);
    bodies.forEach((body, index) => {
      expect(body.equals(expected(urls[index]).subarray(0, isWhole ? undefined : body.length)), urls[index]).toBe(true);
      checked++;
    });
  };

  /** `gap` is the time between requests: 0 pipelines them. A reader that waits lets the kernel's buffers fill. */
  async function visit(urls, { gap = 0, readsAfter = 0, aborts = false } = {}) {
    const socket = connect(server.address().port, '127.0.0.1').pause();
    const closed = once(socket, 'close');
    for (const [index, url] of urls.entries()) {
      socket.write(requestOf(url, index === urls.length - 1));
      if (gap > 0) await delay(gap);
      // On a busy machine, the requests would otherwise reach the server together.
      while (readsAfter > 0 && waited === 0 && !served.has(url)) await delay(1);
    }
    await delay(readsAfter);
    const chunks = [];
    socket.on('data', (chunk) => chunks.push(chunk) && aborts && socket.destroy()).resume();
    await closed;
    check(urls, chunks, !aborts);
  }

  /** A socket written in JavaScript keeps what it is given. */
  async function visitInMemory(urls) {
    const chunks = [];
    const socket = new Duplex({ read() {}, write: (chunk, _, done) => chunks.push(chunk) && done() });
    server.emit('connection', socket);
    for (const url of urls) {
      socket.push(requestOf(url));
      while (bodiesIn(Buffer.concat(chunks)).length <= urls.indexOf(url)) await delay(1);
    }
    check(urls, chunks, true);
  }

  const times = async (count, run) => {
    for (let left = count; left > 0; left--) await run();
  };
  await Promise.all([
    times(3, () => visit(urlsOf('plain', 12, 50_000), { gap: 5, readsAfter: 150 })),
    times(3, () => visit(urlsOf('plain', 12, 50_000), { gap: 5, readsAfter: 50, aborts: true })),
    times(40, () => visit(urlsOf('plain', 25, 100))),
    times(300, () => visit(urlsOf('plain', 1, 2000))),
    times(100, () => visit(urlsOf('plain', 4, 100), { gap: 1 })),
    times(150, () => visit(urlsOf('wrapped', 1, 100))),
    times(150, () => visit(urlsOf('patched', 1, 100))),
    times(20, () => visitInMemory(urlsOf('plain', 5, 100))),
  ]);
  for (const [url, body] of kept) expect(Buffer.from(body).equals(expected(url)), url).toBe(true);
  expect([checked > 2000, kept.length, waited > 0]).toEqual([true, 300, true]);
});

test.each(PROTOCOLS)('large pages arrive over $name', (protocol) => {
  const engine = createEngine({ loader: () => LARGE_VIEW, debug: false });
  const listener = ({ url }, response) => engine.send(response, 'page', { id: url.at(-1) });
  return expectLargePages(protocol, createServerFor(protocol, listener));
});
