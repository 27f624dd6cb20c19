// What the draft gives the analysis: one program for all tokens, its syntax tree, and the way back to the template.
import { expect, test } from 'vitest';
import { createDraft } from '../src/draft/draft.js';
import { sourceOffsets } from '../src/draft/offsets.js';
import { parseDraft } from '../src/draft/parse-draft.js';
import { errorAt, tokensOf, unmark } from './phases.js';

const draftOf = (source, escape = true) => createDraft(tokensOf(source), escape);

function programOf(source) {
  const draft = draftOf(source);
  return parseDraft(draft, sourceOffsets(draft));
}

test.each([
  ['{{if a}}Hi {{name}}{{/if}}', ['if (a) {', '$$text;', '$$out += $escape(name);', '}']],
  ['{{@html}}', ['$$out += html']],
  ['{{/* note */}}', []],
  ['{{each l}}{{else}}{{/each}}', ['$each(l, function ($value, $index) {', '}, $$else, function () {', '})']],
  // Each tag starts a statement.
  ['<% a %><% (b) %>', ['a', ';(b)']],
  // White space is dropped where JavaScript allows no statement.
  ['<% if (a) { %><% } %> <% else { %> <% } %>', ['if (a) {', '}', 'else {', '$$text;', '}']],
  ['<% switch (a) { %> <% case 1: %>', ['switch (a) {', 'case 1:']],
])('%s becomes %j', (source, lines) => {
  expect(draftOf(source).code.split('\n')).toEqual([...lines, '']);
});

test('without escaping, every value is appended as it is', () => {
  expect(draftOf('{{a}}', false).code).toBe('$$out += a\n');
});

test('texts stay outside the program, and each token knows its part of it', () => {
  const { code, texts, spans } = draftOf('Hi {{name}}!');
  expect(code).toBe('$$text;\n$$out += $escape(name);\n$$text;\n');
  expect(Object.fromEntries(texts)).toEqual({ 0: 'Hi ', 32: '!' });
  expect(spans).toMatchObject([
    { start: 0, codeStart: 0, token: { start: 0 } },
    { start: 8, codeStart: 25, token: { start: 3 } },
    { start: 32, codeStart: 32, token: { start: 11 } },
  ]);
});

test('fragments in both syntaxes parse as one tree', () => {
  expect(programOf('{{if a}}b<% } %>').body).toMatchObject([
    { type: 'IfStatement', test: { name: 'a' }, consequent: { body: [{ expression: { name: '$$text' } }] } },
  ]);
});

test.each([
  ['$$text', '{{a}}§Hello'],
  ['price', 'Total: §{{1 + price | money}}'],
  ['second', '<%\n  first();\n  §second();\n%>'],
])('%s in the draft leads back to the mark in %j', (word, marked) => {
  const { source, offset } = unmark(marked);
  const draft = draftOf(source);
  expect(sourceOffsets(draft)(draft.code.indexOf(word))).toBe(offset);
});

test.each([
  ['a§{{if b}}c', 'unclosed-block', 'it needs {{/if}}'],
  ['§<% list.forEach(() => { %>', 'unclosed-block', 'it needs <% }) %>'],
  ['{{each l}}§{{/if}}', 'mismatched-block', 'which needs {{/each}}'],
  ['a§{{/if}}', 'mismatched-block', 'has no open block'],
  ['{{if a}}{{else}}§{{else}}{{/if}}', 'mismatched-block', 'follows the last branch'],
  ['a§{{class}}', 'syntax', "write $data['class']"],
  ['a§{{b +}}', 'syntax', 'Unexpected end of the code'],
  ["a§<% import b from 'b' %>", 'syntax', 'cannot import or export'],
])('%s is refused as %s', (marked, code, message) => {
  const { source, offset } = unmark(marked);
  expect(() => programOf(source)).toThrow(errorAt(offset, code, message));
});
