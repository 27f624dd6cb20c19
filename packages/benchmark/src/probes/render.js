// One engine, in a process of its own. It answers each message with a page or a timing.
import { serve, timePerCall } from '../measure.js';
import { variedWorkloads, workloads } from '../workloads.js';

const [engine, variant] = process.argv.slice(2);
const { prepare } = await import(`../engines/${engine}.js`);
const prepared = new Map();

serve(({ workload, milliseconds }) => {
  if (!prepared.has(workload)) prepared.set(workload, prepare(workload, variant));
  const render = prepared.get(workload);
  const sets = variedWorkloads[workload] ?? [workloads[workload]];
  if (!milliseconds) return render(sets[0]).toString();
  // Through to bytes, since a string that is never flattened measures nothing.
  const toBytes = variant === 'bytes' ? render : (data) => Buffer.from(render(data));
  return timePerCall((index) => toBytes(sets[index % sets.length]), milliseconds);
});
