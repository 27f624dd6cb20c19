// Values that only look like something, or are it without `instanceof` saying so.
import { runInNewContext } from 'node:vm';
import { createEngine, safe } from '@onca/node';
import { expect, test } from 'vitest';
import { thrownBy } from '@onca/test-support/errors.js';

const { render } = createEngine();

test.each([
  ['new Map([[7, 8]])', '7=8'],
  ['new Set([7])', '0=7'],
  ['new String("a")', '0=a'],
  ['({ k: 1 })', 'k=1'],
])('each over %s of another realm', (code, expected) => {
  expect(render('{{each m v k}}{{k}}={{v}}{{/each}}', { m: runInNewContext(code) })).toBe(expected);
});

test('an error of another realm keeps its message and its kind', () => {
  const failure = (code) => thrownBy(() => render('{{f()}}', { f: runInNewContext(code) }));
  expect(failure('() => { throw new TypeError("why") }')).toMatchObject({ code: 'runtime', reason: 'why' });
  expect(failure('(function f() { f() })').code).toBe('too-deep');
});

test.each([
  { has: () => true },
  { get: (target, key) => (typeof key === 'symbol' ? true : target[key]), has: () => true },
  {
    get: (target, key) => (typeof key === 'symbol' ? true : target[key]),
    getOwnPropertyDescriptor: (target, key) =>
      Reflect.getOwnPropertyDescriptor(target, key) ?? { value: true, configurable: true },
  },
])('a Proxy that says yes to everything does not pass for safe(): %o', (handler) => {
  expect(render('{{o}}', { o: new Proxy(['<b>'], handler) })).toBe('[&#34;&#60;b&#62;&#34;]');
});

test('a Proxy around marked HTML is still marked, and one that has everything is not iterable', () => {
  const data = { html: new Proxy(safe('<b>'), {}), o: new Proxy({ k: 1 }, { has: () => true }) };
  expect(render('{{html}}{{each o}}{{$index}}{{/each}}', data)).toBe('<b>k');
});
