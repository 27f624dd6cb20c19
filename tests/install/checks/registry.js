// A registry on loopback with stubs for art-template and egg-view-art, so that the real art-template is never fetched.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { folder } from '@onca/test-support/files.js';

const STUBS = {
  'art-template': { version: '4.99.0', code: "exports.render = () => 'stub';" },
  'egg-view-art': {
    version: '1.99.0',
    dependencies: { 'art-template': '^4.12.2' },
    code: "module.exports = require('art-template');",
  },
};

function pack(name, { code, ...fields }) {
  const cwd = folder({ 'package/package.json': JSON.stringify({ name, ...fields }), 'package/index.js': code });
  const tarball = execFileSync('tar', ['cz', 'package'], { cwd });
  const hash = (kind, encoding) => createHash(kind).update(tarball).digest(encoding);
  return { fields, tarball, dist: { shasum: hash('sha1', 'hex'), integrity: `sha512-${hash('sha512', 'base64')}` } };
}

/** It sends requests for other packages on to `upstream`. `asked` lists the stubs that were looked up. */
export async function startRegistry(upstream) {
  const asked = new Set();
  const stubs = new Map(Object.entries(STUBS).map(([name, stub]) => [name, pack(name, stub)]));
  const server = createServer(({ url: path }, response) => {
    const name = path.split(/[/?]/)[1];
    if (!stubs.has(name)) return response.writeHead(302, { location: upstream.replace(/\/$/, '') + path }).end();
    asked.add(name);
    const { fields, tarball, dist } = stubs.get(name);
    if (path.endsWith('.tgz')) return response.end(tarball);
    const { version } = fields;
    const release = { name, ...fields, dist: { ...dist, tarball: `${url}${name}/-/${name}-${version}.tgz` } };
    const time = { [version]: '2020-01-01T00:00:00Z' };
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ name, 'dist-tags': { latest: version }, versions: { [version]: release }, time }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { url, asked };
}
