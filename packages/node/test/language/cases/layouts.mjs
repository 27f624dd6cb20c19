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
  ["\n{{extend './nowhere'}}\n{{a}}", {}, { line: 2, column: 1, says: /template not found/ }, withFiles],
];
