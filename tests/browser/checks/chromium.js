import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

function findChromium() {
  const paths = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? paths.find((path) => existsSync(path));
  if (!found) throw new Error('These tests need Chromium. Install it, or set CHROMIUM to its path.');
  return found;
}

/** Starts Chromium for the tests of a file. Gives a function that opens a tab for one test. */
export function useChromium(...flags) {
  let browser;
  beforeAll(async () => {
    // No name resolves, so a page reaches nothing but its server on loopback.
    const args = ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', ...flags];
    browser = await chromium.launch({ executablePath: findChromium(), args });
  });
  afterAll(() => browser?.close());
  return async (options) => {
    const tab = await browser.newPage(options);
    onTestFinished(() => tab.close());
    return tab;
  };
}

/** Serves a request listener on loopback for this test, and gives its origin. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Serves texts by their paths, as they are when they are asked for. */
export function serveFiles(files, headers) {
  return listen(({ url }, response) => {
    const type = /\.m?js$/.test(url) ? 'text/javascript' : 'text/html';
    response
      .writeHead(url in files ? 200 : 404, { 'content-type': `${type}; charset=utf-8`, ...headers })
      .end(files[url]);
  });
}
