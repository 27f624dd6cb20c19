import { setTimeout } from 'node:timers/promises';
import { createEngine, loadConfig, withShared } from '@onca/node';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { folder, memory } from '@onca/test-support/files.js';
import { viewsOf } from '@onca/test-support/views.js';
import { createFilters } from '@onca/filters';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
beforeEach(() => warn.mockClear());

const FILES = {
  'part.art': '[{{csrf}}{{other}}]',
  'outer.art': "{{include './part' {} }}",
  'layout.art': "[{{csrf}}{{other}}]{{block 'a'}}{{/block}}",
  'data.art': '{{$data.csrf}}{{Object.keys($data)}}',
  'filter.art': "{{'a' | t}} {{t('b')}} {{set c = 'c' | t}}{{c}} {{'d' | i18n.t}}",
  'formats.art':
    '{{1234.5 | formatNumber}} {{2 | formatMoney}} {{0 | formatDate {timeStyle: "short", hour12: false} }}',
};
const DATA = {
  csrf: '<c>',
  other: 'o',
  t: (key) => `${key}!`,
  i18n: {
    end: '?',
    t(key) {
      return key + this.end;
    },
  },
};
const mine = withShared((shared, ...args) => `${shared.csrf?.length}:${args}`);
const OPTIONS = {
  shared: ['csrf', 't', 'i18n', 'locale', 'timeZone', 'currency', 'site'],
  imports: { ...createFilters({ locale: 'en', timeZone: 'UTC', currency: 'EUR' }), mine, ns: { mine }, site: 'import' },
  minimize: false,
  warnings: false,
};
const SEEN = '[&#60;c&#62;]';

const CASES = [
  ["{{include './part' {} }}", SEEN],
  ["{{include './outer' {} }}", SEEN],
  ["{{component './part' {} }}{{/component}}", SEEN],
  ["{{defer './part' {} }}{{/defer}}", SEEN],
  ["{{extend './layout' {} }}", SEEN],
  ["{{include './layout#a' {} }}{{include name {} }}", SEEN, { name: 'part' }],
  ["<% [{}].forEach(function (row) { include('./part', row) }) %>", SEEN],
  ["{{each [0, '', null, undefined] csrf}}{{include './part' {csrf} }}{{/each}}", `[0][][]${SEEN}`],
  ["{{set csrf = 'set'}}{{csrf}}{{include './part' {} }}", `set${SEEN}`],
  ["{{include './part' {} }}", '[]', { csrf: undefined }],
  ["{{include './data' {a: 1} }}", '[&#34;a&#34;]'],
  ['{{site}}', 'import', { site: 'data' }],
  ["{{include './filter' {} }}", 'a! b! c! d?'],
  ["{{include './filter' {t: (key) => key} }}", 'a b c d?'],
  [
    '{{1 | mine 2}} {{mine(1)}} {{$imports.mine(1)}} {{1 | ns.mine}} {{ns.mine(1)}} {{[1].map((n) => mine(n)).join()}}',
    '3:1,2 3:1 3:1 3:1 3:1 3:1',
  ],
  ["{{include './formats' {} }}", '1,234.5 €2.00 00:00'],
  ["{{include './formats' {} }}", '1,234.5 €2.00 00:00', { locale: null, timeZone: '', currency: undefined }],
  [
    "{{include './formats' {} }}",
    '1.234,5 2,00\u00a0$ 08:00',
    { locale: 'de', timeZone: 'Asia/Shanghai', currency: 'USD' },
  ],
  ["{{include './formats' {currency: 'JPY', locale: 'en'} }}", '1,234.5 ¥2 00:00', { locale: 'de', currency: 'USD' }],
  ['{{1.5 | formatNumber}}', '1.5', { currency: { code: 'USD' } }],
  ["{{1.5 | formatNumber {locale: 'en'} }} {{1.5 | formatNumber {locale: 'zxx'} }}", '1.5 1,5', { locale: 'de' }],
];

const FORMS = {
  string: (engine, data) => engine.renderFile('page', data),
  compiled: (engine, data) => engine.compile({ filename: 'page' })(data),
  async: (engine, data) => engine.renderFileAsync('page', data),
  bytes: (engine, data) => String(engine.renderFileToBuffer('page', data)),
  stream: async (engine, data) => new Response(await engine.renderFileStream('page', data)).text(),
};

test.each(CASES)('%s', async (page, expected, more) => {
  const [files, data] = [
    { ...FILES, 'page.art': page },
    { ...DATA, ...more },
  ];
  const views = viewsOf(files, OPTIONS);
  const { include } = createEngine().defaults;
  const setUps = [
    { debug: true },
    { debug: false },
    { escape: 'context' },
    { include: (...args) => include(...args) },
    { views },
  ];
  for (const setUp of setUps)
    for (const [form, render] of Object.entries(FORMS))
      expect(
        await render(createEngine({ ...OPTIONS, ...memory(files), ...setUp }), data),
        `${form} ${Object.keys(setUp)}`,
      ).toBe(expected);
  expect(await views['page.art']()(data)).toBe(expected);
});

test('without the option, a component sees nothing of the page', () => {
  const engine = createEngine({ ...memory(FILES), imports: { mine }, debug: false });
  expect(engine.render("{{component 'part' {} }}{{/component}}{{1 | mine}}", DATA)).toBe('[]undefined:1');
});

test("renders that run side by side never see each other's values", async () => {
  const files = {
    'page.art': "{{await later()}}{{component './row' {} }}{{csrf}}{{/component}}{{defer './row' {} }}{{/defer}}",
    'row.art': "{{await later()}}({{csrf}} {{1000 | formatNumber}} {{block 'content'}}{{/block}})",
  };
  let turn = 0;
  const later = () => setTimeout(turn++ % 7, '');
  const engine = createEngine({ ...OPTIONS, ...memory(files), imports: { ...OPTIONS.imports, later } });
  // One object for all, which changes while they wait.
  const data = {};
  const ids = Array.from({ length: 300 }, (_, id) => id);
  const pages = ids.map((id) =>
    FORMS[id % 3 ? 'stream' : 'async'](engine, Object.assign(data, { csrf: id, locale: id % 2 ? 'de' : 'en' })),
  );
  const numberFor = (id) => (id % 2 ? '1.000' : '1,000');
  expect(await Promise.all(pages)).toEqual(ids.map((id) => `(${id} ${numberFor(id)} ${id})(${id} ${numberFor(id)} )`));
});

test.each([['a-b'], [''], ['1a'], ['class'], ['$data'], ['include'], ['$$out'], ['__proto__'], [1]])(
  '%j cannot be shared',
  (name) => {
    expect(() => createEngine({ shared: [name] })).toThrow(/the option shared must be an array of names/);
  },
);

test('a shared filter that the page lacks is an error at its tag', () => {
  expect(() => createEngine({ shared: ['$t'] }).render("\n{{'a' | $t}}")).toThrow(
    expect.objectContaining({
      code: 'unknown-filter',
      line: 2,
      reason: expect.stringContaining("the page's data has no function"),
    }),
  );
});

test('a shared name counts as a filter in the facts of a template', () => {
  const { filters } = createEngine({ shared: ['t'] }).analyze("{{'a' | t | u}}");
  expect(filters.map(({ isKnown }) => isKnown)).toEqual([true, false]);
});

test('a shared promise that a getter gives, and that nothing waits for, is handled', async () => {
  const data = {
    get user() {
      return Promise.reject(new Error('no database'));
    },
  };
  expect(
    await createEngine({ shared: ['user'] }).renderAsync(
      '{{await later}}',
      Object.assign(data, { later: setTimeout(5, 'a') }),
    ),
  ).toBe('a');
});

test('a shared filter where none can stand is to be called by its name', () => {
  const { warnings } = createEngine({ shared: ['t'] }).analyze("{{include 'a' {label: 'Mail' | t} }}");
  expect(warnings).toEqual([expect.objectContaining({ message: expect.stringMatching(/Write t\(value\)/) })]);
});

test('an engine that lacks a shared name of its views says so', () => {
  const views = viewsOf({ 'a.art': '{{token}}' }, { shared: ['token'] });
  createEngine({ views, minimize: false }).renderFile('a');
  expect(warn.mock.calls.join()).toMatch(/with the shared name token, which the engine's option shared lacks/);
});

describe('in debug mode', () => {
  function warningsOf(page, part, options) {
    const engine = createEngine({
      ...memory({ 'page.art': page, 'part.art': part }),
      debug: true,
      bail: false,
      onerror() {},
      ...options,
    });
    for (let count = 0; count < 2; count++) engine.renderFile('page', DATA);
    return warn.mock.calls.map(([, text]) => text);
  }
  const COMPONENT = "{{component './part' {} }}{{/component}}";

  test.each([
    [COMPONENT, '\n<input value="{{csrf}}">', /part\.art:2:15[^]*the page's data has 'csrf'.*\[unshared-name\]/],
    [COMPONENT, "{{t('a')}}", /has 't'/],
    ["{{defer './part' {} }}{{/defer}}", '{{@csrf}}', /has 'csrf'/],
  ])('%s is told once that %j lacks a name of the page', (page, part, message) => {
    expect(warningsOf(page, part)).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    [COMPONENT, '{{if csrf}}{{csrf}}{{/if}}{{t?.()}}{{unknown}}{{csrf || 1}}'],
    [COMPONENT, '{{csrf}}', { shared: ['csrf'] }],
    [COMPONENT, '{{/* @param {string} [csrf] */}}{{csrf}}'],
    [COMPONENT, '{{csrf}}', { warnings: { 'unshared-name': false } }],
    [COMPONENT, '{{/* onca-ignore unshared-name */}}{{csrf}}'],
    ["{{component './part' {csrf: undefined} }}{{/component}}", '{{csrf}}'],
    ["{{include './part' {} }}", '{{csrf}}'],
  ])('%s with %j gets no warning', (page, part, options) => {
    expect(warningsOf(page, part, options)).toEqual([]);
  });
});

describe('loadConfig', () => {
  const CONFIG = {
    'onca.config.cjs': "module.exports = { importsModule: './filters.cjs', imports: { a: 1 }, shared: ['user'] };",
  };

  test('gives the whole set-up, with the filters of importsModule', () => {
    const { options } = loadConfig(undefined, folder({ ...CONFIG, 'filters.cjs': 'exports.twice = (n) => n * 2;' }));
    expect([createEngine(options).render('{{a | twice}}'), options.shared]).toEqual(['2', ['user']]);
  });

  test('warns if that module cannot be loaded', () => {
    expect(loadConfig(undefined, folder(CONFIG)).options.imports).toEqual({ a: 1 });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('its filters are missing')]]);
  });
});
