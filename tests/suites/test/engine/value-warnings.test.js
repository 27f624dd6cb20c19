// The warnings that debug mode gives for the values of a render.
import { createEngine, safe } from '@onca/node';
import { beforeEach, expect, test, vi } from 'vitest';
import { memory } from '@onca/test-support/files.js';

class User {
  name = 'Ann';
  label() {
    return this.name;
  }
  arrow = () => this.name;
}

const DATA = {
  order: { customer: null },
  user: new User(),
  title: ' Teas ',
  now: () => 1,
  slogan() {
    return 'Buy this';
  },
  query: { then: (resolve) => resolve([1]) },
  bio: safe(''),
  nested: Object.create(Object.create({ save() {} })),
  extra: '&sort=new',
  base: '/find?q=',
  q: 'C#',
  print: false,
  wide: false,
  can: async () => false,
  rows: Promise.resolve([1]),
  nobody: Promise.resolve(null),
};

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => warn.mockRestore();
});

/** Renders twice, and checks that debug mode has not changed the page. */
async function warningsOf(page, method, options) {
  const settings = {
    ...memory({ 'page.art': page, 'part.art': '{{title}}' }),
    minimize: false,
    imports: { wide: String },
    ...options,
  };
  const expected = await createEngine({ ...settings, debug: false })[method]('page', DATA);
  const engine = createEngine({ ...settings, debug: true });
  for (let count = 0; count < 2; count++) expect(await engine[method]('page', DATA)).toBe(expected);
  return warn.mock.calls.map(([, text]) => /page\.art:1:(\d+)[^]*\[(.*)\]$/.exec(text).slice(1).join(' '));
}

test.each([
  ['missing-data', "a§{{include './part' order.customer}}"],
  ['missing-data', "a§{{component './part' order.absent}}{{/component}}"],
  ['missing-data', "a§{{defer './part' absent}}{{/defer}}"],
  ['missing-data', "a§<% include('./part', order?.customer) %>"],
  ['missing-data', "a§{{include './part' nobody}}", 'renderFileAsync'],
  ['unawaited-promise', "a§{{include './part' rows}}"],
  ['unawaited-promise', "a§{{if can('delete')}}Delete{{/if}}", 'renderFileAsync'],
  ['unawaited-promise', "a§{{title && !can() ? 'a' : 'b'}}"],
  ['unawaited-promise', 'a§{{if rows.length}}{{each rows}}{{/each}}{{/if}}', 'renderFileAsync'],
  ['unawaited-promise', 'a§{{if rows > 0}}Due{{/if}}', 'renderFileAsync'],
  ['unawaited-promise', "a§{{nobody ?? 'None'}}", 'renderFileAsync'],
  ['unawaited-promise', 'a§{{`${can()}`}}', 'renderFileAsync'],
  ['unawaited-promise', 'a§{{ {rows} }}', 'renderFileAsync'],
  ['unawaited-promise', 'a§{{@[rows] | json}}', 'renderFileAsync'],
  ['unawaited-promise', 'a§{{if query.length}}{{/if}}', 'renderFileAsync'],
  ['empty-html', "a§{{bio || 'None'}}"],
  ['unfit-list', 'a§{{each now()}}★{{/each}}'],
  ['unfit-list', 'a§{{each nested v k}}{{k}}{{/each}}'],
  ['hidden-data', 'a§{{print.title}}'],
  ['hidden-data', 'a§{{if print}}Print{{/if}}'],
  ['hidden-data', '<a §{{attrs {class: {wide} } }}>'],
  ['uncalled-method', 'a§{{user.label}}'],
  ['uncalled-method', 'a§{{title.trim}}'],
  ['set-in-block', "{{block 'a'}}{{if absent}}§{{set title = 1}}{{/if}}{{title}}{{/block}}"],
  ['set-in-each', '{{each [0] n}}{{if n}}§{{set title = 1}}{{/if}}{{title}}{{/each}}'],
])('%s is told once, at its tag: %s', async (code, marked, method = 'renderFile') => {
  expect(await warningsOf(marked.replace('§', ''), method)).toEqual([`${marked.indexOf('§') + 1} ${code}`]);
});

test.each([
  "{{include './part'}}{{include './part' null}}{{include './part' order.customer ?? {} }}{{include './part' rows}}",
  '{{if await can()}}{{/if}}{{if rows !== undefined}}{{(await rows).length}}{{/if}}',
  "{{if rows}}{{each await rows}}{{/each}}{{/if}}{{if nobody}}{{defer './part' {nobody, title} }}{{/defer}}{{/if}}",
  '{{$data.print}}{{print title}}{{title | wide}}{{[1].map(wide)}}{{slogan}}',
  '{{rows.then((list) => list.length)}}{{if order.absent?.a.b}}{{/if}}',
  '{{each user}}{{/each}}{{each 0}}{{/each}}{{each Array(2)}}★{{/each}}{{each query}}{{/each}}',
  '{{user.label()}}{{user.arrow}}{{now}}',
  "{{block 'a'}}{{if absent}}{{set other = 1}}{{/if}}{{other}}{{/block}}",
  '{{/* onca-ignore uncalled-method */}}{{user.label}}',
])('%s gets no warning', async (page) => {
  expect(await warningsOf(page, 'renderFileAsync')).toEqual([]);
});

test.each([
  ['<a href="?page=2{{extra}}">', ['17 encoded-query']],
  [`<a href="?page=2{{title && [1].map((n) => '&n=' + n).join('')}}">`, ['17 encoded-query']],
  [`<a href="?next={{extra}}&q=tag:{{title}}{{'&a=' + title}}">`, []],
  ['<a href="{{base}}{{q}}"><a href="{{base + q}}">', ['18 unencoded-query', '34 unencoded-query']],
  ["{{set url = '/find?q=' + q}}", ['1 unencoded-query']],
  ["{{include './part' {href: `/find?a=1&q=${q}`} }}", ['1 unencoded-query']],
  [`<a href="{{base}}{{q | encodeURIComponent}}"><a href="{{base}}{{extra}}"><a {{attrs {href: '?q=' + q} }}>`, []],
  ["{{set url = '/find?n=' + now() + '&q=' + encodeURIComponent(q)}}{{set text = 'Why? q=' + q}}", []],
])('under escaping by context, %s gets the warnings %j', async (page, expected) => {
  expect(await warningsOf(page, 'renderFile', { escape: 'context' })).toEqual(expected);
});

test('the option warnings turns them off', async () => {
  expect(await warningsOf('{{user.label}}', 'renderFile', { warnings: { 'uncalled-method': false } })).toEqual([]);
});

test("a layout's block without a body counts as declared", () => {
  const files = { 'page.art': "{{extend './l'}}{{block 'main'}}x{{/block}}", 'l.art': "<% block('main') %>" };
  expect([createEngine({ ...memory(files), debug: true }).renderFile('page'), warn.mock.calls]).toEqual(['x', []]);
});
