// One engine, in a process of its own. It answers each message with a page or a timing.
import { serve, timePerAsyncCall, timePerCall } from '../measure.js';
import { setsOf, viewOf, withPromises } from '../workloads.js';

const [engine, variant, view] = process.argv.slice(2);
const { prepare } = await import(`../engines/${engine}.js`);
const prepared = new Map();

// A string that is never flattened measures nothing. A server encodes it into memory that it has already.
const memory = Buffer.alloc(2 ** 20);
const encode = (page) => (typeof page === 'string' ? memory.write(page) : page);

serve(async ({ workload, milliseconds }) => {
  if (!prepared.has(workload)) prepared.set(workload, prepare(view ?? viewOf(workload), variant));
  const render = prepared.get(workload);
  const sets = setsOf(workload);
  const dataFor = (index) => (variant === 'promises' ? withPromises(sets[0]) : sets[index % sets.length]);
  if (!milliseconds) return String(await render(dataFor(0)));
  return variant === 'async' || variant === 'promises'
    ? timePerAsyncCall(async (index) => encode(await render(dataFor(index))), milliseconds)
    : timePerCall((index) => encode(render(dataFor(index))), milliseconds);
});
