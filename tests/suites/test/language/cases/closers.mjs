export default [
  ['a\n{{if x}}\nb', {}, { line: 2, column: 1, says: /\{\{\/if\}\}/ }],
  ['{{each l}}\n{{if x}}\n{{/each}}', {}, { line: 3, column: 1, says: /\{\{\/if\}\}/ }],
  ['a\n{{/block}}', {}, { line: 2, column: 1 }],
  ['{{each l}}\n{{/if}}\n', {}, { line: 2, column: 1, says: /needs \{\{\/each\}\}/ }],
  ['\n<% l.forEach(function () { %>\nx', {}, { line: 2, column: 1, says: /needs <% \}\) %>/ }],
  ['<% l.forEach(function () { %>\n<% } %>x', {}, { line: 2, column: 1, says: /needs <% \}\) %>/ }],
  ['{{if a}}{{else}}\n{{else}}{{/if}}', {}, { line: 2, column: 1, says: /last branch/ }],
  ["{{block 'a'}}\n{{else}}{{/block}}", {}, { line: 2, column: 1, says: /\{\{\/block\}\}/ }],
  ['\n {{else}}', {}, { line: 2, column: 2, says: /no open block/ }],
  ["{{block 'a'}}\n{{each l}}\n{{/block}}", {}, { line: 3, column: 1, says: /needs \{\{\/each\}\}/ }],
  ["{{each l}}\n{{block 'a'}}\n{{/each}}\n{{if a}}{{/if}}", {}, { line: 3, column: 1, says: /needs \{\{\/block\}\}/ }],
];
