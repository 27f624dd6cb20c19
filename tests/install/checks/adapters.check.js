// An adapter with its core: as one tarball, and beside a newer release of the core.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { gitCopy, installWith, MANAGERS } from './managers.js';
import { install, MINIFIED, packed, printPage, REPOSITORY, run, SCOPED } from './project.js';

const standalone = (name) => ({
  [`@onca/${name}`]: `file:${join(REPOSITORY, `tarballs/standalone/onca-${name}.tgz`)}`,
});

const EXPRESS_APP = `
  const engine = require('@onca/express/node').createEngine({ root: 'views' });
  const app = require('express')().set('view engine', 'art');
  app.engine('art', require('@onca/express').createExpressEngine(engine, { app }));
  app.get('/', (_, response) => response.view('page', { name: '<' }));
  ${printPage('app')}`;

describe('a standalone tarball', () => {
  test.for(Object.keys(MANAGERS))('of the adapter for Express installs with %s', async (manager) => {
    const { node } = await installWith(
      manager,
      { dependencies: { ...standalone('express'), express: '5' } },
      { 'app.cjs': EXPRESS_APP },
    );
    expect(await node('app.cjs')).toBe(MINIFIED);
  });

  test('of each other adapter loads, has types, and brings no other package of ours', async () => {
    const nest = { '@nestjs/common': '12', '@nestjs/core': '12', 'reflect-metadata': '0.2', rxjs: '7' };
    const typed = `
      import { createEngine } from '@onca/koa/node';
      import { koaEngine } from '@onca/koa';
      import plugin from '@onca/fastify';
      import { OncaModule } from '@onca/nest';
      import { createFilters } from '@onca/nest/filters';
      import { safe } from '@onca/fastify/runtime';
      koaEngine({ context: {} }, { engine: createEngine() });
      console.log(typeof plugin, typeof OncaModule.forRoot({ imports: createFilters() }), String(safe('a')));`;
    const dependencies = { ...standalone('koa'), ...standalone('fastify'), ...standalone('nest'), ...nest };
    const { node, npx, installed } = await install(
      { dependencies: { ...dependencies, fastify: '5', typescript: '6' } },
      { 'typed.mts': typed },
    );
    expect(installed.filter((name) => /onca|css-tree/.test(name)).sort()).toEqual([
      '@onca/fastify',
      '@onca/koa',
      '@onca/nest',
    ]);
    await npx('tsc', '--strict', '--skipLibCheck', '--module', 'nodenext', 'typed.mts');
    expect(await node('typed.mjs')).toBe('function object a');
  });
});

test('every package of ours that onca installs either pins the core or takes it as a peer', () => {
  const isCore = (name) => /^@onca\/(?:parser|compiler|runtime|engine|node)$/.test(name);
  const ranges = Object.values({ ...SCOPED, ...packed('') }).flatMap((spec) => {
    const manifest = execFileSync('tar', ['xzOf', spec.slice('file:'.length), 'package/package.json']);
    const { name, dependencies = {} } = JSON.parse(manifest);
    return Object.entries(dependencies).flatMap(([other, range]) =>
      isCore(other) && !/^\d/.test(range) ? `${name} ${other}` : [],
    );
  });
  expect(ranges).toEqual([]);
});

test('a patch of @onca/node releases no adapter', async () => {
  const clone = folder({});
  await run(clone, 'git', ['clone', '--quiet', (await gitCopy()).url.slice('git+'.length), '.']);
  await run(clone, 'ln', ['-s', join(REPOSITORY, 'node_modules')]);
  const version = () => run(clone, join(REPOSITORY, 'node_modules/.bin/changeset'), ['version']);
  const versions = () =>
    ['node', 'onca', 'express', 'koa', 'fastify', 'nest'].map(
      (name) => JSON.parse(readFileSync(join(clone, `packages/${name}/package.json`), 'utf8')).version,
    );
  await version();
  const before = versions();
  writeFileSync(join(clone, '.changeset/trial.md'), "---\n'@onca/node': patch\n---\n\nA trial.\n");
  await version();
  expect(versions().map((now, index) => now !== before[index])).toEqual([true, true, false, false, false, false]);
});
