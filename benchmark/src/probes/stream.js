// `page`, with its products in three sections. Each way gives the chunks of that page.
import { createRequire } from 'node:module';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { createEngine } from 'onca';
import { serve, timePerAsyncCall } from '../measure.js';
import { filters, viewPath, workloads } from '../workloads.js';

const require = createRequire(import.meta.url);
const engine = createEngine({ root: viewPath(''), imports: filters });
const memory = Buffer.alloc(2 ** 20);
const thirds = [0, 1, 2].map((third) => workloads.page.products.filter((_, index) => index % 3 === third));

/** Takes what `sendStream` writes, as a response that is never slow would. */
function responseFor(write) {
  const { Writable } = require('node:stream');
  const response = new Writable({ decodeStrings: false, write: (chunk, _, done) => (write(chunk), done()) });
  return Object.assign(response, { hasHeader: (name) => name === 'content-type', setHeader() {} });
}

const WAYS = {
  async: () => async (data, write) => responseFor(write).end(await engine.renderFileAsync('streamed', data)),
  sendStream: () => (data, write) => engine.sendStream(responseFor(write), 'streamed', data),
  renderFileStream: () => async (data, write) => {
    for await (const chunk of await engine.renderFileStream('streamed', data)) write(chunk);
  },
  marko() {
    require('@marko/compiler/register')({ optimize: true, sourceMaps: false });
    const template = require(viewPath('marko/streamed.marko')).default;
    return async (data, write) => {
      for await (const chunk of template.render(data)) write(chunk);
    };
  },
};
const render = WAYS[process.argv[2]]();
const dataFor = (load) => ({ ...workloads.page, sections: thirds.map((products) => () => load(products)) });
const encode = (chunk) => (typeof chunk === 'string' ? memory.write(chunk) : chunk.length);

serve(async ({ milliseconds, delay }) => {
  // Promises that are fulfilled already, so that each section is still a section.
  const atOnce = dataFor((products) => Promise.resolve(products));
  // Each in a turn of its own, as requests are. Otherwise the callbacks of the responses would pile up.
  if (milliseconds) return timePerAsyncCall(() => render(atOnce, encode).then(setImmediate), milliseconds);
  const [start, times] = [performance.now(), []];
  let page = '';
  await render(
    dataFor((products) => setTimeout(delay, products)),
    (chunk) => {
      times.push(performance.now() - start);
      page += Buffer.from(chunk);
    },
  );
  return { first: times[0], last: times.at(-1), cards: page.split(/class="?card/).length - 1 };
});
