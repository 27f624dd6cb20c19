import { as156, withFiles } from './support.mjs';

export default [
  as156(["dropped{{extend './base'}}{{block 'a'}}{{/block}}{{block 'z'}}z{{/block}}", {}, '<|B>', withFiles]),
  as156(["{{extend layout}}{{set t = 1}}{{block 'c'}}{{t}}{{/block}}", { layout: './mid' }, '<m(1)|B>', withFiles]),
  as156([
    "{{extend('./' + name)}}{{block 'a'}}1{{/block}}{{block 'a'}}2{{/block}}",
    { name: 'base' },
    '<1|B>',
    withFiles,
  ]),
  as156(["<% extend('./base') %><% block('b', function () { %>x<% }) %>", {}, '<A|x>', withFiles]),
  as156([
    "{{extend './base'}}{{block 'a'}}x{{/block}}{{block 'b'}}{{include './slot'}}{{/block}}",
    {},
    '<x|x>',
    withFiles,
  ]),
  as156(['<% var s = block(function () { %>x<% }) %>{{s}}', {}, 'xx']),
  ["{{extend './mid'}}{{block 'a'}}{{/block}}", {}, '<|B>', withFiles],
  ["{{if full}}{{extend './base'}}{{/if}}{{block 'a'}}x{{/block}}", { full: false }, 'x', withFiles],
  ["<% extend('./titled', { title: 'T' }) %>", {}, '[T]', withFiles],
  as156(["{{extend './base'}}{{block 'a'}}{{/block}}{{block 'a'}}2{{/block}}", {}, '<2|B>', withFiles]),
  as156(["{{extend './base'}}{{block 'a'}}x{{block 'b'}}y{{/block}}z{{/block}}", {}, '<xyz|y>', withFiles]),
  as156(["{{block 'a'}}x{{/block}}{{extend './base'}}{{block 'toString'}}t{{/block}}", {}, '<A|B>', withFiles]),
  ["{{extend './titled' {title: 0}}}", {}, '[0]', withFiles],
  [
    "{{extend './base'}}{{block 'a'}}{{include './one'}}{{/block}}",
    {},
    '<<A|1>|B>',
    { files: { ...withFiles.files, 'one.art': "{{extend './base'}}{{block 'b'}}1{{/block}}" } },
  ],
  // A block in a loop or a function prints its own content each time. The layout gets the first.
  ...[
    "{{each l n}}{{block 'b'}}{{n}}{{/block}}{{/each}}",
    "<% for (const n of l) { %>{{if n > 1}}{{block 'b'}}{{n}}{{/block}}{{else}}{{block 'b'}}1{{/block}}{{/if}}<% } %>",
    "<% l.forEach(function (n) { block('b', function () { %>{{this ?? n}}<% }) }) %>",
    "<% function row(n) { %>{{block 'b'}}{{n}}{{/block}}<% } row(1); row(2) %>",
  ].map((rows) => [`{{extend './base'}}{{block 'a'}}${rows}{{/block}}`, { l: [1, 2] }, '<12|1>', withFiles]),
  as156([
    "{{extend './base'}}{{block 'b'}}x{{/block}}{{block 'a'}}{{each l}}{{block 'b'}}{{/block}}{{/each}}{{/block}}",
    { l: [1, 2] },
    '<xx|x>',
    withFiles,
  ]),
  ["\n{{extend './nowhere'}}\n{{a}}", {}, { line: 2, column: 1, says: /template not found/ }, withFiles],
  // The first row fills the block, and must not reach the includes of the later rows.
  [
    "{{extend './base'}}{{block 'a'}}{{each l n}}{{block 'row'}}{{include './row' {n} }}{{/block}}{{/each}}{{/block}}",
    { l: [1, 2, 3] },
    '<[1][2][3]|B>',
    { files: { ...withFiles.files, 'row.art': "{{block 'row'}}[{{n}}]{{/block}}" } },
  ],
];
