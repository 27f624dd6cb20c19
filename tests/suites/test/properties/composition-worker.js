// The thread that composition-thread.js starts. It renders a site in the forms that it is asked for.
// Vitest's aliases do not reach a thread, so this is the build of the engine, which `npm test` makes first.
import { setImmediate } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { createEngine, renderView } from '@onca/node';

const FORMS = {
  string: (engine, name, data) => engine.renderFile(name, { ...data, wait: () => '' }),
  bytes: (engine, name, data) => String(engine.renderFileToBuffer(name, { ...data, wait: () => '' })),
  async: (engine, name, data) => engine.renderFileAsync(name, { ...data, wait: async () => '' }),
  asyncBytes: async (engine, name, data) =>
    String(
      await renderView(engine, {
        name,
        data: { ...data, wait: async () => '' },
        options: { async: true },
        buffer: true,
      }),
    ),
  stream: (engine, name, data) => stream(engine, name, data, { placeholders: true }),
  streamInPlace: (engine, name, data) => stream(engine, name, data, { placeholders: false }),
};

parentPort.on('message', async ({ files, items, renders }) => {
  const loader = (filename) => files[filename.replace(/^.*?views[\\/]/, '')];
  const engine = createEngine({ root: '/views', loader, debug: false, minimize: false, onerror() {} });
  for (const { form, name } of renders) {
    try {
      parentPort.postMessage({ text: await FORMS[form](engine, name, { items, shared: { count: 0 } }) });
    } catch (error) {
      parentPort.postMessage({ error: String(error) });
    }
  }
});
parentPort.postMessage('ready');

/** Reads a stream, and lets its waiting templates go on one at a time: the lowest rank first, then the longest wait. */
async function stream(engine, name, data, options) {
  const waiting = [];
  const wait = (rank = 0) => new Promise((resolve) => waiting.push({ rank, resolve }));
  let hasEnded = false;
  const text = engine.renderFileStream(name, { ...data, wait }, options).then((body) => new Response(body).text());
  text.catch(() => {}).then(() => (hasEnded = true));
  while (!hasEnded) {
    // Enough turns of the event loop for the stream to send all that it can.
    for (let turn = 0; turn < 5; turn++) await setImmediate();
    waiting.sort((a, b) => a.rank - b.rank);
    waiting.shift()?.resolve('');
  }
  return text;
}
