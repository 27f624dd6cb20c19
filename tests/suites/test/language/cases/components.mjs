import { as156, withParts } from './support.mjs';

const withFile = (name, text) => ({ files: { ...withParts.files, [name]: text } });

export default [
  ["{{component './box' {title: 'T'}}}hi {{name}}{{/component}}", { name: '<' }, '<div>T:hi &#60;</div>', withParts],
  [
    "{{component './box'}}\n  {{slot 'footer'}}f{{/slot}}\n{{/component}}",
    { title: 'T' },
    '<div>T:empty<i>f</i></div>',
    withParts,
  ],
  [
    "{{component name}} {{if no}}x{{/if}} {{/component}}{{component './box'}}\u00a0{{/component}}",
    { name: 'box' },
    '<div>:empty</div><div>:\u00a0</div>',
    withParts,
  ],
  [
    "{{each l n}}{{component './box' {title: n} }}{{n * 2}}{{/component}}{{/each}}",
    { l: [1, 2] },
    '<div>1:2</div><div>2:4</div>',
    withParts,
  ],
  [
    "{{component './box'}}a{{each l}}{{slot 'footer'}}{{$value}}{{/slot}}b{{/each}}{{/component}}",
    { l: [1, 2] },
    '<div>:abb<i>12</i></div>',
    withParts,
  ],
  [
    "{{component './box'}}{{component './box'}}{{slot 'footer'}}in{{/slot}}{{/component}}{{/component}}",
    {},
    '<div>:<div>:empty<i>in</i></div></div>',
    withParts,
  ],
  ["{{component './box'}}{{slot 'content'}}{{/slot}}{{/component}}", {}, '<div>:</div>', withParts],
  [
    "{{component './framed'}}x{{/component}}{{component './framed'}}{{/component}}",
    {},
    '<div>W:[x]</div><div>W:[none]</div>',
    withParts,
  ],
  [
    "{{extend './base'}}{{block 'footer'}}page{{/block}}{{block 'a'}}{{component './box'}}{{/component}}{{/block}}",
    {},
    '<<div>:empty</div>|B>',
    withParts,
  ],
  [
    "{{extend './base'}}{{block 'a'}}{{component './box'}}林{{block 'b'}}own{{/block}}{{/component}}{{/block}}",
    {},
    '<<div>:林own</div>|own>',
    withParts,
  ],
  ["{{component './card-one'}}{{slot 'body'}}s{{/slot}}{{/component}}{{include './card'}}", {}, '[s][]', withParts],
  [
    "{{component './box'}}{{typeof this}}<% if (a) return %>x{{/component}}",
    { a: 1 },
    '<div>:undefined</div>',
    withParts,
  ],
  [
    "a<% try { %>{{component './box'}}x{{slot 'footer'}}{{b.c}}{{/slot}}{{/component}}<% } catch { %>!<% } %>",
    {},
    'a!',
    withParts,
  ],
  [
    "{{component './names'}}x{{slot 'b'}}{{/slot}}{{/component}}",
    {},
    'b,content',
    withFile('names.art', '{{Object.keys($blocks).join()}}'),
  ],
  [
    "{{extend './asks'}}{{block 'a'}}{{/block}}",
    {},
    'true false',
    withFile('asks.art', '{{$blocks.a}} {{$blocks.toString}}'),
  ],
  ['{{$blocks.a}}', { $blocks: { a: 'data' } }, 'data'],
  as156([
    '{{component}}{{slot}}{{/slot}}{{slot (1)}}{{slot.name}}{{component in o}}',
    {
      component: 'k',
      slot: function slot(n) {
        return n ?? 's';
      },
      o: { k: 1 },
    },
    'kss1slottrue',
  ]),
  ["a\n{{slot 'footer'}}f{{/slot}}", {}, { line: 2, says: /body of a component/ }],
  [
    "{{component 'box'}}{{block 'a'}}\n{{slot 'b'}}{{/slot}}{{/block}}{{/component}}",
    {},
    { line: 2, says: /body of a component/ },
    withParts,
  ],
  ["a\n{{component './box'}}x", {}, { line: 2, says: /needs \{\{\/component\}\}/ }, withParts],
  ["{{component './box'}}{{slot 'a'}}\n{{/component}}", {}, { line: 2, says: /needs \{\{\/slot\}\}/ }, withParts],
  ["{{component './box'}}\n{{else}}{{/component}}", {}, { line: 2, says: /cannot stand in/ }, withParts],
  ["\n{{component './box' a b}}{{/component}}", {}, { line: 2, says: /at most its data/ }, withParts],
  ["{{component './box'}}\n{{slot footer}}{{/slot}}{{/component}}", {}, { line: 2, says: /quotes/ }, withParts],
  ["\n{{component './none'}}\n{{a}}{{/component}}", {}, { line: 2, says: /template not found/ }, withParts],
  ["{{component './box'}}\n {{a.b}}{{/component}}", {}, { line: 2, column: 2 }, withParts],
];
