// Debug mode prints the warnings that mean a likely wrong page.
import { createEngine, presets } from '@onca/node';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { folder, write } from '@onca/test-support/files.js';
import { format } from 'node:util';

let printed;
beforeEach(() => {
  printed = [];
  vi.spyOn(console, 'warn').mockImplementation((...parts) => printed.push(format(...parts)));
});
afterEach(() => vi.restoreAllMocks());

const SUM = '{{each l n}}{{set sum = sum + n}}{{/each}}';
const LAYOUT = "{{block 'content'}}{{/block}}";
const codes = () => printed.map((text) => /\[([\w-]+)\]$/.exec(text)[1]);
const engineFor = (files, options) => createEngine({ root: folder(files), debug: true, ...options });

test('a warning has its place, frame, remedy and code, and the page is as it was', () => {
  const engine = engineFor({ 'page.art': `100%d\n${SUM}` });
  expect(engine.renderFile('page', { l: [1] })).toBe('100%d\n');
  expect(printed.map((text) => text.replace(/^.*(?=page\.art)/, ''))).toMatchInlineSnapshot(`
    [
      "page.art:2:13
        1| 100%d
     >> 2| {{each l n}}{{set sum = sum + n}}{{/each}}
         |             ^

    Warning: this makes a new 'sum' for each item, which starts as undefined. To change the outer one, write <% sum = … %> [set-in-each]",
    ]
  `);
});

test('it is printed once for each version of a template', async () => {
  const engine = engineFor({ 'page.art': "{{include './part'}}", 'part.art': SUM });
  engine.renderFile('page');
  engine.renderFileToBuffer('page');
  engine.defaults.caches.reset();
  await engine.renderFileAsync('part');
  expect(codes()).toEqual(['set-in-each']);

  write(engine.defaults.root, { 'part.art': `edited ${SUM}` });
  engine.renderFile('page');
  engine.renderFile('page');
  expect(codes()).toEqual(['set-in-each', 'set-in-each']);
});

test.each([
  ['unknown-block', "{{extend './other'}}{{block 'contnet'}}a{{/block}}"],
  ['unknown-slot', "{{component './other'}}{{slot 'head'}}a{{/slot}}{{/component}}"],
  ['unprinted-push', "{{extend './other'}}{{push 'head'}}a{{/push}}"],
])('%s, which takes two templates to see, is printed', (code, page) => {
  const engine = engineFor({ 'page.art': page, 'other.art': LAYOUT });
  engine.renderFile('page');
  engine.renderFile('page');
  expect(codes()).toEqual([code]);
});

test('with a computed layout or component, only a misspelling is printed', () => {
  const engine = engineFor({
    'page.art': "{{extend name}}{{block 'contnet'}}a{{/block}}{{block 'side'}}b{{/block}}",
    'card.art': "{{component name}}{{slot 'contnet'}}a{{/slot}}{{/component}}",
    'other.art': LAYOUT,
  });
  for (const view of ['page', 'page', 'card']) engine.renderFile(view, { name: 'other' });
  expect(codes()).toEqual(['unknown-block', 'unknown-slot']);
});

test('a page may be registered before its layout', () => {
  const engine = engineFor({});
  engine.register('page', "{{extend 'base'}}{{block 'contnet'}}a{{/block}}");
  engine.register('base', LAYOUT);
  engine.renderFile('page');
  expect(codes()).toEqual(['unknown-block']);
});

test('an include that pushes, and a block that the layout only asks about, are no mistakes', () => {
  const engine = engineFor({
    'page.art': "{{extend './base'}}{{include './assets'}}{{block 'wide'}}yes{{/block}}",
    'assets.art': "{{push 'head'}}<link>{{/push}}",
    'base.art': "{{stack 'head'}}{{if $blocks.wide}}wide{{/if}}",
  });
  expect([engine.renderFile('page'), printed]).toEqual(['<link>wide', []]);
});

test('an edit to a layout tells of the page that it breaks', () => {
  const engine = engineFor({ 'page.art': "{{extend './base'}}{{block 'content'}}a{{/block}}", 'base.art': LAYOUT });
  engine.renderFile('page');
  write(engine.defaults.root, { 'base.art': "{{block 'main'}}{{/block}}" });
  expect(engine.renderFile('page')).toBe('');
  expect(printed).toEqual([expect.stringMatching(/page\.art:1:20[^]*\[unknown-block\]$/)]);
});

test.each([
  ['production', SUM, { debug: false }],
  ['warnings: false', SUM, { warnings: false }],
  ['its code set to false', SUM, { warnings: { 'set-in-each': false } }],
  ['a comment', SUM.replace('{{set', '{{/* onca-ignore filter-as-or, set-in-each */}}\n{{set')],
  ['the syntax of a client, under a preset', '{% if a %}{% endif %}', presets.ejs],
  ['what stays with check', '{{#a}}<script>a = {{a}}</script>'],
])('nothing is printed for %s', (_, source, options) => {
  engineFor({}, options).render(source);
  expect(printed).toEqual([]);
});

test.each([
  ['another code set to false', SUM, { warnings: { 'set-in-block': false } }],
  ['a comment for another code', SUM.replace('{{set', '{{/* onca-ignore set-in-block */}}{{set')],
  ['a comment before an earlier tag', `{{/* onca-ignore set-in-each */}}{{a}}${SUM}`],
])('it is still printed with %s', (_, source, options) => {
  engineFor({}, options).render(source);
  expect(codes()).toEqual(['set-in-each']);
});

test('the option refuses what is no flag', () => {
  expect(() => createEngine({ warnings: { 'set-in-each': 'off' } })).toThrow(/warnings/);
});
