import { as156, withParts } from './support.mjs';

const late = {
  files: { 'late.art': "{{stack 'a'}}", 'link.art': '\n<a href="{{h}}">', 'base.art': "{{block 'a'}}<b>{{/block}}" },
};
const lateByContext = { ...late, options: { escape: 'context' } };
const TAKEN = "{{push 'a'}}<b>{{/push}}<% const h = $$include('./late') %>";
const tooEarly = (line) => ({ code: 'late-output', line });

export default [
  [
    "{{stack 's'}}{{push 's'}}a{{/push}}{{push 's' first}}1{{/push}}{{push 's'}}b{{/push}}{{push 's' first}}2{{/push}}",
    {},
    '12ab',
  ],
  [
    "{{stack 's'}}{{push 's'}}a{{/push}}{{each [1, 2]}}{{push 's' once first}}1{{/push}}{{push 's' first once 'k'}}2{{/push}}{{/each}}",
    {},
    '12a',
  ],
  ["{{stack 's'}}{{each [1, '1', 2] n}}{{push 's' once n}}{{n}}{{/push}}{{/each}}", {}, '12'],
  [
    "{{stack 's'}}|{{stack 't'}}{{push 's' once 'k'}}a{{/push}}{{include './keyed.art'}}",
    {},
    'a|c',
    { files: { 'keyed.art': "{{push 's' once 'k' first}}b{{/push}}{{push 't' once 'k'}}c{{/push}}" } },
  ],
  ["\n{{push 's' once chart}}{{/push}}", {}, { line: 2, code: 'invalid-name', says: /key after once.*quotes/ }],

  // A push with `once` that fails has not had its turn.
  ...[
    "{{defer './once' {} }}{{catch}}{{/defer}}",
    "<% try { include('./once', {}) } catch {} %>",
    "{{defer './once' {user: {name: 0}, fails: true} }}{{catch}}{{/defer}}",
  ].map((failing) => [
    `[{{stack 's'}}]${failing}{{include './once' {user: {name: 1} } }}`,
    {},
    '[1]',
    { files: { 'once.art': "{{push 's' once}}{{user.name}}{{/push}}{{if fails}}{{no.such}}{{/if}}" } },
  ]),

  // A stack or `super` within a value is escaped as the value is, or is an error.
  ["<%= include('./late') %>{{push 'a'}}<b>{{/push}}", {}, '&#60;b&#62;', late],
  [`${TAKEN}{{@h}}|{{h}}|{{$escape(h)}}`, {}, '<b>|&#60;b&#62;|&#38;#60;b&#38;#62;', late],
  [`${TAKEN}{{h}}`, {}, '&lt;b>', { ...late, imports: { $escape: (text) => text.replaceAll('<', '&lt;') } }],
  [
    "{{extend './base'}}{{block 'a'}}{{component './escapes'}}{{super}}{{/component}}{{/block}}",
    {},
    '&#60;i&#62;',
    {
      files: {
        ...late.files,
        'escapes.art': "<%= include('./content') %>",
        'content.art': "{{block 'content'}}<i>{{/block}}",
      },
    },
  ],
  [`${TAKEN}{{@h | json}}`, {}, { code: 'late-output', line: 1, says: /late\.art/ }, late],
  [`${TAKEN}{{h | encodeURIComponent}}`, {}, tooEarly(1), late],
  ...[
    '<a href="{{h}}">',
    '<a href="java{{h}}">',
    '<a href="?q={{h}}">',
    '<script>{{h}}</script>',
    '<i style="top:{{h}}">',
  ].map((tag) => [`${TAKEN}\n${tag}`, {}, tooEarly(2), lateByContext]),
  [`${TAKEN}{{include './link' {h} }}`, {}, tooEarly(2), lateByContext],
  [`${TAKEN}<a href="/{{h}}">`, {}, '<a href="/&#60;b&#62;">', lateByContext],
  [`<p title="{{stack 'a'}}">{{push 'a'}}"{{x}}"{{/push}}`, { x: 1 }, '<p title="&#34;1&#34;">', lateByContext],
  [
    "{{extend './shell'}}{{block 'content'}}{{push 'head'}}{{@s}}{{/push}}{{include './chart'}}{{/block}}",
    { s: "$&$'$1" },
    "<head>$&$'$1<link></head>cc",
    withParts,
  ],
  ["{{extend './shell'}}{{push 'head'}}林{{/push}}", {}, '<head>林<link></head>c', withParts],
  [
    "{{push 'a'}}1{{/push}}[{{stack 'a'}}|{{stack name}}|{{stack 'none'}}]{{push name}}2{{/push}}",
    { name: 'a' },
    '[12|12|]',
  ],
  [
    "{{stack 'a'}}{{each l}}{{push 'a' once}}{{$value}}{{/push}}{{push 'a' once}}.{{/push}}{{push 'a'}}-{{/push}}{{/each}}",
    { l: [1, 2] },
    '1.--',
  ],
  [
    "{{stack 'a'}}{{push 'a'}}1{{push 'a'}}2{{/push}}({{stack 'b'}}{{stack 'a'}}){{/push}}{{push 'b'}}b{{/push}}",
    {},
    '1(b)2',
  ],
  ["{{component './box'}}{{stack 'a'}}{{push 'a'}}x{{/push}}{{/component}}", {}, '<div>:x</div>', withParts],
  ["<% const html = block(() => { %>{{stack 'a'}}<% }) %>{{html.toUpperCase()}}{{push 'a'}}x{{/push}}", {}, 'xx'],
  ["{{stack 'a'}}.<% try { %>{{push 'a'}}x{{b.c}}{{/push}}<% } catch {} %>", {}, '.'],
  ["{{stack '__proto__'}}{{push '__proto__'}}x{{/push}}", {}, 'x'],
  [
    '{{push}}{{stack}}{{/push}}{{stack [0]}}{{stack -1}}{{stack | json}}',
    { push: 'p', stack: '3' },
    'p3p32&#34;3&#34;',
  ],
  as156(['{{stack (1)}}{{push.a}}', { stack: (n) => n, push: { a: 2 } }, '12']),
  ["\n{{push 'a' twice}}{{/push}}", {}, { line: 2, says: /the words first and once/ }],
  ['\n{{stack head}}', {}, { line: 2, says: /quotes/ }],
  ["\n{{push 'a'}}", {}, { line: 2, says: /needs \{\{\/push\}\}/ }],
];
