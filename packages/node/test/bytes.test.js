import { createEngine } from '@onca/node';
import { expect, test } from 'vitest';
import { memory } from '@onca/test-support/files.js';

const files = {
  'pair.art': '{{a}}{{@b}}',
  'page.art': "{{extend './base'}}{{block 'a'}}{{each rows}}<li>{{$value | inner}}</li>{{/each}}{{/block}}",
  'base.art': "{{a}}{{block 'a'}}{{/block}}{{block 'a'}}{{/block}}{{include './opaque'}}",
  'opaque.art': "<% try { %>{{block 'a'}}{{/block}}<% } finally {} %>",
};
const engine = createEngine({ ...memory(files), debug: false, minimize: false, imports: { inner: (value) => value } });
const expectSame = (name, data, options) =>
  expect(
    engine.renderFileToBuffer(name, data, options).equals(Buffer.from(engine.renderFile(name, data, options))),
  ).toBe(true);

test.each([
  ['\ud83d', '\ude00'],
  ['\ude00', '\ud83d'],
  [`${'x'.repeat(200)}\ud83d`, `\ude00${'y'.repeat(200)}`],
  [`${'x'.repeat(200)}\ud83d<`, ''],
  [2 ** 31 - 1, 2 ** 31],
  [-0, 0.5],
])('%j then %j', (a, b) => expectSame('pair', { a, b }));

test('output far larger than the buffer, through blocks', () => {
  expectSame('page', { a: '\ud83d', rows: Array.from({ length: 100_000 }, (_, index) => `林<${index}`) });
  expectSame('page', { rows: ['"'.repeat(1_000_000)] });
});

test('a render inside a filter', () => {
  expectSame(
    'page',
    { rows: [1, 2] },
    { imports: { inner: (a) => engine.renderFileToBuffer('pair', { a, b: '!' }).toString() } },
  );
});

test('a render after one that threw', () => {
  expect(() => engine.renderFileToBuffer('pair', { a: '\ud83d', b: Symbol() })).toThrow('Symbol');
  expectSame('pair', { a: '', b: '\ude00' });
});

test("the Buffer is the caller's own", () => {
  const first = engine.renderFileToBuffer('pair', { a: 'first' });
  engine.renderFileToBuffer('pair', { a: 'second' }).fill(0);
  expect(first.toString()).toBe('first');
});
