import { setTimeout } from 'node:timers/promises';
import { createEngine, renderView } from '@onca/node';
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

const renderAsync = (on, name, data) => renderView(on, { name, data, options: { async: true }, buffer: true });

test('renders that wait side by side each have a buffer of their own', async () => {
  const rowsOf = (id) => [3, 1, 2].map((delay) => setTimeout((delay * id) % 5, `林${id}`.repeat(id * 100)));
  const ids = Array.from({ length: 30 }, (_, id) => id);
  const pages = await Promise.all(ids.map((id) => renderAsync(engine, 'page', { a: id, rows: rowsOf(id) })));
  expect(pages.map(String)).toEqual(ids.map((id) => id + `<li>${`林${id}`.repeat(id * 100)}</li>`.repeat(9)));
});

test('a slot that still runs when its render has failed writes into no other page', async () => {
  const views = {
    'fails.art': "{{component './forks'}}{{slot 'row' as n}}{{await pause}}SECRET{{/slot}}{{/component}}",
    'forks.art': "<% [1].forEach(async (n) => { %>{{block 'row' with n}}{{/block}}<% }) %>{{no.such}}",
    'waits.art': 'a long enough text{{await resume()}}.',
  };
  const own = createEngine({ ...memory(views), debug: false });
  let goOn;
  const pause = new Promise((resolve) => (goOn = resolve));
  await expect(renderAsync(own, 'fails', { pause })).rejects.toMatchObject({ code: 'runtime' });
  const resume = () => (goOn(''), setTimeout(5, ''));
  const pages = await Promise.all([1, 2].map(() => renderAsync(own, 'waits', { resume })));
  expect(pages.map(String)).toEqual(['a long enough text.', 'a long enough text.']);
});
