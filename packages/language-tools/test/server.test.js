import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { slowTest } from '@onca/test-support/slow.js';
import { folder, write } from '@onca/test-support/files.js';
import { startEditor } from './client.js';
import { ORDER, SITE } from './site.js';

const CONFIG = { 'onca.config.mjs': "export default { root: '.', importsModule: './filters.mjs' };" };
const eventually = (read) => expect.poll(read, { timeout: 40_000 });

describe('in a site', () => {
  let root;
  let editor;
  beforeAll(async () => {
    root = realpathSync(mkdtempSync(join(tmpdir(), 'onca-test-')));
    write(root, { ...SITE, ...CONFIG, 'page.art': '' });
    editor = await startEditor(root);
  }, 60_000);
  afterAll(async () => {
    await editor.stop();
    rmSync(root, { recursive: true });
  });

  test('reports the findings of onca check and type errors, as one types', async () => {
    await editor.type('page.art', `${ORDER}{{order.idd}} {{titel}}\n{{include './none'}}{{1 | mony}}`);
    await eventually(editor.findings).toEqual([
      '2:9-12 type',
      '2:17-22 undeclared-name',
      '3:1-21 not-found',
      '3:21-33 unknown-filter',
    ]);
    await editor.type('page.art', `${ORDER}{{order.idd}}\n{{order.}}`);
    await eventually(editor.findings).toEqual(['2:9-12 type', '3:1-11 syntax']);
    await editor.type('page.art', `${ORDER}{{order.id}}`);
    await eventually(editor.findings).toEqual([]);
  });

  test.each([
    ['{{order.}}', '2:1-11 syntax'],
    ['{{order.id | }}', '2:1-16 syntax'],
    ["{{include './no}}", '2:1-18 syntax'],
    ['{{if order}}', '2:1-13 unclosed-block'],
  ])('the half-typed %s hides no finding of another tag, and has one of its own', async (tag, own) => {
    await editor.type('page.art', `${ORDER}${tag}\r\n{{include './none'}}{{1 | mony}}`);
    await eventually(editor.findings).toEqual([own, '3:1-21 not-found', '3:21-33 unknown-filter']);
  });

  test('checks a tag against an included template that is open and not saved', async () => {
    await editor.type('page.art', "{{include './optional' {note: 'a'} }}");
    await eventually(editor.findings).toEqual([]);
    await editor.type('optional.art', '{{/* @param {number} note */}}');
    await eventually(editor.findings).toEqual(['1:25-29 type']);
  });

  test.each([
    '{{order.§}}',
    '{{ order.§ }}',
    '{{order.i§}}',
    '<p>{{order.§</p>',
    '<p>{{order.§</p>{{order.id}}',
    '<%= order.§ %>',
    '<% if (order.§) { %><% } %>',
    '{{if order.§}}',
    '{{each order.§}}{{/each}}',
    '{{each order.§ item}}{{/each}}',
    '{{money(order.§)}}',
    "{{order.§ | money 'EUR'}}",
    '{{1 | money order?.§}}',
    "{{include './card' {item: order.§} }}",
  ])('completes the members in %s', async (tag) => {
    expect(await editor.complete(ORDER + tag)).toEqual(['customer?', 'id', 'items', 'state']);
  });

  test.each(['{{§}}', '{{ § }}', '{{or§}}', '{{if §}}{{/if}}', '{{1 + §}}', '<%= §%>', '{{§'])(
    'completes the names in %s',
    async (tag) => {
      const labels = await editor.complete(`${ORDER}{{order.id}}{{each order.items item}}${tag}`);
      expect(labels).toEqual(expect.arrayContaining(['order', 'item', '$index', '$loop', 'money', 'Math', 'each']));
      expect(labels.filter((label) => /^(?:\$\$|document|or$)/.test(label))).toEqual([]);
      expect(labels).toEqual([...new Set(labels)]);
    },
  );

  test('completes items, $loop, filters, the data of an include, and types', async () => {
    expect(await editor.complete(`${ORDER}{{each order.items item}}{{item.§}}`)).toEqual(['cents', 'name']);
    expect(await editor.complete('{{each list}}{{$loop.§}}{{/each}}')).toEqual([
      'first',
      'index',
      'last',
      'length',
      'parent',
    ]);
    for (const tag of ['{{a | §}}', '{{a | mo§}}', '{{a | words | § }}'])
      expect(await editor.complete(tag)).toEqual(['classes', 'json', 'load', 'money', 'site', 'text', 'words']);
    expect(await editor.complete("{{include './card' { § } }}")).toEqual(['item']);
    expect(await editor.complete("{{/* @import { § } from './model' */}}")).toEqual(
      expect.arrayContaining(['Item', 'Order']),
    );
  });

  test('completes HTML around the tags', async () => {
    expect(await editor.complete('{{if a < b}}<sec§{{/if}}')).toContain('section');
    expect(await editor.complete('<a {{if a > b}}id="c"{{/if}} hr§>')).toContain('href');
  });

  test('shows the type and the description of data, members and filters', async () => {
    expect(await editor.hover(`${ORDER}{{§order.id}}`)).toMatch(
      /^```typescript\nconst order: Order\n```\s+The one to show\.$/,
    );
    expect(await editor.hover(`${ORDER}{{order.i§d}}`)).toMatch(/Order\.id: number[^]*The number on the invoice/);
    expect(await editor.hover(`${ORDER}{{each order.items it§em}}{{/each}}`)).toContain('item: Item');
    expect(await editor.hover("{{a | words | mon§ey 'EUR'}}")).toMatch(
      /cents: number, currency: "EUR" \| "USD"[^]*Formats an amount/,
    );
  });

  test.each([
    [`${ORDER}{{ord§er.id}}`, 'page.art:1:63'],
    [`${ORDER}{{order.it§ems}}`, 'model.ts:5:3'],
    ["{{/* @import { PageData } from './model'\n@data {PageData} */}}{{ti§tle}}", 'model.ts:9:43'],
    ["{{/* @import { Order } from './model'\n@param {Or§der} a */}}", 'model.ts:2:18'],
    ["{{a | mo§ney 'EUR'}}", 'filters.mjs:6:14'],
    ['{{mo§ney(1)}}', 'filters.mjs:6:14'],
    ['{{each list item}}{{it§em}}{{/each}}', 'page.art:1:13'],
    ['{{set a = 1}}{{set a = 2}}{{§a}}', 'page.art:1:7'],
    ["{{include './ca§rd'}}", 'card.art:1:1'],
    ["<% include('ca§rd') %>", 'card.art:1:1'],
    ["{{include './card#foo§ter'}}", 'card.art:2:66'],
    ["{{extend './lay§out'}}{{a.}}", 'layout.art:1:1'],
    ["{{extend './layout'}}{{block 'con§tent'}}{{/block}}", 'layout.art:2:1'],
    ["{{component './card'}}{{slot 'foo§ter'}}{{/slot}}{{/component}}", 'card.art:2:66'],
  ])('goes to the definition in %s', async (source, place) => {
    expect(await editor.define(source)).toEqual([place]);
  });
});

describe('follows the files around a template', () => {
  async function open(files, options) {
    const root = folder(files);
    const editor = await startEditor(root, options);
    onTestFinished(() => editor.stop());
    return { root, editor };
  }

  slowTest('onca.config.js, with its rules, extension and imports, also after a change', async () => {
    const config = (name) => `module.exports = {
      extname: '.tpl',
      imports: { /** @type {(text: string) => string} */ ${name}: (text) => text },
      rules: [{ test: /\\[\\[(.*?)\\]\\]/, use: (_, code) => ({ code, output: 'escape' }) }, require(${JSON.stringify(
        new URL('../../parser', import.meta.url).pathname,
      )}).standardRule],
    };`;
    const { root, editor } = await open({ 'onca.config.cjs': config('up'), 'part.tpl': '{{/* @param {string} b */}}' });
    await editor.type('page.tpl', "{{/* @param {number} a */}}\n[[a.b]]{{'a' | up}}{{include './part'}}");
    await eventually(() => editor.findings('page.tpl')).toEqual(['2:5-6 type', '2:30-38 type']);
    write(root, { 'onca.config.cjs': config('down') });
    await editor.changed('onca.config.cjs');
    await eventually(() => editor.findings('page.tpl')).toContain('2:8-20 unknown-filter');
    write(root, { 'onca.config.cjs': 'module.exports = { escape: 5 }' });
    await editor.changed('onca.config.cjs');
    await eventually(() => editor.findings('page.tpl')).toContain('1:1-1 invalid-option');
  });

  slowTest('two configuration files in one folder are a finding, and the template is still checked', async () => {
    const { editor } = await open({ 'onca.config.cjs': '', 'onca.config.mjs': '' });
    await editor.type('page.art', '{{/* @param {number} a */}}\n{{a.b}}');
    await eventually(() => editor.findings('page.art').sort()).toEqual(['1:1-1 invalid-option', '2:5-6 type']);
  });

  slowTest.each([true, false])(
    'a tsconfig.json that leaves the views out, types and new files (watching: %s)',
    async (watches) => {
      const { root, editor } = await open(
        {
          'tsconfig.json':
            '{ "compilerOptions": { "strict": true, "module": "nodenext", "paths": { "@/*": ["./src/*"] } }, "include": ["src"] }',
          'src/model.ts': 'export interface A { b: string }',
        },
        { watches },
      );
      const findings = () => editor.findings('views/page.art');
      await editor.type(
        'views/page.art',
        "{{/* @import { A } from '@/model' @data {A} */}}\n{{b}}{{c}}{{include './part'}}",
      );
      await eventually(findings).toEqual(['2:8-9 undeclared-name', '2:11-31 not-found']);
      write(root, { 'src/model.ts': 'export interface A { c: string }' });
      await (watches ? editor.changed('src/model.ts') : editor.save('views/page.art'));
      await eventually(findings).toEqual(['2:3-4 undeclared-name', '2:11-31 not-found']);
      write(root, { 'views/part.art': '{{/* @param {number} c */}}' });
      await (watches ? editor.changed('views/part.art', 1) : editor.save('views/page.art'));
      await eventually(findings).toEqual(['2:3-4 undeclared-name', '2:21-29 type']);
    },
  );
});
