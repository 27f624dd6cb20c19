// One of the views in views/costs, in one form. All give the same page, each by another feature.
import { setImmediate } from 'node:timers/promises';
import { createEngine } from 'onca';
import { serve, timePerAsyncCall, timePerCall } from '../measure.js';
import { siteData, viewPath } from '../workloads.js';

const [view, form] = process.argv.slice(2);
const engine = createEngine({ root: viewPath(''), escape: 'context' });
const name = `costs/${view}`;
const memory = Buffer.alloc(2 ** 20);
const dataFor = (index) => siteData[index % siteData.length];

const TIMERS = {
  string: (milliseconds) => timePerCall((index) => memory.write(engine.renderFile(name, dataFor(index))), milliseconds),
  async: (milliseconds) =>
    timePerAsyncCall(async (index) => memory.write(await engine.renderFileAsync(name, dataFor(index))), milliseconds),
  bytes: (milliseconds) => timePerCall((index) => engine.renderFileToBuffer(name, dataFor(index)), milliseconds),
};

/** CPU milliseconds for a stream of sections that end one by one, each with a push. */
async function timeSections(count) {
  let last = setImmediate('');
  const turns = Array.from({ length: count }, () => (last = last.then(() => setImmediate(''))));
  const start = process.cpuUsage();
  await new Response(await engine.renderFileStream(name, { turns })).arrayBuffer();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

serve(({ milliseconds, sections }) => {
  if (sections) return timeSections(sections);
  return milliseconds ? TIMERS[form](milliseconds) : engine.renderFile(name, dataFor(0));
});
