// Under `escape: 'context'`, debug mode says where a value was replaced.
import { createEngine } from '@onca/node';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.restoreAllMocks());

function warningsOf(source, data, options) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const engine = createEngine({ escape: 'context', debug: true, scriptSources: ['/js/'], ...options });
  const render = engine.compile(source, { filename: 'page.art' });
  render(data);
  render(data);
  return warn.mock.calls.map(([message]) => message);
}

test.each([
  ['<a href="§{{a}}">', 'javascript:go()'],
  ['<a href="§{{a}}/b">', 'javascript:go()'],
  ['<a href=§{{a}}>', 'javascript:go()'],
  ['<img srcset="§{{a}} 2x">', 'javascript:go()'],
  ['<script src="§{{a}}"></script>', '//evil.test'],
  ['<p style="color: §{{a}}">', 'a;b'],
  ['<p style="§{{a}}">', 'a: b(); c: d()'],
  ['<style>a { b: url(§{{a}}) }</style>', 'javascript:go()'],
  ['<style>a { b: §{{a}} }</style>', 'url(javascript:a)'],
])('is reported once, with its place: %s', (marked, a) => {
  const place = `page.art:1:${marked.indexOf('§') + 1}`;
  expect(warningsOf(marked.replace('§', ''), { a })).toEqual([
    expect.stringMatching(new RegExp(`${place}[^]*Warning: .*invalid is printed`)),
  ]);
});

test('each tag has its own report, however often it runs', () => {
  expect(warningsOf('{{each l}}<a href="{{$value}}" src="{{$value}}">{{/each}}', { l: ['a:', 'b:'] })).toHaveLength(2);
});

test('a safe value, and production, give none', () => {
  expect(warningsOf('<a href="{{a}}" style="{{b}}">', { a: '/a', b: 'top: 0' })).toEqual([]);
  expect(warningsOf('<a href="{{a}}">', { a: 'a:' }, { debug: false })).toEqual([]);
});

test.each([
  '<script src="{{a}}"></script>',
  '<script src="{{a}}/b.js"></script>',
  '<script {{attrs {src: a} }}></script>',
])("a script's URL is reported in production too: %s", (source) => {
  expect(warningsOf(source, { a: '//other.test' }, { debug: false })).toEqual([
    expect.stringMatching(/page.art:1:[^]*about:invalid is printed.*scriptSources/),
  ]);
});
