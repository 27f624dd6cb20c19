import { abc, as156, BODY } from './support.mjs';

export default [
  as156(['<% function row(v) { %>({{v}})<% } %><% row(1); row(2) %>', {}, '(1)(2)']),
  as156(['<%_.each(l, function (v) { %>{{v}}<% }) %>', { l: [1, 2], _: { each: (l, f) => l.forEach(f) } }, '12']),
  ['a<% [1, 2].forEach((v) => { %>{{v}}<% }) %><% (function () { %>b<% })() %>', {}, 'a12b'],
  as156(['<% function row(v) { %>({{v}})<% } %>a{{row(1)}}b', {}, 'ab']),
  as156(['<% var $escape = function () { return "E" } %>{{a}}{{set block = 1}}{{0 + block}}', abc, 'EE']),
  as156([
    '<% function up(s) { return Math.max(s) } %><script>{{@up}}</script>',
    {},
    '<script>function up(s) { return Math.max(s) }</script>',
  ]),
  [
    '<% class A { #x = a; static { print("s") } get x() { return this.#x } } const { b = 5, ...rest } = {} %>{{new A().x}}{{b}}',
    abc,
    's15',
  ],
  ['<% function f() { %>\n{{a}}<% return 1 } %>\n{{f() + b.c}}', {}, { line: 3, column: 1 }],
  ['<% function f() { %>\n {{b.c}}<% } %>\n<% f() %>', {}, { line: 2, column: 2 }],
  ['\n<% function f() { f() } f() %>', {}, { line: 2, says: /endless recursion/ }],
  as156(['<% function f() { return 1 } %><%- "(" + f + ")()" %>', {}, '(function f() { return 1 })()']),
  as156([`<% const o = { f: function ${BODY} } %><%- [o.f].join() %>`, {}, `function ${BODY}`]),
  as156([`<%- '' + function ${BODY} %>`, {}, `function ${BODY}`]),
  as156(['<% var f; f = function () { print() } %>{{@f.toString()}}', {}, 'function () { print() }']),
  [`<% class A { f${BODY} } %>{{new A().f(2)}} {{@String(A)}}`, {}, `2 class A { f${BODY} }`],
  ['<% l.forEach(([a]) => { %>\n{{a}}<% }) %>', { l: [[1], null] }, { line: 1, column: 1 }],
  ['<% const o = { f() {\n  a.b\n} } %>{{o.f()}}', {}, { line: 2, column: 3 }],
  ["<% var f = () => 1; if (a) var f = () => 2 %>{{@'' + f}}", { a: 1 }, '() => 2'],
  ["<% function f() {} %>{{each l f}}{{@'' + f}}{{/each}}{{@'' + f}}", { l: [1] }, '1function f() {}'],
];
