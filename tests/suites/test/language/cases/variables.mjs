import { as156 } from './support.mjs';

export default [
  as156(["{{$data['user list']}}", { 'user list': 'u' }, 'u']),
  as156([
    '{{set a = a || 5}}{{set a = a + 1;}}{{set [b] = l, {c} = o}}{{a}}{{b}}{{c}}',
    { a: 2, l: [4], o: { c: 5 } },
    '345',
  ]),
  as156(['<% var title = title || "none" %>{{title}}', { title: 't' }, 't']),
  as156(['<% for (i = 0; i < 2; i++) { %>{{i}}<% } %><% a = 5 %>{{a}}{{$data.a}}', { a: 1 }, '0151']),
  as156(['[{{Date}}][{{Number}}][{{process}}]{{if Map}}y{{/if}}{{Math.x}}', { Math: { x: 1 } }, '[][][]1']),
  as156(["{{Date || 'none'}}{{if !Number}}!{{/if}}", {}, 'none!']),
  as156(['{{Math.max(1, 2)}}', {}, '2', { options: { ignore: ['Math'] } }]),
  as156(['{{json}}{{safe}}{{raw}}{{locals}}', { json: 1, safe: 2, raw: 3, locals: 4 }, '1234']),
  [
    '{{Math.max(1, 2)}} {{parseInt("7")}} {{new Date(0).getTime()}} {{l.filter(Boolean).length}}',
    { l: [0, 1] },
    '2 7 0 1',
  ],
  ['<% const a = 1; let b = 2 %>{{a + b}}', {}, '3'],
  ['<%= locals.a %>', { a: 1 }, '1'],
  ['a\n{{class}}', {}, { line: 2, says: /\$data/ }],
  as156(['<% var say = print; say("x") %>{{print n}}{{print("<")}}', { n: null }, 'xnull&#60;']),
  as156(['<% var _ = 1 %><%= _%><%= _ %><% _ = 2 %>{{_}}', {}, '112']),
  ['{{set}}{{set ? 1 : 2}}{{int}}{{each?.x}}', { set: 's', int: 3, each: { x: 4 } }, 's134'],
  [
    "{{Date || 'none'}} {{new Date(0) instanceof Date}} {{JSON.stringify([1])}}<% const { max } = Math %>{{max(1, 2)}}",
    {},
    'none true [1]2',
  ],
  ['{{typeof process}}{{typeof require}}{{typeof globalThis}}', {}, 'undefined'.repeat(3)],
  ['<% var a = 1; a.b.c\n%>', {}, { line: 1, column: 15 }],
  ['<% var min = Infinity; l.forEach((n) => { if (n < min) min = n }) %>{{min}}', { l: [8, 5] }, '5'],
  ['{{-Infinity}} {{a ?? NaN}} {{l.constructor === Array}} {{a === Date}}', { l: [] }, '-Infinity NaN true true'],
  ['{{Infinity}}', { Infinity: 'data' }, 'data'],
];
