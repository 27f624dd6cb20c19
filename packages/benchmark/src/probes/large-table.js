import { serve, timePerCall } from '../measure.js';
import { largeTable } from '../workloads.js';

const [engine, variant] = process.argv.slice(2);
const render = (await import(`../engines/${engine}.js`)).prepare('table', variant);
const data = largeTable();

const toBytes = () => (variant === 'bytes' ? render(data) : Buffer.from(render(data)));

serve(({ milliseconds }) => {
  if (milliseconds) return timePerCall(toBytes, milliseconds) / 1000;
  for (let count = 0; count < 100; count++) toBytes();
  return process.resourceUsage().maxRSS / 1024;
});
