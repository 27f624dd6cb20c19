import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** Serves a request listener on loopback for this test, and gives a function that fetches a path from it. */
export async function serve(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return client(`http://127.0.0.1:${server.address().port}`);
}

export function client(origin) {
  return async (path = '/') => {
    const response = await fetch(origin + path);
    return { status: response.status, type: response.headers.get('content-type'), body: await response.text() };
  };
}
