import { byContext } from './support.mjs';

const files = {
  'list.art': "{{each items item}}<li>{{block 'row' with item, $loop.index}}({{item}}){{/block}}</li>{{/each}}",
  'native.art': "<% items.forEach((item) => { const html = block('row', [item], () => { %>d<% }) }) %>",
  'plain.art': "[{{block 'row'}}d{{/block}}{{if $blocks.row}}!{{/if}}]",
  'never.art': "{{if false}}{{block 'row' with 1}}{{/block}}{{/if}}no",
  'wrapper.art':
    "{{component './list.art'}}{{slot 'row' as item}}<b>{{block 'cell' with item + item}}{{/block}}</b>{{/slot}}{{/component}}",
  'including.art': "{{include './list.art'}}",
  'extending.art': "{{extend './plain.art'}}{{block 'row' with 7}}{{/block}}",
  'passing.art': "{{extend './list.art'}}{{block 'row'}}own{{/block}}",
  'catching.art': "<% try { %>a{{block 'row' with 1}}{{/block}}<% } catch { %>c<% } %>",
  'framed.art': "{{push 's'}}p{{/push}}{{each items item}}{{block 'row' with item}}({{item}}){{/block}}{{/each}}",
  'tree.art':
    "{{block 'row' with node}}{{/block}}{{each node.kids kid}}{{component './tree.art' {node: kid} }}{{slot 'row' as one}}{{block 'row' with one}}{{/block}}{{/slot}}{{/component}}{{/each}}",
  'page.art':
    "x{{block 'a'}}{{component './list.art'}}{{slot 'row' as item}}{{block 'b'}}{{item}}{{/block}}{{/slot}}{{/component}}{{/block}}",
};
const items = ['a', '<'];
const using = (name, body) => `{{component './${name}.art'}}${body}{{/component}}`;
const row = (name, parameters, body) => using(name, `{{slot 'row' as ${parameters}}}${body}{{/slot}}`);

export default [
  [row('list', 'item, n', '{{n}}{{sign}}{{item}}'), { items, sign: '.' }, '<li>0.a</li><li>1.&#60;</li>'],
  [row('list', '{length} n more = 5', '{{length}}{{n}}{{more}}'), { items }, '<li>105</li><li>115</li>'],
  [row('list', '...all', '{{all.length}}'), { items }, '<li>2</li><li>2</li>'],
  [using('list', ''), { items }, '<li>(a)</li><li>(&#60;)</li>'],
  [using('list', "{{slot 'row'}}same{{/slot}}"), { items }, '<li>same</li><li>same</li>'],
  [row('list', 'item', ''), { items }, '<li></li><li></li>'],
  [row('native', 'item', '{{item}}'), { items }, 'a&#60;'],
  [row('plain', 'item', '{{typeof item}}'), {}, '[undefined!]'],
  [
    `<% let n = 0 %>${row('never', 'item', '<% n++ %>')}{{n}}${row('list', 'item', '<% n++ %>')}{{n}}`,
    { items },
    'no0<li></li><li></li>2',
  ],
  [
    `{{each [1, 2] n}}${row('list', 'item', '{{n}}{{$loop.index}}')}{{/each}}`,
    { items: [0] },
    '<li>10</li><li>21</li>',
  ],
  [
    row('list', 'item', '{{set own = item}}{{own}}<% if (item === "a") return %>!'),
    { items },
    '<li>a</li><li>&#60;!</li>',
  ],
  [
    `<% function show(item) { %>[{{item}}]<% } %>${row('list', 'item', '<% show(item) %>')}`,
    { items },
    '<li>[a]</li><li>[&#60;]</li>',
  ],
  [
    row('list', 'item', row('list', 'inner', '{{item}}{{inner}}')),
    { items: [1, 2] },
    '<li><li>11</li><li>12</li></li><li><li>21</li><li>22</li></li>',
  ],
  [using('plain', `{{slot 'row'}}${row('list', 'item', '{{item}}')}{{/slot}}`), { items: [1] }, '[<li>1</li>!]'],
  [
    using('wrapper', "{{slot 'cell' as twice}}{{twice}}{{/slot}}"),
    { items: [1, 2] },
    '<li><b>2</b></li><li><b>4</b></li>',
  ],
  [row('tree', 'one', '{{one.id}}'), { node: { id: 1, kids: [{ id: 2, kids: [{ id: 3 }] }, { id: 4 }] } }, '1234'],
  [row('including', 'item', '{{item}}'), { items: [1] }, '<li>1</li>'],
  [row('extending', 'item', '{{item.toFixed(1)}}'), {}, '[7.0!]'],
  [row('passing', 'item', '{{item.toFixed(1)}}'), { items: [1] }, '<li>1.0</li>'],
  [
    using(
      'list',
      "{{slot 'row'}}a{{/slot}}{{each [1, 2] n}}{{slot 'row' as item}}{{n}}{{item}}{{/slot}}{{/each}}{{slot 'row'}}z{{/slot}}",
    ),
    { items: ['-'] },
    '<li>a1-2-z</li>',
  ],
  [row('list', 'item', '{{super}}{{item}}'), { items: [1, 2] }, '<li>(1)1</li><li>(2)2</li>'],
  [`{{stack 's'}}|${row('framed', 'item', "{{push 's'}}{{item}}{{/push}}{{super}}")}`, { items: [1, 2] }, 'p12|(1)(2)'],
  [`<${row('catching', 'item', 'lost{{item.a.b}}')}>`, {}, '<ac>'],
  ["{{include './page.art#b'}}|{{include './page.art#a'}}", { items: [1, 2] }, '12|<li>1</li><li>2</li>'],
  [
    `{{extend './plain.art'}}{{block 'row'}}${row('list', 'item', "{{block 'cell'}}{{item}}{{/block}}")}{{/block}}`,
    { items: [1, 2] },
    '[<li>1</li><li>2</li>!]',
  ],
  // What a slot pushes outlives a component that has text of its own.
  [`{{stack 's'}}${row('catching', 'item', "{{push 's'}}林{{/push}}{{item}}")}`, {}, '林a1'],
  [row('list', 'item', '\n {{item.a.b}}'), { items }, { line: 2, column: 2, says: /list\.art:1/ }],
  [`\n${row('plain', '{a}', '')}`, {}, { line: 2, column: 28 }],
  ["{{slot 'row' as}}", {}, { line: 1, says: /as needs a name/ }],
  ["{{block 'row' with}}{{/block}}", {}, { line: 1, says: /with needs/ }],
  ['{{block a.with}}b{{/block}}', { a: { with: 'x' } }, 'b'],
  byContext([
    row('list', 'url', '<a href="{{url}}{{url}}"></a>'),
    { items: ['javascript:'] },
    '<li><a href="about:invalid"></a></li>',
    { files },
  ]),
].map(([source, data, expected, extra]) => [source, data, expected, { files, ...extra }]);
