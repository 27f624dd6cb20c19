import { abc, as156 } from './support.mjs';

export default [
  as156(['<% try { %>a{{b.c.d}}e<% } catch (error) { %>!<% } %>', abc, 'a!']),
  as156(['<% $$out += "k"; var n = $$out.length %>{{n}}', {}, 'k1']),
  as156(['a<% return "z" %>b', {}, 'z']),
  as156(["a<% <!-- note --> %><% if (b) { <!-- it's so --> %>b<% } %>", abc, 'ab']),
  as156(['<% <!-- one\n var n = 1 /*<!-- two */ + 1\n --> three\n%><%= n <!-- four\n%>', {}, '2']),
  as156(["<% var n = 2, s = '<!--' + /<!--/.source + `-->`; while (n --> 0) s += n %><%- s %>", {}, '<!--<!---->10']),
  ['\n<% import a from "b" %>', {}, { line: 2, says: /imports/ }],
  ['<% for (var i = 0; l[i].x; i++) { %>\n{{i}}\n<% } %>', { l: [{ x: 1 }] }, { line: 1, column: 1 }],
  ['\n<% throw "plain" %>', {}, { line: 2, says: /RuntimeError: plain/ }],
  ['<% for (const [a] of l) { %>\n{{a}}<% } %>', { l: [[1], null] }, { line: 1, column: 1 }],
  ['<% x: for (const [a] of l) { %>\n<% for (;;) continue x } %>', { l: [[1], null] }, { line: 1, column: 1 }],
];
