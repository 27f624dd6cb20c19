import { createEngine, defaultEngine } from '@onca/node';
import { describe, expect, test, vi } from 'vitest';
import { DefaultsWatch } from '../../../../packages/engine/src/options/watch.js';
import { folder } from '@onca/test-support/files.js';

const DOLLAR = { test: /\$\{(.*?)\}/, use: (_, code) => ({ code, output: 'raw' }) };

describe.each(['render', 'renderFile'])('the defaults are live for %s', (method) => {
  const source = '{{a}}|${a}|<%= f %>|{{1 | g}}';
  test.each([
    ['a field', (defaults) => (defaults.escape = false), '<|${a}|data|g'],
    ['a pushed rule', (defaults) => defaults.rules.push(DOLLAR), '&#60;|<|data|g'],
    ['a popped rule', (defaults) => defaults.rules.pop(), '{{a}}|${a}|data|{{1 | g}}'],
    ['an edited test', (defaults) => (defaults.rules[0].test = /never/), '&#60;|${a}|<%= f %>|g'],
    ['an added import', (defaults) => (defaults.imports.f = 'import'), '&#60;|${a}|import|g'],
    [
      'a spread copy of imports',
      (defaults) => (defaults.imports = { ...defaults.imports, f: 'copy' }),
      '&#60;|${a}|copy|g',
    ],
    ['a pushed ignore', (defaults) => defaults.ignore.push('a') && (globalThis.a = 'global'), 'global|${a}|data|g'],
  ])('%s', (_, edit, expected) => {
    const engine = createEngine({ root: folder({ 'page.art': source }), debug: false, imports: { g: () => 'g' } });
    const render = () => engine[method](method === 'render' ? source : 'page', { a: '<', f: 'data' });
    expect(render()).toBe('&#60;|${a}|data|g');
    edit(engine.defaults);
    expect(render()).toBe(expected);
    delete globalThis.a;
  });
});

test.each(Object.keys(defaultEngine.defaults).filter((key) => !['source', 'filename', '$extend'].includes(key)))(
  'a change to %s is seen',
  (key) => {
    const { defaults } = createEngine();
    const watch = new DefaultsWatch(defaults, defaults);
    expect(watch.isUnchanged(true)).toBe(true);
    defaults[key] = ['changed'];
    expect(watch.isUnchanged(true)).toBe(false);
  },
);

test('a reassigned import, $escape or $each reaches the next render of a compiled function', () => {
  const engine = createEngine({ imports: { f: () => 1, name: 'a' } });
  const render = engine.compile('{{0 | f}}{{name}}{{each [7]}}{{@$value}}{{/each}}');
  expect(render()).toBe('1a7');
  Object.assign(engine.defaults.imports, { f: () => 2, name: 'b' });
  expect(render()).toBe('2b7');
  Object.assign(engine.defaults.imports, { $escape: (value) => `(${value})`, $each: (_, visit) => visit('z') });
  expect(render()).toBe('(2)(b)z');
});

test('a spread copy of imports is live, and still reaches globals and built-in filters', () => {
  const engine = createEngine();
  const copy = (engine.defaults.imports = { ...engine.defaults.imports, f: () => 1 });
  const render = engine.compile('{{0 | f}}{{$imports.Math.max(1, 2)}}{{"3" | parseInt}}{{4 | json}}');
  copy.f = () => 0;
  expect(render()).toBe('0234');
});

test('a spread copy of the defaults serves as options', () => {
  expect(defaultEngine.render('{{a}}{{1 | parseInt}}', { a: '<' }, { ...defaultEngine.defaults, escape: false })).toBe(
    '<1',
  );
});

test('an options object that is edited between calls is read again', () => {
  const options = { imports: { f: () => 1 }, rules: [{ ...DOLLAR }] };
  const render = () => defaultEngine.render('${f()}', {}, options);
  expect(render()).toBe('1');
  options.imports.f = () => 2;
  expect(render()).toBe('2');
  options.rules[0].test = /never/;
  expect(render()).toBe('${f()}');
});

test('a rule sees the options, its own among them', () => {
  const engine = createEngine({
    rules: [
      {
        test: /@/,
        use() {
          return { code: JSON.stringify(`${this.options.mine} ${this.options.filename}`), output: 'raw' };
        },
      },
    ],
  });
  expect(engine.render('@', {}, { mine: 1, filename: '/a.art' })).toBe('1 /a.art');
  for (const mine of [2, 3]) {
    engine.defaults.mine = mine;
    expect(engine.render('@')).toBe(`${mine} null`);
  }
});

test('the shared engine merges arrays by index, and createEngine takes them as given', () => {
  const source = '${1}<%= 2 %>{{3}}';
  expect(defaultEngine.render(source, {}, { rules: [DOLLAR] })).toBe('1<%= 2 %>3');
  expect(createEngine({ rules: [DOLLAR] }).render(source)).toBe('1<%= 2 %>{{3}}');
});

test('$extend merges objects deeply and arrays by index', () => {
  const { defaults } = createEngine({ imports: { text: { a: 1 } } });
  const merged = defaults.$extend({
    rules: [{ test: /x/ }],
    htmlMinifierOptions: { minifyJS: false },
    imports: { text: { b: 2 } },
  });
  expect(merged.rules).toEqual([{ test: /x/, use: defaults.rules[0].use }, defaults.rules[1]]);
  expect(merged.htmlMinifierOptions).toMatchObject({ minifyJS: false, minifyCSS: true });
  expect(merged.imports.text).toEqual({ a: 1, b: 2 });
  expect(merged.$extend({ escape: false }).htmlMinifierOptions.minifyJS).toBe(false);
});

test("the caller's objects are never written to", () => {
  const freeze = (value) => (
    Object.values(value).forEach((part) => typeof part === 'object' && !(part instanceof RegExp) && freeze(part)),
    Object.freeze(value)
  );
  const options = freeze({
    debug: false,
    rules: [{ ...DOLLAR }],
    ignore: [],
    imports: {},
    htmlMinifierOptions: { ignoreCustomFragments: [] },
  });
  const engine = createEngine(options);
  engine.defaults.rules[0].test = /#(a)/;
  engine.defaults.imports.a = 1;
  engine.defaults.ignore.push('b');
  engine.defaults.htmlMinifierOptions.ignoreCustomFragments.push(/x/);
  expect(engine.render('<p>#a</p>', Object.freeze({}))).toBe('<p>1</p>');
  expect(defaultEngine.render('<p>${2}</p>', {}, options)).toBe('<p>2</p>');
});

test('engines share nothing', () => {
  const [one, other] = [createEngine(), createEngine()];
  one.defaults.imports.a = 'import';
  one.defaults.rules.pop();
  one.register('name', 'x');
  expect(other.render('{{a}}', { a: 'data' })).toBe('data');
  expect(() => other.renderFile('name')).toThrow('template not found');
});

test('debug follows NODE_ENV, and the root is the working directory', () => {
  vi.stubEnv('NODE_ENV', 'production');
  expect(createEngine().defaults).toMatchObject({ debug: false, root: process.cwd() });
  vi.unstubAllEnvs();
  expect(createEngine().defaults.debug).toBe(true);
});

test('an import need not be enumerable, and its getter runs at each render', () => {
  const engine = createEngine();
  let year = 2025;
  expect(engine.render('{{year}}', { year: 'data' })).toBe('data');
  Object.defineProperty(engine.defaults.imports, 'year', { get: () => ++year });
  expect([engine.render('{{year}}'), engine.render('{{year}}', {}, { imports: { a: 1 } })]).toEqual(['2026', '2027']);
  expect(engine.render('{{n}}', {}, { imports: Object.defineProperty({}, 'n', { value: 1 }) })).toBe('1');
});

test('a global that is registered as a filter stays one under per-call imports', () => {
  const engine = createEngine({ imports: { encodeURIComponent } });
  expect(engine.render('{{set q = s | encodeURIComponent}}{{q}}', { s: 'a b' }, { imports: { z: 1 } })).toBe('a%20b');
});

test("a compiled function's text is the generated code", () => {
  const { compile } = createEngine();
  expect(String(compile('{{surname}}'))).toContain('$data.surname');
  expect(String(compile('{{await given}}'))).toContain('$data.given');
});

test('the options of escaping by context are live, and are checked', () => {
  const engine = createEngine();
  const render = () => engine.render('<a href="{{a}}" x="{{a}}">', { a: 'ftp:a' });
  expect(render()).toBe('<a href="ftp:a" x="ftp:a">');
  engine.defaults.escape = 'context';
  expect(render()).toBe('<a href="about:invalid" x="ftp:a">');
  engine.defaults.urlSchemes.push('ftp');
  engine.defaults.scriptAttributes.push('x');
  expect(render()).toBe('<a href="ftp:a" x="&#34;ftp:a&#34;">');
  for (const options of [{ escape: 'html' }, { urlSchemes: ['ftp:'] }, { scriptAttributes: [/^x/] }])
    expect(() => createEngine(options)).toThrow(`the option ${Object.keys(options)[0]} must be`);
});

test.each([
  ['{{set q = s | f}}{{q}}', (imports, f) => (imports.f = f)],
  ['{{if s | text.f}}a!{{else}}0{{/if}}', (imports, f) => (imports.text.f = f)],
])('a pipe follows an import that becomes a function, and back: %s', (source, assign) => {
  const engine = createEngine({ debug: false, loader: () => source, imports: { f: null, text: {} } });
  const render = () => [engine.render(source, { s: 'a' }), engine.render("{{include 'part'}}", { s: 'a' })];
  expect(render()).toEqual(['0', '0']);
  assign(engine.defaults.imports, (s) => `${s}!`);
  expect(render()).toEqual(['a!', 'a!']);
  assign(engine.defaults.imports, null);
  expect(render()).toEqual(['0', '0']);
});
