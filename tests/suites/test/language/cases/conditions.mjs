import { abc, as156 } from './support.mjs';

export default [
  as156(['{{if a}}1{{else if b}}2{{else}}3{{/if}}', { b: 1 }, '2']),
  as156(['{{if flags | mask}}y{{/if}}', { flags: 0, mask: 4 }, 'y']),
  ['<% switch (a) { %>\n<% case 1: %>one<% break; default: %>other<% } %>', { a: 1 }, 'one'],
  ['{{if a}}\n{{else if b.c}}\n{{/if}}', {}, { line: 2, column: 1 }],
  as156(["{{if /'/.test(s)}}it's{{/if}}<%= 4 /2 + '/ ' %>", { s: "'" }, "it's2/ "]),
  as156(['{{if(!a)}}1{{else whatever}}2{{ /if a }}{{/a}}', abc, '21']),
  as156(['<% if (!a) %>x<% if (!a) %>{{b}}', abc, '2']),
  ['<% if (!a) { %>y<% } %>\n<% else { %>n<% } %>', abc, 'n'],
  ['a<% if (a) return %>b', abc, 'a'],
  ['{{if a}}\n{{f(}}\n{{/if}}', {}, { line: 2, column: 1, says: /Unexpected end/ }],
  ['\n{{if default}}{{/if}}', {}, { line: 2, says: /\$data\['default'\]/ }],
];
