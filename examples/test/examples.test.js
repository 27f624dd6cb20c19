import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { slowTest } from '@onca/test-support/slow.js';
import { client } from '@onca/test-support/http.js';
import { node, onca } from '@onca/test-support/processes.js';

const cwd = fileURLToPath(new URL('..', import.meta.url));

test('render.js prints the front page', () => {
  expect(node(['render.js'], { cwd }).stdout).toMatch(/^<!DOCTYPE html>[^]*3 of 4[^]*€14\.50/);
});

const PRODUCTION = { ...process.env, PORT: '0', NODE_ENV: 'production' };

slowTest.each(['express.js', 'koa.js', 'fastify.js', 'http.js', 'nest/dist/main.js'])(
  '%s serves the site, minified',
  (script) => expectSite([script], cwd),
);

slowTest.each(['express.js', 'fastify.js'])('%s, bundled into one file, serves it with no views', async (script) => {
  const alone = folder({});
  expect(node(['bundle.js', script, `${alone}/shop.mjs`], { cwd, env: PRODUCTION })).toMatchObject({
    status: 0,
    stderr: '',
  });
  await expectSite(['shop.mjs'], alone);
});

async function expectSite(args, cwd) {
  const server = spawn(process.execPath, args, { cwd, env: PRODUCTION });
  onTestFinished(() => server.kill());
  let warnings = '';
  server.stderr.on('data', (chunk) => (warnings += chunk));
  const failed = once(server, 'exit').then(() => expect.fail(warnings));
  const origin = String(await Promise.race([once(server.stdout, 'data'), failed])).trim();
  const get = client(origin);
  expect(await get('/')).toMatchObject({ status: 200, body: expect.stringContaining('<html lang="en"><head>') });
  expect(await get('/teas/iron-goddess')).toMatchObject({ status: 200, body: expect.stringContaining('30 s') });
  expect((await get('/teas/iron-goddess')).body).toMatch(/Loading the reviews[^]*<template for=[^]*taste of orchid/);
  expect((await get('/search?q=oolong+')).body).toMatch(
    /^\s*<article(?![^]*<article)[^]*Iron Goddess[^]*<\/article>\s*$/,
  );
  expect((await get('/htmx.js')).type).toContain('javascript');
  for (const path of ['/teas/coffee', '/no/such/address'])
    expect(await get(path)).toMatchObject({ status: 404, body: expect.stringContaining('no such page') });

  const headers = { cookie: 'csrf=abc', 'accept-language': 'de-DE' };
  const german = await (await fetch(`${origin}/teas/iron-goddess`, { headers })).text();
  expect(german).toMatch(
    /lang="de"[^]*12\. Oktober 2026[^]*12,00\s€[^]*1,5 min[^]*name="csrf" value="abc"[^]*Ihr Name/,
  );
  const post = (csrf) =>
    fetch(`${origin}/orders`, { method: 'POST', headers, body: new URLSearchParams({ csrf, tea: 'iron-goddess' }) });
  expect([await (await post('abc')).text(), (await post('wrong')).status]).toEqual([
    expect.stringContaining('Danke'),
    403,
  ]);
  expect(warnings).toBe('');
}

slowTest('onca check finds nothing, also in the types', () => {
  expect(onca(cwd, ['check', '--max-warnings', '0', '--types'])).toMatchObject({
    status: 0,
    stdout: 'Checked 13 templates: 0 errors, 0 warnings.\n',
  });
});
