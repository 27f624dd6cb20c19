// The option `views`. The servers' table has it under each framework.
import { createEngine, hasView, TemplateError } from '@onca/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { viewsOf } from '@onca/test-support/views.js';

const FILES = {
  'layout.art': "<title>{{block 'title'}}{{/block}}</title>{{stack 'head'}}{{block 'body'}}{{/block}}",
  'shop/page.art': `{{extend '../layout'}}{{block 'title'}}{{name}}{{/block}}{{block 'body'}}{{each items item}}{{include './row' {item} }}{{/each}}{{/block}}`,
  'shop/row.art': "{{push 'head' once}}<link>{{/push}}<i>{{item | twice}}</i>",
  'any.art': '{{include name}}',
  'sections.art': "{{defer './broken'}}…{{catch}}no{{/defer}}",
  'broken.art': '{{a.b}}',
  'waits.art': '{{await later}}',
  'site.art': '{{siteName}}',
};
const imports = { twice: (value) => `${value}${value}` };
const views = viewsOf(FILES, { imports });
const DATA = { name: '<林', items: [0, 'a'] };
const PAGE = '<title>&#60;林</title><link><i>00</i><i>aa</i>';

const engineWith = (options) => createEngine({ root: folder({}), views, ...options });

function warnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn.mock.calls;
}

describe.each([true, false])('with debug: %s', (debug) => {
  const FORMS = {
    renderFile: (page) => page,
    renderFileAsync: (page) => page,
    renderFileToBuffer: String,
    renderFileStream: (stream) => new Response(stream).text(),
  };

  test.each(Object.entries(FORMS))('%s gives pages and fragments', async (method, toText) => {
    const onerror = vi.fn();
    const render = async (name, data) => toText(await engineWith({ debug, onerror })[method](name, data));
    for (const name of ['shop/page', 'shop/page.art', './shop/../shop/page'])
      expect(await render(name, DATA)).toBe(PAGE);
    expect(await render('shop/page#title', DATA)).toBe('&#60;林');
    expect(await render('sections')).toBe('no');
    expect(onerror.mock.calls).toMatchObject([[{ filename: 'broken.art', line: 1 }, {}]]);
  });
});

test('an async render waits for promises in the data, also in a template with no await', async () => {
  const data = { name: Promise.resolve('<林'), items: Promise.resolve(DATA.items) };
  expect(await engineWith().renderFileAsync('shop/page', data)).toBe(PAGE);
  expect(await engineWith().renderFileAsync('any', { name: 'site', siteName: Promise.resolve(1) })).toBe('1');
});

test('a render that cannot wait says so', () => {
  expect(() => engineWith().renderFile('waits', { later: Promise.reject(new Error('late')) })).toThrow(
    /needs renderFileAsync/,
  );
});

test('a module wins over a file, and a file may include a module', () => {
  const engine = engineWith({ root: folder({ 'site.art': 'old', 'own.art': "[{{include 'site'}}]" }) });
  expect(engine.renderFile('own', { siteName: 1 })).toBe('[1]');
  expect(() => engine.renderFile('missing')).toThrow(/template not found/);
});

test('it may be given for one call, or set later', () => {
  const engine = createEngine({ root: folder({}) });
  expect(engine.renderFile('site', { siteName: 1 }, { views })).toBe('1');
  expect(hasView(engine, { name: 'site' })).toBe(false);
  engine.defaults.views = views;
  expect([engine.renderFile('site', { siteName: 2 }), hasView(engine, { name: 'site' })]).toEqual(['2', true]);
});

test("errors follow the engine's bail", () => {
  const onerror = vi.fn();
  expect(engineWith({ bail: false, onerror }).renderFile('broken')).toBe('{Template Error}');
  expect(onerror.mock.calls[0][0]).toBeInstanceOf(TemplateError);
});

test("the engine's imports win over a module's", () => {
  expect(engineWith({ imports: { twice: () => 2 } }).renderFile('shop/row')).toBe('<i>2</i>');
});

test.each([
  [{ escape: 'context' }, /the option escape: "context", but the view site.art was precompiled without it/],
  [{ imports: { siteName: 'Tea' } }, /the import siteName/],
  [{ imports: { $escape: String } }, /a replaced \$escape/],
])('what the modules were compiled without is told once: %j', (options, message) => {
  const printed = warnings();
  for (let count = 0; count < 2; count++) engineWith(options).renderFile('site');
  expect(printed).toEqual([[expect.stringMatching(message)]]);
});

test('what is no index is refused', () => {
  expect(() => engineWith({ views: { default: views } })).toThrow(/the option views must be the default export/);
  expect(() => engineWith({ views: { 'a.art': () => 'a' } }).renderFile('a')).toThrow(/no precompiled module/);
});

test('an engine of another copy of Onca is not taken for options', () => {
  expect(() => createEngine({ ...createEngine(), defaults: {} })).toThrow(/another copy of @onca\/node/);
});

test('a root within another root is told of, since includes were found when the views were compiled', () => {
  const [calls, root] = [warnings(), folder()];
  const themed = viewsOf({ 'index.art': 'base', 'dark/index.art': 'dark' });
  createEngine({ views: themed, root: [root, folder()] }).renderFile('index');
  expect(calls).toEqual([]);
  createEngine({ views: themed, root: [`${root}/dark`, root] }).renderFile('index');
  expect(calls.join()).toContain('Compile the views under the same root');
});

test.each(["'' + boot", 'boot', 'boot.toString()', 'String(boot)', '`${boot}`'])(
  'the text of a function does not depend on the names in the module, which a bundler changes: %s',
  (expression) => {
    const boot = 'function boot(n) { document.title = n }';
    const { code } = createEngine().precompile({ source: `<% ${boot} %>{{@${expression}}}`, filename: 'a.art' });
    const render = code.slice(code.indexOf('$$render'));
    expect(render).toContain(JSON.stringify(boot));
  },
);

test('a file that would override a view from an earlier root is told of', () => {
  const [calls, base] = [warnings(), { 'logo.art': 'base' }];
  const root = [folder({ 'logo.art': 'north' }), folder(base)];
  expect(createEngine({ views: viewsOf({ 'logo.art': 'north' }), root }).renderFile('logo')).toBe('north');
  expect(calls).toEqual([]);
  createEngine({ views: viewsOf(base), root }).renderFile('logo');
  expect(calls.join()).toContain('logo.art is not used');
});
