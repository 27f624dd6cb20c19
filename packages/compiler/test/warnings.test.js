// What the warnings give their callers: a code, an offset in the template, and a message with the remedy.
import { expect, test } from 'vitest';
import { findWarnings } from '../src/warnings/warnings.js';
import { analysisOf, unmark } from './phases.js';

const warningsOf = (source, alwaysExtends = false) =>
  findWarnings(analysisOf(source), alwaysExtends, ([name]) => name === 'money');

// Each row has a mistake, a part of its message, and the template as it was meant.
test.each([
  ['outdated-syntax', 'a§{{#b}}', 'write {{@b}}', 'a{{@b}}'],
  ['foreign-syntax', 'a§{{{b}}}', 'write {{@b}}', 'a{{@b}}'],
  ['foreign-syntax', 'a§{% if b %}', 'Write {{if condition}}', 'a{{if b}}{{/if}}'],
  ['unknown-closer', 'a§{{/loop}}', "prints the value of 'loop'", 'a{{loop}}'],
  ['set-in-each', '{{each l}}§{{set n = n + 1}}{{/each}}', '<% n = … %>', '{{each l}}<% n = n + 1 %>{{/each}}'],
  ['set-in-block', "{{block 'a'}}§{{set n = 1}}{{/block}}{{n}}", 'gone at its end', '{{set n = 1}}{{n}}'],
  ['filter-as-or', 'a§{{[b | money]}}', '$imports.money(value)', 'a{{[$imports.money(b)]}}'],
  ['named-argument', "a§{{include 'b' c=1}}", '{c: …}', "a{{include 'b' {c: 1} }}"],
  ['duplicate-attribute', '<a id="b" §{{attrs {id} }}>', 'a written id', '<a {{attrs {id} }}>'],
  ['dropped-output', '<% function f() { %>a<% } %>§{{f()}}', 'is lost', '<% function f() { %>a<% } f() %>'],
  [
    'unpatchable-placeholder',
    "<p>§{{defer 'a'}}<b>Wait{{/defer}}</p>",
    'Close it',
    "<p>{{defer 'a'}}<b>Wait</b>{{/defer}}</p>",
  ],
  [
    'extend-in-defer',
    "{{defer 'a'}}{{catch}}§{{extend 'b'}}{{/defer}}",
    'Move it out',
    "{{extend 'b'}}{{defer 'a'}}{{catch}}{{include 'b'}}{{/defer}}",
  ],
  ['extend-in-defer', "{{defer 'a'}}§{{extend 'b'}}{{/defer}}", 'Move it out', "{{defer 'a'}}{{/defer}}{{extend 'b'}}"],
])('%s: %s', (code, marked, message, meant) => {
  const { source, offset } = unmark(marked);
  expect(warningsOf(source)).toEqual([{ code, offset, message: expect.stringContaining(message) }]);
  expect(warningsOf(meant)).toEqual([]);
});

test('output outside the blocks is only lost if the template always extends a layout', () => {
  const source = "{{extend 'a'}} lost {{block 'b'}}shown{{/block}}";
  expect(warningsOf(source, true)).toMatchObject([{ code: 'dropped-output', offset: source.indexOf('lost') }]);
  expect(warningsOf(source, false)).toEqual([]);
});

test('warnings come in the order of the source, whichever rule finds them', () => {
  expect(warningsOf('{{/loop}}{{#a}}')).toMatchObject([
    { code: 'unknown-closer', offset: 0 },
    { code: 'outdated-syntax', offset: 9 },
  ]);
});
