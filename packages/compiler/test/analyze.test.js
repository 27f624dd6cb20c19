// What the analysis gives the later phases: what each name and call means, and what the template may do.
import { factsOf, outlineOf } from '@onca/compiler';
import { expect, test } from 'vitest';
import { analysisOf, errorAt, unmark } from './phases.js';

test.each([
  ['{{a}}', ['free']],
  ['{{each list a}}{{a}}{{/each}}{{a}}', ['parameter', 'free']],
  ['{{a}}{{if b}}{{set a = 1}}{{/if}}', ['var']],
  ['{{each list}}{{set a = 1}}{{a}}{{/each}}{{a}}', ['var', 'free']],
  ['<% { let a; a++ } %>{{a}}', ['lexical', 'free']],
  ['{{b.a}}{{f({a: 1})}}', []],
])('in %s, the references to a are %j', (source, kinds) => {
  const references = analysisOf(source).scopes.references.filter(({ node }) => node.name === 'a');
  expect(references.map(({ binding }) => binding?.kind ?? 'free')).toEqual(kinds);
});

test.each([
  ['{{title}}', {}, { $escape: 'import', title: 'data' }],
  ['{{@money(price)}}', {}, { money: 'import', price: 'data' }],
  ['{{@$imports.money($data.price)}}', {}, { $imports: '$imports' }],
  ["{{include 'a'}}{{stack 'b'}}", {}, { include: 'helper', $$stack: 'helper' }],
  ['<% let a = b %>{{@a}}', {}, { b: 'data' }],
  ['{{@process}}{{@block}}', { ignore: ['process', 'block'] }, { block: 'data' }],
])('%s with the options %j has the variables %j', (source, options, sources) => {
  const { variables } = analysisOf(source, options);
  expect(Object.fromEntries([...variables].map(([name, { source }]) => [name, source]))).toEqual(sources);
});

test.each([
  ['{{Date.now()}}', 'Date', 'global'],
  ['{{list.map(Number)}}', 'Number', 'global'],
  ['{{Date}}', 'Date', undefined],
  ['{{each list}}{{$loop.last}}{{/each}}', '$loop', 'loop'],
  ['{{$loop.last}}', '$loop', undefined],
  ['{{Math}}<% const f = () => Math.PI %>{{@f.toString()}}', 'Math', 'field'],
])('in %s, the first %s has the meaning %s', (source, name, meaning) => {
  const { scopes, meanings } = analysisOf(source);
  expect(meanings.get(scopes.references.find(({ node }) => node.name === name).node)).toBe(meaning);
});

test.each([
  ['{{a | money}}', ['$escape', 'filter']],
  ["{{extend 'a'}}{{block 'b'}}{{super}}{{/block}}", ['extend', 'block with a body', 'super']],
  ["{{component 'a'}}{{slot 'b'}}{{/slot}}{{/component}}", ['component with a body', 'slot with a body']],
  ['{{each list}}{{/each}}<% list.forEach(() => {}) %>', ['$each with a body', 'forEach with a body']],
  // Neither of these is certain to be the helper.
  ["<% include = other; include('a') %>", []],
  ["<% function show(include) { include('a') } %>", []],
])('%s has the known calls %j', (source, expected) => {
  const calls = [...analysisOf(source).calls.values()].sort((a, b) => a.site.node.start - b.site.node.start);
  expect(calls.map(({ kind, body }) => (body ? `${kind} with a body` : kind))).toEqual(expected);
});

test.each([
  ["{{each list}}{{$value}}{{include 'a'}}{{/each}}", false],
  ['<% function twice(n) { return 2 * n } %>{{twice(1)}}', false],
  ['<% function row() { %>a<% } %>', true],
  ['<% try { %>a<% } catch {} %>', true],
  ["<% var html = include('a') %>", true],
  ['{{$$out.length}}', true],
])('%s can observe its output: %s', (source, expected) => {
  expect(analysisOf(source).canObserveOutput).toBe(expected);
});

test.each([
  ['a{{await b}}', 1],
  ['{{each list}}{{await $value}}{{/each}}', 13],
  ['<% async function load() { await b } %>', undefined],
])('%s needs the async form from offset %s', (source, offset) => {
  expect(analysisOf(source).awaitOffset).toBe(offset);
});

test.each([
  ["a§{{slot 'b'}}{{/slot}}", 'a slot must stand in the body of a component'],
  ['a§{{super}}', 'super must stand in a block or a slot'],
  ["{{each l}}{{block 'a'}}§{{break}}{{/block}}{{/each}}", 'break must stand in a loop'],
  ['a§<% function f() { await b } %>', 'a function that is not async'],
])('%s is refused', (marked, message) => {
  const { source, offset } = unmark(marked);
  expect(() => analysisOf(source)).toThrow(errorAt(offset, 'syntax', message));
});

test('the facts name what a template uses, with offsets in the template', () => {
  expect(factsOf(analysisOf("{{extend 'base'}}{{block 'main'}}{{price | money}}{{include name}}{{/block}}"))).toEqual({
    layouts: [{ name: 'base', offset: 0, isCertain: true }],
    blocks: [{ name: 'main', offset: 17, isNested: false }],
    variables: [
      { name: 'price', offset: 33 },
      { name: 'name', offset: 50 },
    ],
    filters: [{ name: 'money', offset: 33 }],
    includes: [{ name: undefined, offset: 50 }],
    pushes: [],
    stacks: [],
    supers: [],
    awaits: false,
    warnings: [],
  });
});

test.each([
  ["{{extend 'a'}}<% return %>", true],
  ["<% if (b) return %>{{extend 'a'}}", false],
  ["{{extend 'a'}}<% if (b) return 'c' %>", false],
  ["{{if b}}{{extend 'a'}}{{/if}}", false],
])('%s is certain to have its layout: %s', (source, isCertain) => {
  expect(factsOf(analysisOf(source)).layouts).toMatchObject([{ name: 'a', isCertain }]);
});

test('the outline tells a fragment which blocks do more than print', () => {
  expect(outlineOf(analysisOf("{{block 'a'}}{{include 'b'}}{{/block}}{{block 'c'}}<% n++ %>{{/block}}"))).toEqual([
    { kind: 'block', name: 'a', feeds: false, inner: [{ kind: 'include', name: 'b', feeds: false, inner: [] }] },
    { kind: 'block', name: 'c', feeds: true, inner: [] },
  ]);
});
