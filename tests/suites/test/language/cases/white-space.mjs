import { abc, trimming, withFiles } from './support.mjs';

export default [
  ['<% if (a) { -%>\nb\n  <%_ } _%>  \nc<%= a -%>\r\nd', { a: 1 }, 'b\nc1d'],
  [
    'a\n  {{each l}}\n  - {{$value}}\n  {{/each}}\nb',
    { l: [1, 2] },
    'a\n  - 1\n  - 2\nb',
    { options: { trimBlocks: true } },
  ],
  ['{{if a}}\r\n  <% var b = 1 %> {{/* c */}}\t\r\nx {{set c = 1}}\r\n  {{/if}}', abc, 'x \r\n', trimming],
  [
    "  {{include './part'}}\n  <% print(1) %>\n{{a}}\n\n<% if (a) { -%>\n\n<% } %>",
    abc,
    '  []\n  1\n1\n\n\n',
    { ...withFiles, ...trimming },
  ],
  [
    "a\n{{component './part' {x: 1} }}{{/component}}\n{{component './part' {x: 2} }}\n{{/component}}\nb",
    {},
    'a\n[1]\n[2]b',
    { ...withFiles, ...trimming },
  ],
];
