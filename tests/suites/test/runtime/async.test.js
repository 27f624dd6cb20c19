import { setTimeout as delay } from 'node:timers/promises';
import { createEngine } from '@onca/node';
import { expect, test } from 'vitest';
import { thrownBy } from '@onca/test-support/errors.js';
import { memory } from '@onca/test-support/files.js';

const later = (value, milliseconds = 1) => delay(milliseconds, value);
const files = {
  'part.art': '[{{await later(x)}}]',
  'base.art': "<{{await later('L')}}{{block 'a'}}{{/block}}>",
  'fail.art': '\n {{p}}',
};
const engine = createEngine({ ...memory(files), imports: { later, twice: async (value) => value + value } });

async function* stream() {
  yield 'a';
  yield later('b');
}

test.each([
  ['{{await p}}<%= await p %><% const v = await p %>{{@v}}', '&#60;&#60;<'],
  ['{{p}}{{@p}}<% print(p) %>{{() => p}}', '&#60;<<&#60;'],
  ['{{@p | twice | twice}}{{if 0 | twice}}no{{/if}}{{set s = 1 | twice}}{{s}}', '<<<<2'],
  [
    '{{each later([1, 2])}}{{await later($value)}}{{/each}}{{each await later([])}}{{else}}{{later("none")}}{{/each}}',
    '12none',
  ],
  ['{{each stream() v i}}{{i}}{{v}}{{/each}}<% for await (const v of stream()) { %>{{v}}<% } %>', '0a1bab'],
  ['<% for await (const { n = Math.max(1, 2) } of [{}, { n: 3 }]) { %>{{n}}<% } %>', '23'],
  ['{{each [1, 2]}}<% for await (var v of stream()) { %>{{v}}<% } %>{{v}}{{/each}}', 'abbabb'],
  ['{{each [1]}}<% for await (var { length } of stream()) { %>{{length}}<% } %>{{/each}}', '11'],
  ["{{extend './base'}}{{block 'a'}}{{each [1, 2] x}}{{include './part' {x} }}{{/each}}{{/block}}", '<L[1][2]>'],
  ["<% [1, 2].forEach((x) => { %>{{await later(x)}}<%- include('./part', { x }) %><% }) %>", '1[1]2[2]'],
  [
    "<% async function row(x) { %>{{later(x)}}{{each [x]}}{{include './part' {x} }}{{/each}}<% } await row(1) %>.",
    '1[1].',
  ],
  ["<% const s = include('./part', { x: 1 }) %>{{s.length}}", '[1]3'],
  [
    '<% try { await Promise.reject(1) } catch (e) { %>{{e}}<% } %>{{(await Promise.all([1, 2].map(async (n) => await later(n)))).join()}}',
    '11,2',
  ],
])('%s', async (source, expected) => {
  expect(await engine.renderAsync(source, { p: later('<'), stream })).toBe(expected);
});

test('concurrent renders share no state', async () => {
  const source = "{{extend './base'}}{{block 'a'}}{{later(x, 20 - x)}}{{include './part'}}{{/block}}";
  const numbers = Array.from({ length: 20 }, (_, x) => x);
  expect(await Promise.all(numbers.map((x) => engine.renderAsync(source, { x })))).toEqual(
    numbers.map((x) => `<L${x}[${x}]>`),
  );
});

test.each([
  ['{{later(1)}}\n {{p}}', 'anonymous'],
  ['{{each [1]}}\n <% await p %>{{/each}}', 'anonymous'],
  ['\n {{each p}}{{/each}}', 'anonymous'],
  ["{{include './fail'}}", '/views/fail.art'],
])('a rejection is a TemplateError at its tag: %j', async (source, filename) => {
  const cause = new Error('refused');
  const p = { then: (_, reject) => reject(cause) };
  await expect(engine.renderAsync(source, { p })).rejects.toMatchObject({
    name: 'TemplateError',
    filename,
    line: 2,
    column: 2,
    cause,
  });
});

test.each(['{{slow}}\n{{failing}}', '{{each [slow, fail()]}}\n{{$value}}{{/each}}'])(
  'a rejection that comes before its turn is not unhandled: %j',
  async (source) => {
    const fail = () => Promise.reject(new Error('early'));
    await expect(engine.renderAsync(source, { slow: later(1, 20), failing: fail(), fail })).rejects.toMatchObject({
      line: 2,
      reason: 'early',
    });
  },
);

test('an async iterable is closed when the loop fails', async () => {
  let isClosed = false;
  async function* rows() {
    try {
      yield 1;
    } finally {
      isClosed = true;
    }
  }
  await expect(engine.renderAsync('{{each rows()}}{{a.b}}{{/each}}', { rows })).rejects.toThrow('reading');
  await later();
  expect(isClosed).toBe(true);
});

test.each(['\n{{await a}}', '\n{{p}}', '\n{{@p}}', '\n<% print(p) %>', '\n{{1 | twice}}'])(
  '%j in a sync render names renderAsync',
  (source) => {
    expect(thrownBy(() => engine.render(source, { p: later() }))).toMatchObject({
      code: 'needs-async',
      line: 2,
      message: expect.stringContaining('renderAsync'),
    });
  },
);

test('a function that is not async cannot wait, and says so', async () => {
  await expect(engine.renderAsync('<% function f() { %>{{p}}<% } f() %>', { p: later() })).rejects.toThrow(
    'make it async',
  );
  await expect(engine.renderAsync('<% function f() { await p } %>')).rejects.toThrow('make it async');
});

test('a wrong call rejects, and does not throw', () => expect(engine.renderFileAsync(5)).rejects.toThrow('file name'));

test.each([
  ['a promise', () => Promise.reject(new Error('no database'))],
  ['a query builder', () => ({ sql: 'select', then() {} })],
  ['an async iterable', stream],
])('in a synchronous render, each over %s is an error, and not an empty list', (_, rows) => {
  for (const body of ['{{$value}}', '{{$loop.index}}', '{{break}}'])
    expect(
      thrownBy(() => engine.render(`\n{{each rows}}${body}{{else}}None{{/each}}`, { rows: rows() })),
    ).toMatchObject({
      code: 'needs-async',
      line: 2,
    });
});

test('a promise in a URL is encoded as its value would be', async () => {
  const source = '<img srcset="{{a}} 2x" src="data:image/png,{{a}}"><a href="{{base}}q={{a}}">';
  expect(await engine.renderAsync(source, { a: later('a #'), base: '?' }, { escape: 'context' })).toBe(
    '<img srcset="a%20# 2x" src="data:image/png,a %23"><a href="?q=a%20%23">',
  );
});
