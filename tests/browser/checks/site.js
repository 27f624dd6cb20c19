// The built site. `npm run test:browser` builds it first. With SCREENSHOTS set to a folder, pictures are saved there.
import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { listen, useChromium } from './chromium.js';

export const DIST = fileURLToPath(new URL('../../../docs/.vitepress/dist', import.meta.url));
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const openTab = useChromium();
export const eventually = (read) => expect.poll(read, { timeout: 15_000 });

export async function visit(path, viewport = { width: 1280, height: 800 }) {
  const origin = await listen(({ url }, response) => {
    const file = join(DIST, new URL(url, 'http://a').pathname);
    if (!existsSync(file) || !extname(file)) return response.writeHead(404).end();
    response.setHeader('Content-Type', TYPES[extname(file)] ?? 'application/octet-stream').end(readFileSync(file));
  });
  const tab = await openTab({ viewport });
  const problems = [];
  tab.on('pageerror', (error) => problems.push(error.message));
  tab.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  tab.on(
    'request',
    (request) => /^https?:/.test(request.url()) && !request.url().startsWith(origin) && problems.push(request.url()),
  );
  await tab.goto(`${origin}/${path}`);
  const picture = (name) =>
    process.env.SCREENSHOTS && tab.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
  return { tab, origin, problems, picture };
}
