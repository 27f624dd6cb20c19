import { rmSync } from 'node:fs';
import { createEngine } from '@onca/node';
import { expect, test } from 'vitest';
import { BoundedMap } from '../../../../packages/engine/src/bounded-map.js';
import { folder, write } from '@onca/test-support/files.js';

const files = {
  'page.art': "{{extend './base'}}{{block 'a'}}{{include './part'}}{{/block}}",
  'base.art': "[{{block 'a'}}{{/block}}]",
  'part.art': '{{x}}',
};

test('in production no file is read twice, until the cache is reset', () => {
  const root = folder(files);
  const engine = createEngine({ root, debug: false });
  const render = engine.compile({ filename: 'page' });
  expect(render({ x: 1 })).toBe('[1]');
  write(root, { 'part.art': 'new' });
  rmSync(`${root}/base.art`);
  expect(engine.renderFile('page', { x: 2 })).toBe('[2]');
  write(root, { 'base.art': "({{block 'a'}}{{/block}})" });
  engine.defaults.caches.reset();
  expect([engine.renderFile('page'), render()]).toEqual(['(new)', '(new)']);
});

test.each([{ debug: true }, { debug: false, cache: false }])(
  'with %o an edit to any file shows on the next render',
  (options) => {
    const root = folder(files);
    const engine = createEngine({ root, ...options });
    expect(engine.renderFile('page', { x: 1, y: 2 })).toBe('[1]');
    write(root, { 'part.art': '{{y}}' });
    expect(engine.renderFile('page', { x: 1, y: 2 })).toBe('[2]');
    write(root, { 'base.art': "({{block 'a'}}{{/block}})" });
    expect(engine.renderFileToBuffer('page', { y: 2 }).toString()).toBe('(2)');
    rmSync(`${root}/page.art`);
    expect(() => engine.renderFile('page')).toThrow('template not found');
  },
);

test('a function from other options or another source is never served', () => {
  const engine = createEngine({ root: folder(files), debug: false });
  const pages = [
    undefined,
    { escape: false },
    undefined,
    { imports: { x: 'import' } },
    { loader: () => 'loaded' },
    undefined,
  ];
  expect(pages.map((options) => engine.renderFile('page', { x: '<' }, options))).toEqual([
    '[&#60;]',
    '[<]',
    '[&#60;]',
    '[import]',
    'loaded',
    '[&#60;]',
  ]);
  expect(['one', 'two'].map((source) => engine.compile(source, { filename: 'same' })())).toEqual(['one', 'two']);
});

test.each([true, false])('a registered template is found, and can be replaced (debug: %s)', (debug) => {
  const engine = createEngine({ root: folder(files), debug });
  expect(engine.renderFile('page', { x: 1 })).toBe('[1]');
  for (const source of ['a', 'b']) {
    engine.register('part', source);
    expect([engine.renderFile('page'), engine.renderFile('part', {}, { debug: !debug })]).toEqual([
      `[${source}]`,
      source,
    ]);
  }
});

test('compile with a filename registers only with the cache on, and render never', () => {
  const engine = createEngine({ root: folder(files), debug: false });
  engine.compile('{{x}}!', { filename: 'given' });
  expect(engine.renderFile('given', { x: '<' }, { escape: false })).toBe('<!');
  expect(() => engine.renderFile('given', {}, { debug: true })).toThrow('template not found');
  engine.render('other', {}, { filename: 'part' });
  expect(engine.renderFile('part', { x: 1 })).toBe('1');
});

test('fresh closures among the options do not compile again', () => {
  let compiles = 0;
  const rules = [{ test: /@/, use: () => ({ code: `f(${++compiles})`, output: 'raw' }) }];
  const engine = createEngine({ root: folder({ 'a.art': '@' }), debug: false, rules });
  expect(
    [1, 2].map((n) => engine.renderFile('a', {}, { imports: { f: (count) => `${n}:${count}` }, onerror() {} })),
  ).toEqual(['1:1', '2:1']);
});

test('a bounded map keeps what is in use, and forgets the rest', () => {
  const map = new BoundedMap(2);
  map.set('used', 1);
  for (const key of 'abcdef') {
    map.set(key, 0);
    expect(map.get('used')).toBe(1);
  }
  expect(map.get('a')).toBeUndefined();
});
