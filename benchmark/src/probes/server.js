// A server on loopback. `/page` renders that workload, and `/fixed/page` sends the same bytes without rendering.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { serve } from '../measure.js';

const [framework, ...args] = process.argv.slice(2);
const { listenerFor } = await import(`../servers/${framework}.js`);
const listener = await listenerFor(...args);
const fixed = new Map();

const server = createServer((request, response) => {
  const page = fixed.get(request.url);
  if (page === undefined) return listener(request, response);
  response.setHeader('Content-Type', 'text/html; charset=utf-8');
  response.end(page);
}).listen(0, '127.0.0.1');
server.keepAliveTimeout = 0;
const listening = once(server, 'listening');

serve(async ({ path, page }) => {
  await listening;
  // Node sends a small string sooner than a Buffer.
  if (path) fixed.set(path, page.length < 512 ? page : Buffer.from(page));
  const { user, system } = process.cpuUsage();
  return { port: server.address().port, cpu: user + system };
});
