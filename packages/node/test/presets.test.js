import { createEngine, defaultEngine, presets, safe } from '@onca/node';
import { expect, test } from 'vitest';
import { thrownBy } from '@onca/test-support/errors.js';
import { folder } from '@onca/test-support/files.js';

test('the presets also replace both syntaxes as per-call options of the shared engine', () => {
  const source = '{{a}}<%= a %><%- a %>';
  expect(defaultEngine.render(source, { a: '"' }, presets.ejs)).toBe('{{a}}&#34;"');
  expect(defaultEngine.render(source, { a: '"' }, presets.lodash)).toBe('{{a}}"&quot;');
});

test('an EJS include is beside its file, or else in the root, and may be awaited', async () => {
  const root = folder({
    'sub/page.ejs': "<%- await include('near', { b: 2 }) %><%- await include('far') %>",
    'sub/near.ejs': '<%= a %><%= await b %>',
    'near.ejs': 'wrong',
    'far.ejs': '!',
  });
  expect(await createEngine({ ...presets.ejs, root }).renderFileAsync('sub/page', { a: 1 })).toBe('12!');
});

test('errors under the EJS preset have their place', () => {
  const { render } = createEngine({ ...presets.ejs, root: folder() });
  expect(thrownBy(() => render('a\n <%= b'))).toMatchObject({
    line: 2,
    column: 2,
    message: expect.stringContaining('needs %>'),
  });
  expect(thrownBy(() => render('a\n <%= f(b) %>'))).toMatchObject({ line: 2, column: 2 });
  expect(thrownBy(() => render('<%\n process.env;\n a.b\n%>'))).toMatchObject({ line: 3, column: 2 });
  expect(thrownBy(() => render('<%- include(name) %>', { name: '../x' })).code).toBe('outside-root');
});

test('data comes before a global, and marked HTML is not escaped', () => {
  const { render } = createEngine(presets.ejs);
  expect(
    render('<%= process.id %><%= new URL("http://a/").host %><%= html %>', { process: { id: 1 }, html: safe('<b>') }),
  ).toBe('1a<b>');
});

test.each([
  ['ejs', '<%= price(1) %><%= none?.() %><%= twice.name %>', '$1twice'],
  ['lodash', '<%= price(1) %>', '$1'],
  ['ejs', "<%= process?.pid > 0 %> <%= process['pid'] > 0 %>", 'true true'],
  ['ejs', '<% function f() { return price(2) } %><%- f %>', 'function f() { return price(2) }'],
])('%s: %s', (preset, source, expected) => {
  const data = {
    sign: '$',
    price(n) {
      return this.sign + n;
    },
    twice() {},
  };
  expect(createEngine(presets[preset]).render(source, data)).toBe(expected);
});

test("EJS writes to a copy of the data, and Lodash to the caller's", () => {
  const data = {
    count() {
      return ++this.n;
    },
    n: 0,
  };
  expect(createEngine(presets.ejs).render('<% locals.m = 1 %><%= locals.m %><%= count() %>', data)).toBe('11');
  expect(data).toEqual({ count: data.count, n: 0 });
  createEngine(presets.lodash).render('<% count() %>', data);
  expect(data.n).toBe(1);
  expect(thrownBy(() => createEngine(presets.ejs).render('<%= n() %>', data)).reason).toBe('n is not a function');
});

test("EJS's delimiters apply to an engine or to one call, and errors spell them", () => {
  const engine = createEngine({ ...presets.ejs, delimiter: '?' });
  expect(engine.render('<?= 1 ?><%= 2 %><??')).toBe('1<%= 2 %><?');
  expect(engine.render('[?= 1 ?]<?= 2 ?>', {}, { openDelimiter: '[', closeDelimiter: ']' })).toBe('1<?= 2 ?>');
  expect(() => engine.render('<?= 1')).toThrow('<?= is not closed: it needs ?>');
  engine.defaults.delimiter = '$';
  expect(engine.render('<$= 1 $>')).toBe('1');
});

test('views are searched after the including folder, and computed names may lie in them', () => {
  const views = [folder({ 'a.ejs': 'first' }), folder({ 'a.ejs': 'second', 'b.ejs': 'B' })];
  const engine = createEngine({
    ...presets.ejs,
    root: folder({ 'page.ejs': "<%- include('a') %><%- include(n) %>" }),
    views,
  });
  expect(engine.renderFile('page', { n: 'b' })).toBe('firstB');
});

test('rmWhitespace keeps the places of errors', () => {
  const { render } = createEngine({ ...presets.ejs, rmWhitespace: true });
  expect(thrownBy(() => render('\n\n  a\n\n  <%= b.c %>'))).toMatchObject({ line: 5, column: 3 });
});

test.each([
  { localsName: 'it' },
  { _with: false },
  { client: true },
  { outputFunctionName: 'echo' },
  { delimiter: 5 },
  { views: [1] },
])('the EJS preset refuses %o by name', (options) => {
  const message = expect.stringContaining(`option ${Object.keys(options)[0]}`);
  expect(thrownBy(() => createEngine({ ...presets.ejs, ...options }))).toMatchObject({
    code: 'invalid-option',
    message,
  });
  expect(thrownBy(() => createEngine(presets.ejs).render('', {}, options))).toMatchObject({ message });
});
