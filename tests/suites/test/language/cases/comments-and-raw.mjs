import { abc, as156 } from './support.mjs';

export default [
  as156(['<% if (typeof missing === "undefined") { %>none<% } // why %>!<%# note %>', {}, 'none!']),
  ['<%# a */ b %>x<%% y %>', {}, 'x<% y %>'],
  ['a{{/* {{b}} is\nleft out */}}c', {}, 'ac'],
  ['{{raw}}{{ msg }} <%= x %>{{/raw}}{{a}}', { a: 1 }, '{{ msg }} <%= x %>1'],
  as156(['<% /* %>x{{a}}<% */ %>y<% // it\'s %>z<%# " %>', abc, 'yz']),
  as156(["<%= '{{raw}}' %>{{a}}<%= '{{/raw}}' %><%= '{{/*' %>{{a}}<%= '*/}}' %>", abc, '{{raw}}1{{/raw}}{{/*1*/}}']),
  ['a %%> <%% <%= a %> {{"<%%"}}', abc, 'a %> <% 1 &#60;%%'],
  ['\n{{/* a }}', {}, { line: 2, says: /comment is not closed/ }],
  ['{{/* <% if (a) { %> }} */}}{{ /* x */ }}{{a}}', abc, '1'],
  ['{{raw}}<% {{/* <%% {{/raw}}<%= a %>{{ raw }}{{a}}{{ /raw }}{{raw}}', { a: 1, raw: 'r' }, '<% {{/* <%% 1{{a}}r'],
];
