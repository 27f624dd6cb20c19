import { join } from 'node:path';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import { expect, onTestFinished, test } from 'vitest';
import { onca, project } from '../../onca/test/processes.js';

test('workerd serves a precompiled page', async () => {
  const root = project({
    'views/page.art': "{{extend './base'}}{{block 'a'}}{{await name | up}}{{/block}}",
    'views/base.art': "<p>{{block 'a'}}{{/block}}</p>",
    'filters.mjs': 'export const up = (text) => text.toUpperCase();',
    'worker.mjs': `
      import page from './out/page.mjs';
      export default {
        async fetch(request) {
          const html = await page({ name: new URL(request.url).searchParams.get('name') });
          return new Response(html, { headers: { 'content-type': 'text/html; charset=utf-8' } });
        },
      };`,
  });
  expect(onca(root, ['compile', 'views', '--out', 'out', '--imports', 'filters.mjs']).status).toBe(0);
  const { outputFiles } = await build({
    entryPoints: [join(root, 'worker.mjs')],
    bundle: true,
    format: 'esm',
    write: false,
  });
  // Without `cf: false` it would fetch a file from the network.
  const worker = new Miniflare({ modules: true, script: outputFiles[0].text, host: '127.0.0.1', port: 0, cf: false });
  onTestFinished(() => worker.dispose());
  expect(await (await fetch(new URL('/?name=a<', await worker.ready))).text()).toBe('<p>A&#60;</p>');
});
