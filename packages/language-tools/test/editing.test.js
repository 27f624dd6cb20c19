// The server while names are typed, and while files come and go.
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { folder, write } from '@onca/test-support/files.js';
import { slowTest } from '@onca/test-support/slow.js';
import { startEditor } from './client.js';
import { ORDER, SITE } from './site.js';

const eventually = (read) => expect.poll(read, { timeout: 40_000 });

async function open(root, options) {
  const editor = await startEditor(root, options);
  onTestFinished(() => editor.stop());
  return editor;
}

slowTest('completes the names of templates, blocks, slots and stacks, also in an unfinished tag', async () => {
  const editor = await open(
    folder({
      'onca.config.cjs': "module.exports = { root: '.' };",
      'base.art': "{{stack 'head'}}{{block 'title'}}{{/block}}{{include './parts/nav'}}",
      'parts/nav.art': "{{block 'links'}}{{/block}}{{push 'scripts'}}{{/push}}",
      'parts/card.art': "{{block 'footer'}}{{/block}}",
      'parts/page.art': '',
    }),
  );
  for (const [source, names] of [
    ["{{include '§'}}", ['base', 'parts/card', 'parts/nav']],
    ['<p>{{component "./c§', ['../base', './card', './nav']],
    ["<% extend('§') %>", ['base', 'parts/card', 'parts/nav']],
    ["{{include 'base#title, §'}}", ['links', 'title']],
    ["{{extend 'base'}}{{block '§'}}", ['links', 'title']],
    ["{{component './card'}}{{component './nav'}}{{/component}}{{slot 'f§", ['footer']],
    ["{{push '§'}}{{/push}}", ['head', 'scripts']],
    ["{{stack 's§'}}", ['head', 'scripts']],
    ["{{stack 'own'}}{{push '§", ['head', 'own', 'scripts']],
    ["{{print('§')}}", []],
  ])
    expect.soft((await editor.complete(source, 'parts/page.art')).sort(), source).toEqual(names);
  expect(await editor.complete("<p>include '§", 'parts/page.art')).not.toContain('base');
});

slowTest('no hover shows a name of the generated code', async () => {
  const editor = await open(
    folder({ ...SITE, 'onca.config.mjs': "export default { importsModule: './filters.mjs' };" }),
  );
  const source = `{{each order.items item i}}{{$loop.index}}{{each 'ab'}}{{$loop.parent.last}}{{/each}}{{include './card' {item} }}{{/each}}
{{order | json}}{{1 | money 'EUR'}}{{$data.order}}{{locals}}{{$imports.site.name}}{{$blocks.a}}{{Math.PI}}
{{component './loose'}}{{slot 'a'}}{{super}}{{/slot}}{{/component}}{{push 'a' once}}{{/push}}{{stack 'a'}}<% include(order.id); $$out += 1 %>`;
  const shown = [];
  for (let at = 0; at < source.length; at++)
    shown.push(await editor.hover(`${ORDER}${source.slice(0, at)}§${source.slice(at)}`));
  expect([...new Set(shown)].filter((text) => text?.includes('$$'))).toEqual([]);
  expect(shown.join()).toMatch(/\$loop: Loop<number>[^]*json\(value/);
});

slowTest.each([true, false])('builds a project again only for a file that matters (watching: %s)', async (watches) => {
  const root = folder({ 'tsconfig.json': '{ "include": ["src"] }', 'src/a.ts': '', 'page.art': '' });
  const editor = await open(root, { watches });
  const change = async (files, type = 1) => {
    write(root, files);
    for (const name of Object.keys(files)) await (watches ? editor.changed(name, type) : editor.save('page.art'));
  };
  await editor.type('page.art', '{{/* @param {number} a */}}\n{{a.b}}');
  await eventually(editor.findings).toEqual(['2:5-6 type']);
  await change({ 'other.art': '', 'data.json': '{}', 'src/b.ts': '', 'dist/a.js': '' });
  await change({ 'data.json': '[]' }, 2);
  await editor.type('page.art', '{{/* @param {number} a */}}\n{{a.cd}}');
  await eventually(editor.findings).toEqual(['2:5-7 type']);
  expect(editor.builds()).toBe(1);

  await editor.type('page.art', "{{/* @import { A } from './late' @param {A & Shared} a */}}\n{{a.b}}");
  await eventually(editor.findings).toHaveLength(2);
  await change({ 'late.ts': 'export interface A {}' });
  await eventually(editor.findings).toHaveLength(1);
  await change({ 'src/shared.d.ts': 'interface Shared { b: 1 }' });
  await eventually(editor.findings).toEqual([]);
  rmSync(join(root, 'late.ts'));
  await (watches ? editor.changed('late.ts', 3) : editor.save('page.art'));
  await eventually(editor.findings).toHaveLength(1);
});

slowTest.each(['cjs', 'ts'])(
  'reloads onca.config.%s, and what it requires, under a symlinked folder',
  async (ending) => {
    const real = folder({
      [`onca.config.${ending}`]: `module.exports = { importsModule: './filters.${ending}' };`,
      [`filters.${ending}`]: `module.exports = require('./more.${ending}');`,
      [`more.${ending}`]: 'exports.up = String;',
    });
    const root = join(real, '../link');
    symlinkSync(real, root, 'junction');
    const editor = await open(root);
    await editor.type('page.art', '{{1 | up}}{{1 | down}}');
    await eventually(editor.findings).toEqual(['1:11-23 unknown-filter']);
    write(real, {
      [`more.${ending}`]: 'exports.down = String;',
      [`onca.config.${ending}`]: `module.exports = { importsModule: './filters.${ending}', strict: false };`,
    });
    await editor.changed(`onca.config.${ending}`);
    await eventually(editor.findings).toEqual(['1:1-11 unknown-filter']);
  },
);
