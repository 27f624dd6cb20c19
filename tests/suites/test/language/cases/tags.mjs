import { abc, as156 } from './support.mjs';

export default [
  ['\n<%= /(/.test(a) %>', {}, { line: 2, column: 1, says: /Invalid regular expression.*Unterminated group/ }],
  ["<%= /^\\p{Script=Han}+$/u.test('林') %>", {}, 'true'],
  as156(['a{{}}b{{ }}c }} d', {}, 'abc }} d']),
  as156(["<%= '{{' %> msg <%= '}}' %>", {}, '{{ msg }}']),
  as156(['a\r\n\\n `${x}` \u2028 </script>', {}, 'a\r\n\\n `${x}` \u2028 </script>']),
  as156([
    '${a} {{a}}',
    { a: '<' },
    '&#60; &#60;',
    { options: { rules: [{ test: /\${([\w\W]*?)}/, use: (_, code) => ({ code, output: 'escape' }) }] } },
  ]),
  ["{{'a}}b'}} <%= 'a%>b' %>", {}, 'a}}b a%&#62;b'],
  ['a\nb\n  {{user.name}}', {}, { line: 3, column: 3, says: />> 3\|/ }],
  ['<%\n  var a = 1;\n  a.b.c;\n%>', {}, { line: 3 }],
  ['<div>\n\n<p>{{1 +}}</p></div>', {}, { line: 3 }],
  as156(['{{ "<%= a %>" }}{{a}}}<%= a', abc, '{{ "1" }}1}<%= a']),
  ['\n<%- a + %>text', {}, { line: 2, column: 1, says: /Unexpected end/ }],
  ['\n{{a b}}', {}, { line: 2, column: 1, says: /Unexpected token 'b'/ }],
  ['<%\n  var a = 1;\n  var = 2;\n%>', {}, { line: 3, column: 7 }],
  ['a\r{{a.b}}', {}, { line: 2, column: 1 }],
  [
    '\n\n {{a}}',
    {
      get a() {
        throw new Error('getter');
      },
    },
    { line: 3, column: 2, says: /getter/ },
  ],
];
