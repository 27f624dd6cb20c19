// What the parser gives the compiler: texts and tags, each with its offsets, and each tag as JavaScript.
import { lex, nativeRule, parse, standardRule } from '@onca/parser';
import { describe, expect, test } from 'vitest';

const tokensOf = (source, options) =>
  parse(source, { rules: [nativeRule, standardRule], imports: { money: String }, trimBlocks: false, ...options });

/** Each token as [start, end, type, its text or code]. */
const rowsOf = (source, options) =>
  tokensOf(source, options).map(({ start, end, type, text, code }) => [start, end, type, text ?? code.trim()]);

describe('offsets are in the source, whatever is dropped from a text', () => {
  test.each([
    ['Hi {{name}}!', [0, 3, 'text', 'Hi '], [3, 11, 'tag', 'name'], [11, 12, 'text', '!']],
    ['😀{{a}}', [0, 2, 'text', '😀'], [2, 7, 'tag', 'a']],
    ['a{{/* {{b}} */}}', [0, 1, 'text', 'a'], [1, 16, 'tag', '']],
    ['{{raw}}{{a}}{{/raw}}', [0, 7, 'tag', ''], [7, 12, 'text', '{{a}}'], [12, 20, 'tag', '']],
    ['<%% a %%>', [0, 9, 'text', '<% a %>']],
    ['a  <%_ b _%>  \nc', [0, 3, 'text', 'a'], [3, 12, 'tag', 'b'], [12, 16, 'text', 'c']],
    ["<%= '{{a}}' %>", [0, 14, 'tag', "'{{a}}'"]],
  ])('%j', (source, ...rows) => expect(rowsOf(source)).toEqual(rows));

  test('under trimBlocks too', () => {
    expect(rowsOf('  {{if a}}\nb\n  {{/if}}\n', { trimBlocks: true })).toEqual([
      [2, 10, 'tag', 'if (a) {'],
      [10, 15, 'text', 'b\n'],
      [15, 22, 'tag', '}'],
    ]);
  });
});

test.each([
  ['{{user.name}}', 'user.name', 'escape'],
  ['{{@html}}', 'html', 'raw'],
  ['{{a | f 1 | g}}', '$$filters.g($$filters.f(a, 1))', 'escape'],
  ['{{a | 0}}', 'a | 0', 'escape'],
  ['{{set.size}}', 'set.size', 'escape'],
  ['{{attrs a {id} }}', '$$attrs(a, {id})', 'raw'],
  ['<%= a; // note %>', 'a', 'escape'],
  ['<%- a %>', 'a', 'raw'],
  ['<% a() %>', 'a()', false],
  ['<%# note %>', '', false],
  ['{{set a = b | money}}', 'var a = $$filters.money(b)', false],
  ['{{set a = b | mask}}', 'var a = b | mask', false],
  ["{{include './row' item}}", "include('./row', item)", false],
  ["{{extend './layout'}}", "extend('./layout')", false],
  ["{{stack 'head'}}", "$$stack('head')", false],
  ['{{break}}', 'return $$break', false],
])('%s is the code %j, with the output %s', (source, code, output) => {
  expect(tokensOf(source)).toMatchObject([{ source, code, output, block: undefined }]);
});

test.each([
  ['{{if a}}', 'if (a) {', 'open', 'if'],
  ['{{else if b}}', '} else if (b) {', 'else', 'else if'],
  ['{{else}}', '} else {', 'else', 'else'],
  ['{{/if}}', '}', 'close', 'if'],
  ['{{each list}}', '$each(list, function ($value, $index) {', 'open', 'each'],
  ['{{each list item i}}', '$each(list, function (item, i) {', 'open', 'each'],
  ['{{/each}}', '})', 'close', 'each'],
  ["{{block 'row' with item}}", "block('row', [item], function () {", 'open', 'block'],
  ["{{component './card' data}}", "$$component('./card', data, function () {", 'open', 'component'],
  ["{{slot 'row' as item}}", "$$slot('row', function (item) {", 'open', 'slot'],
  ["{{push 'head' once}}", "$$push('head', true, false, function () {", 'open', 'push'],
  ["{{defer './slow'}}", "$$defer('./slow', function () {", 'open', 'defer'],
  ['{{catch}}', '}, $$catch, function () {', 'else', 'catch'],
])('%s is the fragment %j', (source, code, role, name) => {
  expect(tokensOf(source)).toMatchObject([{ code, output: false, block: { role, name } }]);
});

test.each([
  ['ab{{if}}', 2, 'if needs a condition'],
  ['a\n{{b |}}', 2, 'a filter name must follow |'],
  ['{{a}}{{/* note }}', 5, 'this comment is not closed'],
])('%j is an error at offset %i', (source, offset, message) => {
  expect(() => tokensOf(source)).toThrow(
    expect.objectContaining({ code: 'syntax', offset, message: expect.stringContaining(message) }),
  );
});

test("a tag's code is lexed even where it is unfinished", () => {
  expect(lex("if (a.new /* b */ > 1) 'c").map(({ start, kind, text, depth }) => [start, kind, text, depth])).toEqual([
    [0, 'keyword', 'if', 0],
    [3, 'opener', '(', 0],
    [4, 'name', 'a', 1],
    [5, 'operator', '.', 1],
    [6, 'name', 'new', 1],
    [18, 'operator', '>', 1],
    [20, 'literal', '1', 1],
    [21, 'closer', ')', 0],
    [22, 'broken', " 'c", 0],
  ]);
});
