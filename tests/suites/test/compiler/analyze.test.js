import { createEngine } from '@onca/node';
import { expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';

const { analyze } = createEngine({ imports: { up() {} } });

test('the facts of a template', () => {
  const root = folder({
    'base.art': '',
    'page.art': "{{extend './base'}}\n{{block 'a'}}{{title | up | odd}}{{include name}}{{include 'gone'}}{{/block}}",
  });
  expect(analyze({ filename: 'page', root })).toMatchObject({
    filename: `${root}/page.art`,
    variables: [{ name: 'title', line: 2, column: 14 }, { name: 'name' }],
    filters: [
      { name: 'up', isKnown: true },
      { name: 'odd', isKnown: false },
    ],
    includes: [{ name: undefined }, { name: 'gone', filename: undefined, tried: [`${root}/gone.art`] }],
    layouts: [{ name: './base', filename: `${root}/base.art`, isCertain: true }],
    blocks: [{ name: 'a', line: 2, column: 1, isNested: false }],
    awaits: false,
    warnings: [],
  });
});

test.each([
  ['{{each list v}}{{v}}{{$index}}{{other}}{{/each}}{{up(a)}}', ['list', 'other', 'a']],
  ['{{set a = 1}}{{a}}{{set b = b || 2}}<% for (i = 0; i < n; i++) {} c++ %>', ['b', 'n', 'c']],
  ["{{$data['user list']}}{{locals.a}}{{Math.max(b)}}{{Date}}", ['user list', 'a', 'b', 'Date']],
])('%s reads %j', (source, names) => expect(analyze(source).variables.map(({ name }) => name)).toEqual(names));

test.each([
  ['{{#a}}', '{{@a}}'],
  ['{{echo a b}}', '{{print a b}}'],
  ['{{each l as v i}}{{/each}}', '{{each l v i}}'],
  ["{{@a | f:1,'x' | g}}", "{{@a | f 1,'x' | g}}"],
  ['{{if a | up:1}}{{/if}}', '{{if a | up 1}}'],
  ['<%== a %>', '<%- a %>'],
  ['<%=# a %>', '<%- a %>'],
])('%s is outdated', (source, modern) => {
  expect(analyze(source).warnings).toEqual([
    { code: 'outdated-syntax', line: 1, column: 1, message: expect.stringContaining(`write ${modern}`) },
  ]);
});

test.each([
  ['{{each l}}{{set n = n + 1}}{{/each}}', ['set-in-each']],
  ['{{each l}}{{set n = 0}}{{set n = n + 1}}{{set $value = $value + 1}}{{/each}}{{set m = m + 1}}', []],
  ["{{extend 'a'}}lost {{a}}{{block 'b'}}{{/block}}{{include 'c'}}", ['dropped-output', 'dropped-output']],
  [
    "<!-- page -->\n{{extend 'a'}}{{set a = 1}}<% function f() { %>x<% } %>{{if a}} {{block 'b'}}x{{/block}}{{/if}}",
    [],
  ],
  [
    '<% function row(x) { %><li>{{x}}</li><% } %>{{row(1)}}<%- l.map(row) %><% row(2) %>',
    ['dropped-output', 'dropped-output'],
  ],
  ['<% const row = () => { print(1) }; function rows() { row() } %>{{rows()}}', ['dropped-output']],
  ['<%- l.map((x) => { %>{{x}}<% }) %>', ['dropped-output']],
  ["<% function part() { return include('a') } %><%- part() %><%- block(() => { %>{{a}}<% }) %>{{print(1)}}", []],
  ["<% function head() { %>{{push 'a'}}x{{/push}}<% } %>{{head()}}", []],
  ['{{set x}}a{{/set}}{{/slot}}{{ /loop }}<%= /a/.test(x) %>', ['unknown-closer', 'unknown-closer', 'unknown-closer']],
  ["{{if a}}{{extend 'a'}}{{/if}}shown without a layout", []],
])('%s warns of %j', (source, codes) => expect(analyze(source).warnings.map(({ code }) => code)).toEqual(codes));
