import { withParts } from './support.mjs';

const withLoop = {
  files: { 'rows.art': "{{each l}}{{block 'row'}}{{$value}}{{/block}}{{/each}}{{block 'no'}}{{x.y}}{{/block}}" },
};

const withNested = {
  files: {
    'top.art':
      "{{stack 's'}}{{block 'all'}}{{push 's'}}lost{{/push}}({{block 'head'}}H{{push 's'}}h{{/push}}{{/block}}){{/block}}",
    'below.art': "{{extend './top'}}{{block 'all'}}<{{block 'head'}}{{super}}m{{/block}}>{{/block}}",
    'through.art': "{{block 'all'}}{{include './head'}}{{/block}}",
    'head.art': "{{block 'head'}}I{{/block}}",
    'apart.art': "{{block 'all'}}{{explode()}}{{/block}}{{block 'head'}}H{{/block}}",
  },
};
const NESTED = "{{block 'all'}}[{{block 'head'}}{{super}}!{{/block}}]{{/block}}";

export default [
  // The layout's outer block runs only to find the inner one, and only if it holds that.
  [`{{extend './top'}}${NESTED}`, {}, 'h[H!]', withNested],
  [`{{extend './below'}}${NESTED}`, {}, 'h[Hm!]', withNested],
  [`{{extend './through'}}${NESTED}`, {}, '[I!]', withNested],
  [`{{extend './apart'}}${NESTED}`, {}, '[H!]H!', withNested],
  [
    "{{extend './top'}}{{block 'all'}}{{each l}}{{block 'head'}}{{$value}}{{if $index}}{{super}}{{/if}}{{/block}}{{/each}}{{/block}}",
    { l: [1, 2, 3] },
    'h12H3H',
    withNested,
  ],
  [
    "{{extend './above'}}{{each l}}{{block 'a'}}{{$value}}{{if $index}}{{push 's'}}{{super}}{{/push}}{{/if}}{{/block}}{{/each}}{{block 'b'}}{{stack 's'}}{{/block}}",
    { l: [1, 2] },
    '<1|1A>',
    withParts,
  ],
  // A `super` in a push, where the block has no other.
  [
    "{{extend './above'}}{{block 'a'}}x{{push 's'}}({{super}}){{/push}}{{/block}}{{block 'b'}}{{stack 's'}}{{/block}}",
    {},
    '<x|(1A)>',
    withParts,
  ],
  [
    "{{stack 's'}}{{component './box'}}x{{push 's'}}({{super}}){{/push}}{{/component}}",
    {},
    '(empty)<div>:x</div>',
    withParts,
  ],
  // The `super` of an included template is not that of the block around the include.
  ...[
    "{{block 'a'}}({{super}}){{/block}}",
    "{{extend './card'}}{{block 'body'}}{{block 'a'}}({{super}}){{/block}}{{/block}}",
  ].map((own, index) => [
    "{{extend './base'}}{{block 'a'}}{{include './own'}}{{/block}}",
    {},
    index === 0 ? '<()|B>' : '<[()]|B>',
    { files: { ...withParts.files, 'own.art': own } },
  ]),
  ...['{{super()}}', '{{@ super() }}', '<%= super() %>'].map((tag) => [
    `{{block 'a'}}\n${tag}{{/block}}`,
    {},
    { line: 2, says: /write \{\{super\}\}/ },
  ]),
  ["{{extend './base'}}{{block 'a'}}({{super}}{{super}}){{/block}}", {}, '<(AA)|B>', withParts],
  ["{{extend './above'}}{{block 'a'}}2{{super}}{{/block}}", {}, '<21A|B>', withParts],
  [
    "{{extend './above'}}{{block 'b'}}{{each l}}{{super}}$&{{/each}}{{/block}}",
    { l: [1, 2] },
    '<1A|B$&B$&>',
    withParts,
  ],
  ["{{extend './mid'}}{{block 'c'}}{{super}}!{{/block}}", {}, '<m(C!)|B>', withParts],
  [
    "{{extend './base'}}{{block 'a'}}{{super}}{{block 'b'}}[{{super}}]{{/block}}{{/block}}",
    {},
    '<A[B]|[B]>',
    withParts,
  ],
  [
    "{{extend './rows'}}{{block 'row'}}({{super}}){{/block}}{{block 'no'}}{{if no}}{{super}}{{/if}}{{/block}}",
    { l: [1, 2] },
    '(1)(2)',
    withLoop,
  ],
  ["{{extend './base'}}{{block 'a'}}{{typeof this}}{{super}}{{/block}}", {}, '<undefinedA|B>', withParts],
  ["{{extend './base'}}<% block('a', () => { %>{{super}}.<% }) %>", {}, '<A.|B>', withParts],
  [
    "{{component './box'}}{{super}}!{{slot 'footer'}}{{super}}?{{/slot}}{{/component}}",
    {},
    '<div>:empty!<i>F?</i></div>',
    withParts,
  ],
  ["{{block 'a'}}[{{super}}]{{/block}}", {}, '[]'],
  ['a\n{{super}}', {}, { line: 2, says: /block or a slot/ }],
];
