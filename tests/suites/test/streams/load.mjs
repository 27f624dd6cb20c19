// Serves thousands of streams to slow readers, to ones that leave, and with sections that fail or never end.
// It prints what it has seen. Run it with --expose-gc.
import { once } from 'node:events';
import { Agent, createServer, get } from 'node:http';
import { createRequire } from 'node:module';
import { setImmediate, setTimeout } from 'node:timers/promises';

const { createEngine } = createRequire(import.meta.url)('@onca/node');
const ROUNDS = 4;
const RESPONSES = 750;
const AT_ONCE = 50;
const KINDS = ['whole', 'slow reader', 'caught', 'broken', 'left'];

/** As a query that hangs, it outlives every response that waits for it. */
const never = new Promise(() => {});
const engine = createEngine({ debug: false, onerror() {} });
engine.register('section', '{{set value = await load()}}{{each rows}}#{{id}}#{{value}}{{/each}}');
engine.register('page', "#{{id}}#{{defer 'section'}}…{{catch}}caught{{/defer}}");
engine.register('bare', "#{{id}}#{{defer 'section'}}…{{/defer}}");

const server = createServer(({ url }, response) => {
  const id = Number(url.slice(1));
  const kind = KINDS[id % KINDS.length];
  const fails = kind === 'caught' || kind === 'broken';
  const load = () =>
    kind === 'left'
      ? never
      : setTimeout(id % 3).then(() => (fails ? Promise.reject(new Error('no')) : 'x'.repeat(100)));
  // 80 KB of data, which would show if it were kept.
  const data = { id, load, rows: Array(kind === 'slow reader' ? 2000 : 3).fill(0), ballast: Array(10_000).fill(id) };
  engine.sendStream(response, kind === 'broken' ? 'bare' : 'page', data);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const agent = new Agent({ keepAlive: true, maxSockets: AT_ONCE });

const seen = {};
async function visit(id) {
  const kind = KINDS[id % KINDS.length];
  let page = '';
  let outcome;
  try {
    const [response] = await once(
      get({ host: '127.0.0.1', port: server.address().port, path: `/${id}`, agent }),
      'response',
    );
    for await (const chunk of response.setEncoding('utf8')) {
      page += chunk;
      if (kind === 'left') break;
      if (kind === 'slow reader') await setTimeout(2);
    }
    outcome = page.includes('caught') ? 'catch' : `${page.split(`#${id}#`).length - 2} rows`;
  } catch {
    outcome = 'no end';
  }
  if (/#\d+#/.test(page.replaceAll(`#${id}#`, ''))) outcome = "another's bytes";
  seen[`${kind}: ${outcome}`] = (seen[`${kind}: ${outcome}`] ?? 0) + 1;
}

const heaps = [];
for (let round = 0, id = 0; round < ROUNDS; round++) {
  const end = id + RESPONSES;
  await Promise.all(
    Array.from({ length: AT_ONCE }, async () => {
      while (id < end) await visit(id++);
    }),
  );
  await setTimeout(50);
  globalThis.gc();
  await setImmediate();
  heaps.push(process.memoryUsage().heapUsed);
}
console.log(JSON.stringify({ seen, growth: heaps.at(-1) - heaps[0] }));
process.exit();
