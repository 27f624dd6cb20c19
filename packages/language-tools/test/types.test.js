import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkTypes } from '@onca/language-tools';
import { createEngine } from '@onca/node';
import { Project } from '@onca/node/internal';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { slowTest } from '@onca/test-support/slow.js';
import { cases, minified } from '../../../tests/suites/test/language/cases.mjs';
import { folder, write } from '@onca/test-support/files.js';
import { ORDER, SITE } from './site.js';

const withParam = (type, source) => `{{/* @param ${type} */}}\n${source}`;

/** Each `§` marks a finding, and the patterns after the source are their messages. */
const TEMPLATES = [
  [`${ORDER}{{order.id}} {{order.§idd}} <%= order.§idd %> {{@order.§idd}}`, /'idd' does not exist on type 'Order'/],
  [`${ORDER}{{§ordre.id}}\n{{if §ordre}}{{/if}}`, /'ordre' is not in the data.*Did you mean 'order'/],
  [
    `${ORDER}{{§name}} {{§location.href}} {{§process}} {{Math.max(order.id, 1)}} {{Math.§mux(1)}} {{new Date().getDay()}}`,
  ],
  [`${ORDER}{{$data.§titel}} {{locals.order.§idd}} {{§order['idd']}}`],
  [
    "{{/* @import { PageData } from './model.js'\n * @data {PageData}\n * @param {number=} page */}}{{title.length}} {{§titel}} {{§page.toFixed()}}",
  ],
  ["<%# @import * as model from './model' %><%# @param {model.Item[]} items -%>{{items.§name}}"],
  [
    "{{/* @param {import('./model').Item} item\n@param {(a: number) => string} [show=String] */}}{{item.§nme}} {{§show(1)}}",
  ],

  [`${ORDER}{{§order.customer.name}}`, /'order.customer' is possibly 'undefined'/],
  [
    `${ORDER}{{if order.customer}}{{each order.items}}{{block 'a'}}{{order.customer.name}}{{/block}}{{/each}}{{else}}{{§order.customer.name}}{{/if}}`,
  ],
  [`${ORDER}{{if order.state.kind === 'sent'}}{{order.state.on}}{{else if order.state.§on}}{{/if}}`],
  [withParam('{{ name: string } | null} user', '<% if (user) { [1].forEach(() => { %>{{user.name}}<% }) } %>')],
  [
    "{{/* @data {{ kind: 'a', a: string } | { kind: 'b', b: number }} */}}{{if kind === 'a'}}{{a.length}}{{else}}{{b + §a.length}}{{/if}}{{§c}}",
  ],
  [withParam('{string} [title]', "{{if title}}{{include './layout'}}{{else}}{{include §'./layout'}}{{/if}}")],
  [
    withParam(
      "{Record<'EUR' | 'USD', number>} prices",
      '{{each prices price currency}}{{price | money currency}}{{/each}}',
    ),
  ],
  [
    "{{/* @data {{}} */}}{{component './table'}}{{slot 'row' as item, n}}{{item.name}}{{item.§nme}}{{n.toFixed()}}{{n.§length}}{{/slot}}{{slot 'foot' as any}}{{any.thing}}{{/slot}}{{/component}}",
  ],
  [
    "{{/* @data {{}} */}}{{component './table'}}{{slot 'row' as {cents, §nme} }}{{cents}}{{/slot}}{{/component}}{{component './loose'}}{{slot 'a' as b}}{{b.c}}{{/slot}}{{/component}}",
  ],
  [
    `${ORDER}<a {{attrs {id: order.§idd} order.customer §order.id}}>{{[order.id] | classes}}{{block 'a' with order.§idd}}{{/block}}`,
  ],
  [`${ORDER}{{push 'a' first once order.id}}{{/push}}{{push 'a' once §order}}{{/push}}`],
  [
    `${ORDER}{{defer './card' {item: order.items[0]} }}{{order.§idd}}{{catch}}{{order.§idd}}{{/defer}}{{defer './card' {§item: 1} }}{{/defer}}`,
  ],
  [withParam('{unknown} a', '{{§a.b}}')],
  [withParam('{(string | null)[]} list', '{{each list v}}{{if !v}}{{continue}}{{/if}}{{v.length}}{{/each}}')],

  [
    `${ORDER}{{each order.items item i}}{{item.§nme}} {{i.§length}} {{/each}}{{each order.items}}{{$value.§nme}}{{$index.toFixed()}}{{/each}}`,
  ],
  [`${ORDER}{{each order.items as {name, §nme} }}{{name}}{{else}}{{§name}}{{/each}}`],
  [withParam('{Record<string, number>} o', '{{each o v k}}{{v.toFixed()}}{{k.length}}{{k.§toFixed()}}{{/each}}')],
  [withParam('{Map<Date, string>} m', '{{each m v k}}{{v.length}}{{k.getDay()}}{{k.§length}}{{/each}}')],
  [withParam('{Set<string> | undefined} s', '{{each s v k}}{{v.length}}{{k.§length}}{{$loop.length + 1}}{{/each}}')],
  [withParam('{Iterable<string>} s', '{{each s v}}{{v.§nme}}{{§$loop.length + 1}}{{/each}}')],
  [withParam('{number} count', '{{each §count}}{{/each}}')],
  [withParam('{any} a', '{{each a v k}}{{v.b}}{{k.c}}{{/each}}')],
  [
    `${ORDER}{{each order.items}}{{$loop.§indx}}{{§$loop.parent.index}}{{each order.items}}{{$loop.parent.index}}{{/each}}{{/each}}{{§$loop}}`,
  ],

  [`${ORDER}{{set first = order.items[0]}}{{first.§nme}}<% [1].forEach(() => { %>{{first.§nme}}<% }) %>`],
  [`${ORDER}{{set a = 1}}{{a.toFixed()}}{{set a = 'b'}}{{a.length}}{{a.§toFixed()}}`],
  [`${ORDER}{{each order.items}}{{set a = 1}}{{/each}}{{each order.items}}{{set a = 'b'}}{{a.length}}{{/each}}`],
  [withParam('{string} [title]', "{{set title = title || 'a'}}{{title.length}}{{set b = §b || 1}}")],
  [
    `${ORDER}<% var sum = 0, seen = {}, last = null; n = 1 %>{{each order.items item}}<% sum += item.cents; seen[item.name] = seen.a; if (last) last.§nme; last = item %>{{/each}}{{n + sum}}`,
  ],
  [
    `${ORDER}<% for (var i = 0; i < 2; i++) {} for (var i in order) {} function row(a) { return a.b } try {} catch (e) { e.message } %>{{row(1)}}`,
  ],

  [
    `${ORDER}{{order.id | money 'EUR'}} {{order.id | money §'GBP'}} {{§order | money 'EUR'}} {{order.id | money 'EUR' §1}}`,
  ],
  [
    `${ORDER}{{order.id | money 'EUR' | words | json}} {{§order.id | money 'EUR' | money 'EUR'}} {{§order.id | text.up}}`,
  ],
  [
    `${ORDER}{{each 'a b' | words as word}}{{word.§nme}}{{/each}}{{set list = 'a' | words}}{{list.§nme}}{{if order.id | money: §1}}{{/if}}`,
  ],
  [
    `${ORDER}{{order.id | unregistered}} {{order.id | encodeURIComponent}} {{site.§nme}} {{money(§'a', 'EUR')}} {{$imports.money(1, 'EUR')}}`,
  ],

  [
    `${ORDER}{{each order.items item}}{{include './card' {item} }}{{include './card' {§itm: item} }}{{include './card' §order}}{{/each}}`,
  ],
  [
    `${ORDER}{{include §'./card'}}<% include('./card', {§item: 1}) %>{{include './loose'}}{{include './optional'}}{{include './missing'}}`,
    /does not fit/,
    /'number' is not assignable to type 'Item'/,
  ],
  [
    `${ORDER}{{component './card' §{} }}{{order.§idd}}{{slot 'footer'}}{{order.§idd}}{{/slot}}{{/component}}{{include §'./card#footer'}}`,
  ],
  [
    `${ORDER}{{extend §'./layout'}}{{block 'content'}}{{super}}{{if $blocks.a}}{{push 'a' once}}{{§b}}{{/push}}{{/if}}{{/block}}`,
  ],
  [`${ORDER}{{extend './layout' {title: 'a'} }}{{stack 'a'}}{{print order.id 1}}`],

  [
    withParam(
      '{Promise<{ a: number }>} p',
      '{{(await p).a}}{{(await p).§b}}{{p.§a}}{{each [1]}}{{(await p).a | money "EUR"}}{{/each}}',
    ),
  ],
  [
    withParam(
      '{Promise<number[]>} p',
      '{{each p n}}{{set u = n | load}}{{u.§nme}}{{/each}}<% for await (const n of await p) n.§length %>',
    ),
  ],
  [withParam('{AsyncIterable<string>} p', '{{each p s}}{{s.§nme}}{{/each}}')],

  [
    `{{a.b.c}}{{each l}}{{$value.d}}{{/each}}{{include './card'}}{{a | money 'EUR'}}{{a | money §1}}{{include './card' {§itm: a} }}`,
  ],
  [
    '{{/* §@param title */}}{{/* §@param {string} */}}{{/* §@import Order */}}{{/* §@data {} */}}{{/* §@param {string} a.b */}}{{title}}',
  ],
  ['{{/* @param {string} a\n§@param {number} a */}}', /declared twice/],
  ["{{/* @import { §Ordr } from './model'\n@import { A } from §'./none'\n@param {§Nothing} a */}}{{a.b}}"],
  ['{{/* @param {§Array<} a */}}{{a.b}}'],
  ['{{/* Mail a@param.test about {this}. */}}{{raw}}@param {string} a{{/raw}}{{b}}'],
  [`${ORDER}\r\n{{order\r\n  .§idd\r\n  | money\r\n  §1}}😀{{order.§idd}}`],

  // A tag that is being typed hides nothing, and gets no finding about types.
  ...[
    '{{order.}}',
    '{{order.',
    '{{if }}',
    '{{order | }}',
    '{{f(order., }}',
    "{{include '}}",
    '{{each order.items item}}',
    '<% if (order. %>',
    '{{/if}}',
    '{{}}',
  ].map((tag) => [`${ORDER}{{order.§idd}}${tag}\n<p>{{order.§idd}}</p>`]),
];

let root;
let findings;
beforeAll(async () => {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'onca-test-')));
  write(root, {
    ...SITE,
    ...Object.fromEntries(TEMPLATES.map(([source], index) => [`${index}.art`, source.replaceAll('§', '')])),
  });
  const { default: members, ...named } = await import(join(root, 'filters.mjs'));
  const project = new Project(createEngine({ imports: { ...members, ...named } }), root, true);
  const templates = new Map(TEMPLATES.map((_, index) => [join(root, `${index}.art`), project]));
  findings = checkTypes(templates, { module: join(root, 'filters.mjs') });
}, 60_000);
afterAll(() => rmSync(root, { recursive: true }));

test.each(TEMPLATES.map((example, index) => [example[0], example.slice(1), index]))('%s', (source, messages, index) => {
  const found = findings.filter(({ filename }) => filename === join(root, `${index}.art`));
  const lines = source.replaceAll('§', '').split('\n');
  for (const { line, column } of found.toReversed())
    lines[line - 1] = `${lines[line - 1].slice(0, column - 1)}§${lines[line - 1].slice(column - 1)}`;
  expect(lines.join('\n'), found.map(({ message }) => message).join('\n')).toBe(source);
  messages.forEach((message, at) => expect(found[at].message).toMatch(message));
  for (const { message } of found) expect(message).not.toContain('$$');
});

slowTest('a template that TypeScript cannot follow gets a finding, and the next one is still checked', () => {
  const root = folder({
    'big.art': ORDER + '{{if order}}{{order}}{{/if}}'.repeat(5000),
    'small.art': `${ORDER}{{b}}`,
    ...SITE,
  });
  const project = new Project(createEngine(), root, true);
  const templates = new Map(['big.art', 'small.art'].map((name) => [join(root, name), project]));
  expect(checkTypes(templates, {}).map(({ code }) => code)).toEqual(['too-large', 'undeclared-name']);
});

slowTest('no language case, undeclared, gives a finding', () => {
  const base = folder();
  const templates = new Map();
  [...cases, ...minified].forEach(({ source, files, imports, options }, index) => {
    const views = join(base, String(index));
    write(views, { ...files, 'case.art': source });
    const rules = options?.rules && [...options.rules, createEngine().defaults.rules[1]];
    templates.set(join(views, 'case.art'), new Project(createEngine({ ...options, imports, rules }), views, true));
  });
  expect(checkTypes(templates, {}).map(({ frame, message }) => `${frame}\n${message}`)).toEqual([]);
});

test('a shared name has its type from Onca.Locals, and no tag need pass it', () => {
  const templates = {
    'page.art': withParam(
      '{number} n',
      "{{user.name}} {{n | t}} {{untyped.any}} {{include './a' {n} }}{{include './a' {n, user} }}",
    ),
    'a.art': withParam('{number} n\n@param {{ name: string }} user', '{{n}}{{user.name}}'),
    'wrong.art': withParam(
      '{number} n',
      "{{user.nam}} {{'a' | t}} {{include './a' {n, user: 1} }} {{include './a' {} }} {{other}}",
    ),
  };
  const root = folder({
    ...templates,
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "types": [] } }',
    'locals.d.ts': 'declare namespace Onca { interface Locals { user: { name: string }; t(key: number): string } }',
  });
  const project = new Project(createEngine({ shared: ['user', 't', 'untyped'] }), root, true);
  const found = checkTypes(new Map(Object.keys(templates).map((name) => [join(root, name), project])), {});
  expect(found.map(({ filename, message }) => `${filename.slice(root.length + 1)} ${message}`)).toEqual(
    [
      /'nam' does not exist/,
      /'string' is not assignable/,
      /'number' is not assignable/,
      /'n' is missing/,
      /'other' is not in/,
    ].map((message) => expect.stringMatching(new RegExp(`^wrong.art [^]*${message.source}`))),
  );
});
