// Streams behind nginx, with its defaults but for what each test names. nginx listens on a Unix socket.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { createEngine } from '@onca/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { gates, readable } from '@onca/test-support/streams.js';
import { SERVERS } from '../test/streams/servers.js';

const NGINX = existsSync('/usr/sbin/nginx') ? '/usr/sbin/nginx' : 'nginx';
const FILES = { 'page.art': "<p>{{defer './slow'}}…{{/defer}}", 'slow.art': "[{{await wait('slow')}}]" };
const CACHE = 'proxy_cache pages; proxy_cache_valid 200 1m;';

async function behindNginx(createListener, { isUnix, directives = '' }) {
  const gate = gates();
  const wait = vi.fn(gate.wait);
  const dir = folder(FILES);
  const app = http.createServer(
    await createListener(createEngine({ root: dir, imports: { wait }, onerror() {} }), { names: ['page'] }),
  );
  await once(isUnix ? app.listen(`${dir}/app`) : app.listen(0, '127.0.0.1'), 'listening');
  const upstream = isUnix ? `unix:${dir}/app:` : `127.0.0.1:${app.address().port}`;
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${dir}/${use};`,
  );
  writeFileSync(
    `${dir}/nginx.conf`,
    `daemon off; master_process off; pid ${dir}/pid; events {}
    http {
      access_log off; ${temporary.join(' ')} proxy_cache_path ${dir}/cache keys_zone=pages:1m;
      server { listen unix:${dir}/front; location / { proxy_pass http://${upstream}; proxy_set_header Host localhost; ${directives} } }
    }`,
  );
  const nginx = spawn(NGINX, ['-p', dir, '-e', `${dir}/log`, '-c', `${dir}/nginx.conf`]);
  onTestFinished(async () => {
    nginx.kill();
    app.close().closeAllConnections();
    await once(nginx, 'exit');
  });
  await expect.poll(() => existsSync(`${dir}/front`), { timeout: 10_000 }).toBe(true);
  const get = async () =>
    (await once(http.get({ socketPath: `${dir}/front`, path: '/page', agent: false }), 'response'))[0];
  return { ...gate, wait, get };
}

describe.each(Object.entries(SERVERS))('%s', (_, createListener) => {
  describe.each([
    ['over TCP', { directives: CACHE }],
    ['over a Unix socket, with HTTP/1.1', { isUnix: true, directives: `proxy_http_version 1.1; ${CACHE}` }],
  ])('%s', (_, setUp) => {
    test.each(['open', 'fail'])('the first chunk is not held back, and only a whole page ends: %s', async (settle) => {
      const nginx = await behindNginx(createListener, setUp);
      const chunks = (await nginx.get())[Symbol.asyncIterator]();
      expect(readable(String((await chunks.next()).value))).toBe('<p><?0>…<?end>');
      const rest = text(chunks).then(readable, () => 'broken off');
      await nginx[settle]('slow');
      expect(await rest).toBe(settle === 'open' ? '«0:[]»' : 'broken off');
    });
  });

  test('over a Unix socket with HTTP/1.0, a page that fails is an error, and is not cached', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { get, fail, wait } = await behindNginx(createListener, {
      isUnix: true,
      directives: `proxy_http_version 1.0; ${CACHE}`,
    });
    const answer = get();
    await expect.poll(() => wait.mock.calls).toHaveLength(1);
    await fail('slow');
    expect([(await answer).statusCode, (await get()).statusCode, wait.mock.calls.length]).toEqual([418, 418, 2]);
  });
});
