import { withFiles } from './support.mjs';

export default [
  ['<div>   </div>\n  <p>{{a}}   {{b}}</p>', { a: 1, b: 2 }, '<div></div><p>1 2</p>'],
  ['<hr>\n   {{a}}   <b>x</b>', { a: 1 }, '<hr> 1 <b>x</b>'],
  ['<style>\n a { top : 0px }\n</style><script>\n var a = 1 ;\n</script>', {}, { lacks: ['\n', ' = ', ' : '] }],
  ['<pre>\n a\n  {{a}}\n</pre><textarea> b  {{a}} </textarea>', { a: 1 }, { has: ['\n a\n  1\n</pre>', '> b  1 <'] }],
  ["<script>var n = 1; if ('{{a}}' === 'k') go();</script>", { a: 'k' }, { has: ["'k' === 'k'", 'go()'] }],
  ['<script>var n = ({{@a}}) * 2, m = -{{b}};</script>', { a: '1+1', b: 3 }, { has: ['(1+1)'] }],
  ['<style>.a { top: 0; {{if a}} left: 1px; {{/if}} }</style>', { a: 0 }, { has: ['top'], lacks: ['left'] }],
  [
    "{{include './top'}}x{{include './bottom'}}",
    {},
    { has: ['<main>', '</main>'], lacks: ['"wrap"></div>'] },
    withFiles,
  ],
  ['{{if a}}<div class="x">{{else}}<div class="y">{{/if}}t</div>', { a: 1 }, '<div class="x">t</div>'],
  [
    '<?xml version="1.0"?>\n<Feed><link>{{a}}</link><pubDate/></Feed>',
    { a: 1 },
    { has: ['<Feed>', '</link>', '<pubDate/>'] },
  ],
  ['name: {{a}}\nlist:\n  - one\n', { a: 1 }, 'name: 1\nlist:\n  - one\n'],
  ['<div>\n\n\n<p>{{1 +}}</p></div>', {}, { line: 4 }],
  ['<div>\n\n\n  <p>{{a.b}}</p></div>', {}, { line: 4, column: 6 }],
  ...[
    "var el = $('<div>');\nfor (var i=0;i<n;i++) {\n  // add\n  s += i;\n}\nif (s > 2) go();",
    'Dear Ann,\n\n  your order is <b>ready</b>.\n\n  Bye',
    "a::before { content: '<p>  ' }\n\n  b { top: 0 }",
  ].map((text) => ["{{include './own.art'}}", {}, text, { files: { 'own.art': text } }]),
  [
    "{{include './own.art#text'}}|{{include './own.art#html'}}",
    {},
    'Hello,\n\n  - tea|<p>Hello</p>',
    { files: { 'own.art': "{{block 'text'}}Hello,\n\n  - tea{{/block}}{{block 'html'}}<p>  Hello  </p>{{/block}}" } },
  ],
  // What `attrs` or a tag puts into a style may keep the white space.
  ...['{{attrs a}}', '{{attrs {...a} }}', '{{attrs {style: a.style} }}', 'style="{{a.style}}"'].map((attributes) => [
    `<div ${attributes}>a   b</div><p>c   d</p>`,
    { a: { style: 'white-space: pre' } },
    { has: ['>a   b<', '>c d<'] },
  ]),
  ['<div {{attrs {id: a} }}>a   b</div>', { a: 1 }, '<div id="1">a b</div>'],
  ['<hr><script>t = String(function () {/*<li>a</li>*/})</script>', {}, { has: ['{/*<li>a</li>*/}'] }],
  ['<hr><script>t = function () { /* nothing */ }</script>', {}, '<hr><script>t=function(){}</script>'],
];
