import { createEngine } from '@onca/node';
import { expect, test, vi } from 'vitest';
import { folder } from '@onca/test-support/files.js';

const files = {
  'page.art': "{{extend './base'}}{{block 'a'}}{{include './part'}}{{include './part'}}{{/block}}",
  'base.art': "[{{block 'a'}}{{/block}}]",
  'part.art': '{{x}}',
  'other.art': 'o',
  'loop.art': "{{include './loop'}}",
  'slow.art': '{{await x}}',
};

function spyOn(hook, options) {
  const root = folder(files);
  const engine = createEngine({ root, debug: false, ...options });
  const spy = (engine.defaults[hook] = vi.fn(engine.defaults[hook]));
  return { root, engine, spy };
}

test('loader gets the resolved name and the options: once with the cache, and always without', () => {
  const { root, engine, spy } = spyOn('loader');
  expect(engine.renderFile('page', { x: 1 }) + engine.renderFile('page', { x: 2 })).toBe('[11][22]');
  expect(spy).toHaveBeenCalledTimes(3);
  expect(spy).toHaveBeenCalledWith(
    `${root}/part.art`,
    expect.objectContaining({ filename: `${root}/part.art`, source: null, root }),
  );
  engine.renderFile('page', {}, { cache: false });
  expect(spy).toHaveBeenCalledTimes(7);
});

test('a loader may give a Buffer, and its error is shown', () => {
  expect(createEngine({ loader: () => Buffer.from('\ufeff林') }).renderFile('a')).toBe('林');
  expect(() =>
    createEngine({
      loader() {
        throw new Error('database is down');
      },
    }).renderFile('a'),
  ).toThrow(/template not found[^]*database is down/);
  expect(() => createEngine({ loader: async () => 'a' }).renderFile('a')).toThrow('a string or a Buffer');
});

test('resolveFilename is asked at every include, and may change its mind', () => {
  const { root, engine, spy } = spyOn('resolveFilename');
  expect(engine.renderFile('page', { x: 1 })).toBe('[11]');
  expect(spy).toHaveBeenCalledWith('./part', expect.objectContaining({ filename: `${root}/page.art` }));
  const resolve = spy.getMockImplementation();
  spy.mockImplementation((name, options) => resolve(name.replace('part', 'other'), options));
  expect(engine.renderFile('page', { x: 1 })).toBe('[oo]');
});

test('what a hook throws is the cause of a TemplateError', () => {
  const cause = new Error('no theme');
  const engine = createEngine({
    resolveFilename() {
      throw cause;
    },
  });
  expect(() => engine.renderFile('page')).toThrow(
    expect.objectContaining({ name: 'TemplateError', filename: 'page', cause }),
  );
});

test('include gets the name, the data, the blocks and the options, in every form', async () => {
  const { root, engine, spy } = spyOn('include');
  expect(engine.renderFile('page', { x: 1 })).toBe('[11]');
  expect(spy).toHaveBeenLastCalledWith(
    './base',
    { x: 1 },
    { a: '11' },
    expect.objectContaining({ filename: `${root}/page.art` }),
  );
  expect(engine.renderFileToBuffer('page', { x: 2 }).toString()).toBe('[22]');
  expect(await engine.renderAsync("{{include 'slow'}}", { x: Promise.resolve(3) })).toBe('3');
  expect(() => engine.renderFile('loop')).toThrow('maxDepth');
  expect(() => engine.render('{{include name}}', { name: '../x' })).toThrow('outside the root');
});

test('an include hook may compile and render by itself', () => {
  const engine = createEngine({ root: folder(files) });
  engine.defaults.include = (name, data, blocks, options) =>
    `<${engine.compile(options.$extend({ filename: options.resolveFilename(name, options), source: null }))(data, blocks)}>`;
  expect(engine.renderFile('page', { x: 1 })).toBe('<[<1><1>]>');
  expect(() => engine.renderFile('loop')).toThrow('maxDepth');
});

test('replaced caches are asked at every lookup, and hold render functions', () => {
  const root = folder(files);
  const caches = new Map();
  const engine = createEngine({ root, debug: false, caches });
  expect(engine.renderFile('page', { x: 1 })).toBe('[11]');
  expect(caches.get(`${root}/part.art`)({ x: 5 })).toBe('5');
  caches.set(`${root}/part.art`, ({ x }) => `(${x})`);
  expect(engine.renderFile('page', { x: 1 })).toBe('[(1)(1)]');
});

test('a patched method of our caches is honoured', () => {
  const engine = createEngine({ root: folder(files), debug: false });
  engine.renderFile('other');
  engine.defaults.caches.get = () => () => 'patched';
  expect(engine.renderFile('other')).toBe('patched');
});

test('htmlMinifier gets the source and the tests of the rules, and errors keep their place', () => {
  const { engine, spy } = spyOn('htmlMinifier');
  expect(engine.render('<div>\n  <p>{{a}}   b</p>{{raw}}{{ c  }}{{/raw}}</div>', { a: 1 })).toBe(
    '<div><p>1 b</p>{{ c  }}</div>',
  );
  expect(spy.mock.calls[0][1].htmlMinifierOptions.ignoreCustomFragments).toEqual(
    engine.defaults.rules.map((rule) => rule.test),
  );
  expect(() => engine.render('<div>\n\n  <p>{{a.b}}</p></div>')).toThrow('anonymous:3:6');
  spy.mockImplementation((source) => `{{b}}${source}`);
  expect(() => engine.render('\n{{a.b}}')).toThrow('anonymous:2:1');
  expect(engine.render('{{a}}', { a: 1, b: 2 })).toBe('21');
  spy.mockImplementation(() => {
    throw new Error('no');
  });
  expect(engine.render('<p> a </p>')).toBe('<p> a </p>');
});
