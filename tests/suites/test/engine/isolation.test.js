// A render sees its own data and options, and nothing of another render's.
import { createEngine } from '@onca/node';
import { expect, test, vi } from 'vitest';
import { memory } from '@onca/test-support/files.js';

const PRODUCTION = { debug: false, minimize: false };

test('a per-call import that is merged with a default one follows both', () => {
  const engine = createEngine({ imports: { site: { name: 'x', deep: {} } } });
  const site = { deep: {} };
  const render = () =>
    engine.render('{{site.name}}{{site.deep.user}}{{site.n = (site.n ?? 0) + 1}}', {}, { imports: { site } });
  site.deep.user = 'a';
  expect(render()).toBe('xa1');
  site.deep.user = 'b';
  engine.defaults.imports.site.name = 'y';
  expect(render()).toBe('yb1');
});

test('imports that inherit from the defaults are not taken for an earlier, equal object', () => {
  const engine = createEngine();
  const [first, second] = [1, 2].map(() => Object.assign(Object.create(engine.defaults.imports), { user: 'a' }));
  expect(engine.render('{{user}}', {}, { imports: first })).toBe('a');
  first.user = 'changed';
  expect(engine.render('{{user}}', {}, { imports: second })).toBe('a');
});

test.each([
  ['a value', (tenant) => ({ tenant }), (options) => options.tenant],
  ['a fresh object', (id) => ({ tenant: { id } }), (options) => options.tenant.id],
  [
    'one object that is edited',
    ((tenant) => (id) => ({ tenant: Object.assign(tenant, { id }) }))({}),
    (options) => options.tenant.id,
  ],
  ['an import', (id) => ({ imports: { id } }), (options) => options.imports.id],
  ['an option that the first call lacks', (id) => (id === 'A' ? {} : { id }), (options) => options.id ?? 'A'],
  ['a copy of the options', (id) => (id === 'A' ? {} : { id }), (options) => ({ id: 'A', ...options }).id],
])('a loader or a rule that reads %s serves each tenant its own', (_, optionsOf, read) => {
  const loader = (filename, options) => (filename.endsWith('page.art') ? "{{include './part'}}" : read(options));
  const rule = {
    test: /@/,
    use() {
      return { code: `'${read(this.options)}'`, output: 'raw' };
    },
  };
  for (const engine of [
    createEngine({ ...PRODUCTION, loader }),
    createEngine({ ...PRODUCTION, loader, caches: new Map() }),
    createEngine({ ...PRODUCTION, loader: () => '@', rules: [rule] }),
    createEngine({ debug: false, loader: () => 'x', htmlMinifier: (_, options) => read(options) }),
  ]) {
    expect([...'ABAB'].map((id) => engine.renderFile('page', {}, optionsOf(id))).join('')).toBe('ABAB');
  }
});

test('an own option in the defaults may be edited in place, or merged with one in the call', () => {
  const engine = createEngine({
    ...PRODUCTION,
    tenant: { id: 'A' },
    loader: (_, { tenant }) => tenant.id + (tenant.n ?? ''),
  });
  const tenant = { n: 1 };
  const both = () => engine.renderFile('page') + engine.renderFile('page', {}, { tenant });
  expect(both()).toBe('AA1');
  engine.defaults.tenant.id = 'B';
  tenant.n = 2;
  expect(both()).toBe('BB2');
});

test('an option that the loader does not read does not make it load again', () => {
  const loader = vi.fn((_, { tenant }) => tenant);
  const engine = createEngine({ ...PRODUCTION, loader });
  for (const n of [1, 2, 3]) engine.renderFile('page', {}, { tenant: 'A', request: { n }, imports: { f: () => n } });
  expect(loader).toHaveBeenCalledOnce();
});

test.each([
  '<% s.forEach((v) => { %>SECRET{{v}}<% }) %>',
  "{{block 'a'}}<% s.forEach((v) => { print('SECRET') %>{{include './text'}}<% }) %>{{/block}}",
])('a callback that forEach keeps writes into no other page: %s', (keeps) => {
  const engine = createEngine(
    memory({
      'keeps.art': keeps,
      'text.art': 'SECRET',
      'calls.art': 'a long enough text {{f()}} end',
      'both.art': "{{include './keeps'}}{{include './calls'}}",
      'around.art': `${keeps}{{include './calls'}}`,
    }),
  );
  let kept;
  const data = { s: { forEach: (callback) => (kept = callback) }, f: () => void kept(1) };
  expect(String(engine.renderFileToBuffer('keeps', data))).toBe('');
  for (const name of ['calls', 'both', 'around']) {
    expect(String(engine.renderFileToBuffer(name, data))).toBe('a long enough text  end');
    expect(engine.renderFile(name, data)).toBe('a long enough text  end');
  }
});

test('a block that such a callback fills shows nothing that the buffer held before', () => {
  const engine = createEngine(
    memory({
      'earlier.art': 'SECRET'.repeat(50),
      'page.art': `{{extend './base'}}<% s.forEach(() => { %>{{block 'a'}}{{include './text'}}{{/block}}<% }) %>{{include './calls'}}`,
      'base.art': "[{{block 'a'}}{{/block}}]",
      'text.art': 'a text that is longer than what calls.art prints',
      'calls.art': '{{f()}}',
    }),
  );
  let kept;
  engine.renderFileToBuffer('earlier');
  const data = { s: { forEach: (callback) => (kept = callback) }, f: () => void kept() };
  expect(String(engine.renderFileToBuffer('page', data))).not.toContain('SECRET');
});
