import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import http2 from 'node:http2';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import tls from 'node:tls';
import { expect, onTestFinished } from 'vitest';

// TLS with a shared key, which needs no certificate.
const key = randomBytes(32);
const TLS = { ciphers: 'PSK+AESGCM', maxVersion: 'TLSv1.2' };
export const SERVER_TLS = { ...TLS, pskCallback: () => key };
const connectTls = (port, protocol) =>
  tls.connect({
    ...TLS,
    host: '127.0.0.1',
    port,
    ALPNProtocols: [protocol],
    pskCallback: () => ({ psk: key, identity: 'test' }),
    checkServerIdentity: () => undefined,
  });

export const PROTOCOLS = [
  { name: 'HTTP/1.1 over TLS', isHttp2: false, isSecure: true },
  { name: 'HTTP/2', isHttp2: true, isSecure: false },
  { name: 'HTTP/2 over TLS', isHttp2: true, isSecure: true },
];

/** Large and not ASCII, so that from the second request on it is rendered to bytes. */
export const LARGE_VIEW = `<p>林{{id}}${'x'.repeat(6000)}</p>`;

export function createServerFor({ isHttp2, isSecure }, listener) {
  if (!isHttp2) return https.createServer(SERVER_TLS, listener);
  return isSecure ? http2.createSecureServer(SERVER_TLS, listener) : http2.createServer(listener);
}

export const fastifyOptionsFor = ({ isHttp2, isSecure }) => ({
  http2: isHttp2,
  ...(isSecure && { https: SERVER_TLS }),
});

/** Asks for `/?id=…` several times, in turn and at once, and expects `LARGE_VIEW` with that id each time. */
export async function expectLargePages(protocol, server) {
  if (!server.listening) {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
  }
  const { port } = server.address();
  const get = async (id) => (protocol.isHttp2 ? getOverHttp2 : getOverTls)(port, `/?id=${id}`, protocol);
  const pages = [await get(0), await get(1), await get(2), ...(await Promise.all([3, 4, 5].map(get)))];
  expect(pages).toEqual(pages.map((_, id) => [200, 'text/html; charset=utf-8', LARGE_VIEW.replace('{{id}}', id)]));
}

async function getOverTls(port, path) {
  const [response] = await once(https.get({ path, createConnection: () => connectTls(port, 'http/1.1') }), 'response');
  return [response.statusCode, response.headers['content-type'], await text(response)];
}

async function getOverHttp2(port, path, { isSecure }) {
  const session = isSecure
    ? http2.connect(`https://127.0.0.1:${port}`, { createConnection: () => connectTls(port, 'h2') })
    : http2.connect(`http://127.0.0.1:${port}`);
  try {
    const request = session.request({ ':path': path });
    const [headers] = await once(request, 'response');
    return [headers[':status'], headers['content-type'], await text(request)];
  } finally {
    session.close();
  }
}
