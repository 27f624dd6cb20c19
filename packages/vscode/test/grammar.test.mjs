import { readFileSync } from 'node:fs';
import { TAGS } from '@onca/parser/internal';
import { expect, test } from 'vitest';
import { draw, highlighter } from '../scripts/highlighter.mjs';

/** Each token that is not blank, with its scopes. */
function tokensOf(source) {
  const grammar = highlighter.getLanguage('onca');
  let state = null;
  return source.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .map(({ startIndex, endIndex, scopes }) => ({ text: line.slice(startIndex, endIndex).trim(), scopes }))
      .filter(({ text }) => text !== '');
  });
}

const [KEYWORD, NAME, STRING] = ['keyword.control', 'variable.other.onca', 'string.quoted'];

test.each([
  [
    '{{if a > 1}}{{else if b}}{{else}}{{/if}}',
    { if: KEYWORD, a: NAME, 1: 'constant.numeric', 'else if': KEYWORD, else: KEYWORD, '/if': KEYWORD },
  ],
  [
    '{{each list as v}}{{$loop.index}}{{break}}{{/each}}',
    { each: KEYWORD, as: KEYWORD, $loop: 'variable.language', index: 'variable.other.property', break: KEYWORD },
  ],
  ["{{defer 'a'}}{{catch}}{{/defer}}", { defer: KEYWORD, catch: KEYWORD, '/defer': KEYWORD }],
  [
    "{{attrs {id} }}{{block 'a' with b}}{{push 'c' first once 'k'}}",
    { attrs: KEYWORD, with: KEYWORD, first: KEYWORD, once: KEYWORD },
  ],
  [
    "{{component 'a'}}{{slot 'b'}}{{super}}{{push 'c' once}}",
    { component: KEYWORD, slot: KEYWORD, super: KEYWORD, once: KEYWORD, "'a'": STRING },
  ],
  ['{{slot}}{{set.size}}{{block + 1}}{{iffy}}', { slot: NAME, set: NAME, block: NAME, iffy: NAME }],
  [
    "{{@a || b | text.up 'c' | replace /}|x/g ''}}",
    { '{{@': 'punctuation.section', b: NAME, 'text.up': 'entity.name.function', '/}|x/g': 'string.regexp' },
  ],
  ["{{include 'a}}' {b: {c: 1}} }}<p>", { "'a}}'": STRING, c: NAME, p: 'entity.name.tag' }],
  ['{{`a${b({})}`}}<p>', { b: 'entity.name.function', p: 'entity.name.tag' }],
  ['{{名字}}', { 名字: NAME }],
  [
    "<% list.forEach(function (a) { // it's %><p><%- a -%><%_ }) _%>",
    {
      forEach: 'entity.name.function',
      function: 'storage.type',
      p: 'entity.name.tag',
      '-%>': 'punctuation.section',
      '_%>': 'punctuation.section',
    },
  ],
  ['<% if (a\n  % 2) { %><p>', { if: KEYWORD, '%': 'keyword.operator', p: 'entity.name.tag' }],
  ['<%% a %%>', { '<%%': 'constant.character.escape', a: 'text.html.onca' }],
  ['{{raw}}{{a}}<%= b %>{{/raw}}{{c}}', { '{{a}}<%= b %>': 'meta.raw', '/raw': KEYWORD, c: NAME }],
  ['{{/* {{a}} */}}{{b}}<%# c %>', { '{{a}}': 'comment.block', b: NAME, c: 'comment.block' }],
  [
    "<%# @import { A } from './a'\n@param {{ b: A }} [c] words %><p>",
    {
      '@import': 'storage.type',
      A: 'entity.name.type',
      '@param': 'storage.type',
      c: 'variable.other.jsdoc',
      '] words': 'comment.block',
      p: 'entity.name.tag',
    },
  ],
  [
    `<a href="/{{a ? "b" : ''}}" {{if c}}hidden{{/if}} id={{d}} title='<%= e %>'><p>`,
    {
      a: 'entity.name.tag',
      '"b"': STRING,
      if: KEYWORD,
      hidden: 'entity.other.attribute-name',
      d: NAME,
      e: NAME,
      p: 'entity.name.tag',
    },
  ],
  [`<p onclick="go({{a}})" style="top: {{b}}px">`, { a: NAME, b: NAME }],
  [
    `<script>let x = {{a}}, y = '{{b}}'; {{if c}}return{{/if}} <%= d %>\n</script><p>`,
    { let: 'storage.type.js', a: NAME, b: NAME, if: KEYWORD, d: NAME, p: 'entity.name.tag' },
  ],
  [
    '<style>.x-{{a}} { color: {{b}}; top: <%= c %>px }</style><p>',
    { a: NAME, color: 'support.type.property-name', b: NAME, c: NAME, p: 'entity.name.tag' },
  ],
  ['<!-- {{a}} -->', { a: NAME }],
])('%s', (source, expected) => {
  const tokens = tokensOf(source);
  for (const [text, scope] of Object.entries(expected))
    expect(tokens.find((token) => token.text === text)?.scopes.at(-1), text).toMatch(new RegExp(`^${scope}`));
});

test.each([...TAGS])('the grammar knows the tag %s', (keyword, { applies, body }) => {
  const scopeOf = (source, text) =>
    tokensOf(source)
      .find((token) => token.text === text)
      ?.scopes.at(-1);
  expect(scopeOf(applies === 'alone' ? `{{${keyword}}}` : `{{${keyword} a}}`, keyword)).toContain(KEYWORD);
  if (body) expect(scopeOf(`{{/${keyword}}}`, `/${keyword}`)).toContain(KEYWORD);
  if (applies === 'with-argument') expect(scopeOf(`{{${keyword}.size}}`, keyword)).toBe(NAME);
});

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

test.each([
  'fixtures/page.art',
  '../../../examples/site/views/tea.art',
  '../../../examples/site/views/partials/card.art',
])('every tag of %s is found, and the file ends in plain HTML', (path) => {
  const tokens = tokensOf(`${read(path)}\nend`);
  const openers = tokens.filter(
    ({ text, scopes }) => /^(?:\{\{|<%)/.test(text) && /^punctuation.*onca$/.test(scopes.at(-1)),
  );
  expect(openers).toHaveLength(read(path).match(/\{\{|<%/g).length);
  expect(tokens.at(-1).scopes).toEqual(['text.html.onca']);
  expect(tokens.filter(({ scopes }) => scopes.at(-1).startsWith('invalid'))).toEqual([]);
});

test('the picture in the docs is what the grammar draws: `npm run picture` renews it', () => {
  expect(read('../../../docs/highlighting.svg')).toBe(draw(read('fixtures/page.art')));
});
