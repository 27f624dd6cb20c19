import { as156, withParts } from './support.mjs';

export default [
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
  ["\n{{push 'a' twice}}{{/push}}", {}, { line: 2, says: /the word once/ }],
  ['\n{{stack head}}', {}, { line: 2, says: /quotes/ }],
  ["\n{{push 'a'}}", {}, { line: 2, says: /needs \{\{\/push\}\}/ }],
];
