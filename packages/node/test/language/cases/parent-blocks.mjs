import { withParts } from './support.mjs';

const withLoop = {
  files: { 'rows.art': "{{each l}}{{block 'row'}}{{$value}}{{/block}}{{/each}}{{block 'no'}}{{x.y}}{{/block}}" },
};

export default [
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
