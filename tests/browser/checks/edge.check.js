import { join } from 'node:path';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import { expect, onTestFinished, test } from 'vitest';
import { chunksOf, gates } from '@onca/test-support/streams.js';
import { onca, project } from '@onca/test-support/processes.js';
import { listen } from './chromium.js';

/** Compiles the views of a project, and serves its worker.mjs. Gives the origin. */
async function serve(files) {
  const root = project({ 'filters.mjs': 'export const up = (text) => text.toUpperCase();', ...files });
  expect(onca(root, ['compile', 'views', '--out', 'out', '--imports', 'filters.mjs']).status).toBe(0);
  const { outputFiles } = await build({
    entryPoints: [join(root, 'worker.mjs')],
    bundle: true,
    format: 'esm',
    write: false,
  });
  // Without `cf: false` it would fetch a file from the network.
  const worker = new Miniflare({
    modules: true,
    compatibilityDate: '2026-04-01',
    script: outputFiles[0].text,
    host: '127.0.0.1',
    port: 0,
    cf: false,
  });
  onTestFinished(() => worker.dispose());
  return worker.ready;
}

test('workerd serves a precompiled page', async () => {
  const origin = await serve({
    'views/page.art': "{{extend './base'}}{{block 'a'}}{{await name | up}}{{/block}}",
    'views/base.art': "<p>{{block 'a'}}{{/block}}</p>",
    'worker.mjs': `
      import page from './out/page.mjs';
      export default {
        async fetch(request) {
          const html = await page({ name: new URL(request.url).searchParams.get('name') });
          return new Response(html, { headers: { 'content-type': 'text/html; charset=utf-8' } });
        },
      };`,
  });
  expect(await (await fetch(new URL('/?name=a<', origin))).text()).toBe('<p>A&#60;</p>');
});

test('a precompiled page streams from workerd', async () => {
  const { wait, open } = gates();
  const slow = await listen(async (_, response) => response.end(await wait('slow')));
  const origin = await serve({
    'views/page.art': "<p>{{include './main'}}</p>",
    'views/main.art': "{{defer './slow'}}…{{/defer}}",
    'views/slow.art': '{{await name | up}}',
    'worker.mjs': `
      import page from './out/page.mjs';
      export default {
        async fetch({ signal }) {
          const name = fetch('${slow}').then((response) => response.text());
          const headers = { 'content-type': 'text/html; charset=utf-8', 'content-encoding': 'identity' };
          return new Response(await page.stream({ name }, { signal }), { headers });
        },
      };`,
  });
  const next = chunksOf((await fetch(origin)).body);
  expect(await next()).toBe('<p><?0>…<?end></p>');
  await open('slow', 'a');
  expect([await next(), await next()]).toEqual(['«0:A»', undefined]);
});
