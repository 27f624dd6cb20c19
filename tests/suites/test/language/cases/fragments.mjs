import { withParts } from './support.mjs';

const BOOM = '{{explode()}}';
const site = {
  files: {
    ...withParts.files,
    'rows.art': `{{extend './base'}}{{set n = l.length}}{{block 'a'}}${BOOM}{{/block}}{{block 'b'}}({{block 'count'}}{{n}}{{/block}}){{/block}}`,
    'child.art': `{{extend './mid'}}{{block 'c'}}fed{{super}}{{/block}}{{block 'b'}}${BOOM}{{/block}}`,
    'chosen.art': `{{extend layout}}{{block 'c'}}fed{{/block}}{{block 'b'}}${BOOM}{{/block}}`,
    'holder.art': `{{block 'x'}}${BOOM}{{/block}}{{block 'y'}}.{{include './slot'}}{{component './box'}}c{{/component}}{{/block}}{{block 'content'}}own{{/block}}`,
    'pushes.art': `{{block 'h'}}{{stack 'head'}}{{/block}}{{block 'p'}}{{include './chart'}}{{/block}}{{block 'x'}}${BOOM}{{/block}}`,
    'sums.art': "{{set n = 0}}{{block 'add'}}<% n += 2 %>{{/block}}{{block 'sum'}}{{n}}{{/block}}",
    'each.art':
      "{{each l}}{{block 'row'}}r{{$value}}{{/block}}{{block 'row-' + $value}}d{{$value}}{{/block}}{{/each}}{{if no}}{{block 'rare'}}{{/block}}{{/if}}",
    'asked.art': `{{extend './asks'}}{{block 'x'}}${BOOM}{{/block}}`,
    'asks.art': "{{block 'y'}}{{$blocks.x}}{{/block}}",
  },
};
/** `page` extends `layout`. */
const pair = (page, layout, more) => ({
  files: { 'page.art': `{{extend './layout'}}${page}`, 'layout.art': layout, ...more },
});
const FILLS_B = "{{block 'b'}}page{{/block}}";
const HOLDS_B = "{{block 'a'}}[{{block 'b'}}own{{/block}}]{{/block}}";
/** The block `a` runs some code, `b` is wanted, and `c` must be skipped. */
const changing = (before, change, read, expected, files) => [
  "{{include './page#b'}}",
  () => ({ l: [2, 1], o: {}, part: 'bump', price: { format: () => '' } }),
  expected,
  {
    files: {
      'page.art': `${before}{{block 'a'}}${change}{{/block}}{{block 'b'}}${read}{{/block}}{{block 'c'}}{{price.format()}}{{l.join()}}${BOOM}{{/block}}`,
      'bump.art': '<% o.n = 1 %>',
      ...files,
    },
  },
];
const data = { l: [1, 2], layout: 'mid', name: 'rows#count' };

export default [
  ["{{include './rows#b'}}|{{include './rows.art#count'}}|{{include name}}", data, '(2)|2|2', site],
  ["{{include './rows#count,b'}}", data, '2(2)', site],
  ["{{include './child#a'}}|{{include './child#c'}}|{{include './chosen#a'}}", data, 'm(fedC)|fedC|m(fed)', site],
  ["{{include './holder#a'}}|{{include './holder#content'}}", data, 'own|own', site],
  ["{{include './pushes#h'}}", data, '<link>', site],
  ["{{include './sums#sum'}}{{include './asked#y'}}", data, '2true', site],
  ["{{include './each#row'}}|{{include './each#row-2'}}|{{include './each#rare'}}", data, 'r1r2|d2|', site],
  ["{{component './box#content'}}x{{/component}}", data, 'x', site],
  // What a wanted block shows may be filled, or asked for, from within another.
  ["{{include './page#a'}}", {}, '[page]', pair(`{{block 'c'}}${FILLS_B}{{/block}}`, HOLDS_B)],
  [
    "{{include './page#a'}}",
    { name: 'a' },
    'page',
    pair(`{{block name}}${FILLS_B}{{/block}}`, "{{block 'a'}}{{/block}}"),
  ],
  ...['$blocks.b', "'b' in $blocks"].map((asks) => [
    "{{include './page#a'}}",
    {},
    'true',
    pair(`{{block 'c'}}${FILLS_B}{{/block}}`, `{{block 'a'}}{{${asks}}}{{/block}}`),
  ]),
  // A block that the page fills may be shown only where the outline cannot see.
  [
    "{{include './page#b'}}",
    { name: 'holder' },
    'page',
    pair(FILLS_B, "{{block 'c'}}{{include name}}{{/block}}", { 'holder.art': HOLDS_B }),
  ],
  ["{{include './page#b'}}", {}, 'page', pair(FILLS_B, `<% function body() { %>${HOLDS_B}<% } body() %>`)],
  ["{{include './page#b'}}", { name: 'b' }, 'page', pair(FILLS_B, "{{block 'c'}}{{block name}}{{/block}}{{/block}}")],
  [
    "{{include './page#b'}}",
    {},
    'page',
    pair(
      `{{block 'a'}}${FILLS_B}{{/block}}`,
      "{{block 'a'}}{{/block}}{{block 'c'}}{{if absent}}{{include absent}}{{/if}}{{/block}}",
    ),
  ],
  // A block that may change what another reads is never skipped.
  changing('{{set s = {n: 0} }}', '{{each l}}<% s.n += $value %>{{/each}}', '{{s.n}}', '3'),
  changing('{{set s = {n: 0} }}', '<% delete s.n %>', "{{'n' in s}}", 'false'),
  changing('{{set s = {} }}', '<% [s.n] = l %>', '{{s.n}}', '2'),
  changing('{{set s = new Set()}}', '<% l.forEach(s.add, s) %>', '{{s.size}}', '2'),
  changing('{{set s = []}}{{set add = s.push.bind(s)}}', '{{add(1)}}', '{{s.length}}', '1'),
  changing('{{set s = l.values()}}', '{{each s}}{{/each}}', '[{{each s}}{{$value}}{{/each}}]', '[]'),
  changing('<% let n = 0; function next() { return ++n } %>', '{{next()}}', '{{next()}}', '2'),
  changing('<% let n = 0; const s = { get next() { return ++n } } %>', '{{s.next}}', '{{n}}', '1'),
  changing('<% let n = 0; const next = () => ++n %>', "{{include './calls' {next} }}", '{{n}}', '1', {
    'calls.art': "{{block 'd'}}{{next()}}{{/block}}",
  }),
  changing('', '{{l.sort()}}', '{{l[0]}}', '1'),
  changing('', '<% Object.assign($data, { n: 1 }) %>', '{{$data.n}}', '1'),
  changing('', "{{include './bump'}}", '{{o.n}}', '1'),
  changing('', '{{include part}}', '{{o.n}}', '1'),
  changing('', "{{component './bump'}}{{/component}}", '{{o.n}}', '1'),
  changing('{{include part + 2}}', '', '{{o.n}}', '1', { 'bump2.art': "{{block 'd'}}<% o.n = 1 %>{{/block}}" }),
  changing("{{set h = include('./side')}}", '', '{{h}}', 'S', { 'side.art': "{{block 'd'}}S{{/block}}" }),
  // An included fragment is its part of its own page.
  [
    "{{include './page'}}",
    {},
    'P<aside>3</aside>',
    pair("{{block 'content'}}P{{/block}}", "{{block 'content'}}{{/block}}<aside>{{include './cart#count'}}</aside>", {
      'base.art': "{{block 'content'}}{{/block}}",
      'cart.art': "{{extend './base'}}{{block 'content'}}Cart {{block 'count'}}3{{/block}}{{/block}}",
    }),
  ],
  // It brings the pushes of the blocks that it shows, wherever those are filled, and no others.
  ...[
    ['count', '<count>|3'],
    ['content', '<checkout><count>|3'],
    ['frame', '<checkout><count>|(3)'],
  ].map(([name, expected]) => [
    `{{stack 'h'}}|{{include './page#${name}'}}`,
    {},
    expected,
    pair(
      "{{block 'content'}}{{push 'h'}}<checkout>{{/push}}{{block 'count'}}{{push 'h'}}<count>{{/push}}3{{/block}}{{/block}}",
      "{{push 'h'}}<layout>{{/push}}{{block 'frame'}}({{block 'content'}}{{/block}}){{/block}}",
    ),
  ]),
  // A section beside the wanted block is skipped with its data, though the same template is a section within it.
  [
    "{{include './page#rows'}}",
    {},
    '[1]',
    {
      files: {
        ...site.files,
        'page.art': `{{block 'all'}}{{defer './part' explode()}}{{/defer}}{{block 'rows'}}{{defer './part' {x: 1} }}{{/defer}}{{/block}}{{component './defers'}}{{/component}}{{/block}}`,
        'defers.art': "{{defer './broken'}}{{/defer}}",
      },
    },
  ],
  // A block that runs only for what it may change cannot fail the fragment.
  changing('', '{{each tags.sort()}}{{/each}}', 'B', 'B'),
  changing('', '{{include widget}}', 'B', 'B'),
  changing('{{defer widget}}{{/defer}}', '', 'B', 'B'),
  changing('', "{{component './bump'}}{{slot 'a'}}{{no.such}}{{/slot}}{{/component}}", 'B', 'B'),
  ["{{include './page#a'}}", {}, { line: 2, code: 'unclosed-block' }, pair('', "\n{{if a}}{{block 'a'}}{{/block}}")],
  ["{{extend './base#b'}}{{block 'b'}}filled{{/block}}", {}, 'filled', site],
  [
    "{{include './page#list,rows'}}",
    {},
    '<div>:empty</div>',
    {
      files: {
        ...site.files,
        'page.art': "{{block 'list'}}{{component './box'}}{{block 'rows'}}{{/block}}{{/component}}{{/block}}",
      },
    },
  ],
  ["a\n{{include './rows#cuont'}}", data, { line: 2, says: /no block 'cuont'. Did you mean 'count'/ }, site],
  ["a\n{{include './each#rwo'}}", data, { line: 2, says: /no block 'rwo'. Did you mean 'row'/ }, site],
  ["\n{{include './none#a'}}", data, { line: 2, says: /template not found/ }, site],
  [
    "{{include './a#b'}}",
    {},
    'whole',
    { files: { 'a#b.art': 'whole', 'a.art': "{{block 'b'}}part{{/block}}" }, isAboutFiles: true },
  ],
  [
    '{{include name}}',
    { name: '../outside#a' },
    { line: 1, says: /outside the root/ },
    { files: { '../outside.art': "{{block 'a'}}{{/block}}" }, isAboutFiles: true },
  ],
];
