/* global document, template, window */
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { features } from '../../suites/test/language/cases.mjs';
import { serveFiles, useChromium } from './chromium.js';

const require = createRequire(import.meta.url);
const openTab = useChromium();
const LIBRARY = { '/template-web.js': readFileSync(require.resolve('onca/lib/template-web.js'), 'utf8') };
const SCRIPT = '<script src="/template-web.js"></script>';

async function open(html, files, headers) {
  const tab = await openTab();
  await tab.goto(await serveFiles({ ...LIBRARY, ...files, '/': html }, headers));
  return tab;
}

describe('the language cases', () => {
  const folder = new URL('../../suites/test/language/', import.meta.url);
  const modules = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.mjs'))
    .map((path) => [`/${path.replaceAll('\\', '/')}`, readFileSync(new URL(path, folder), 'utf8')]);

  /** In the browser. Each file of a case becomes an element, and the names that are paths are mapped to ids. */
  async function renderAll([feature, method]) {
    const { features } = await window.loading;
    const resolveFilename = (name, { filename }) =>
      new URL(
        name.replace(/(\.art)?$/, '.art').replace('#', '%23'),
        `file:///${name.startsWith('.') ? (filename ?? '') : ''}`,
      ).pathname.slice(1);
    const outcomes = [];
    for (const { source, data, files = {}, imports, options } of new Map(features).get(feature)) {
      const elementOf = ([id, text]) =>
        Object.assign(document.createElement('script'), { id, text, type: 'text/html' });
      document.body.replaceChildren(...Object.entries(files).map(elementOf));
      template.defaults.caches.reset();
      try {
        outcomes.push(await template[method](source, data(), { resolveFilename, imports, ...options }));
      } catch (error) {
        outcomes.push({ ...error, message: error.message, isOurs: error instanceof template.TemplateError });
      }
    }
    return outcomes;
  }

  test.each(features)('%s', async (feature, cases) => {
    const tab = await open(
      `${SCRIPT}<script>window.loading = import('/cases.mjs')</script><body>`,
      Object.fromEntries(modules),
    );
    for (const method of ['render', 'renderAsync']) {
      const outcomes = await tab.evaluate(renderAll, [feature, method]);
      cases.forEach(({ source, expected, isAboutFiles }, index) => {
        if (isAboutFiles) return;
        if (typeof expected === 'string') return expect(outcomes[index], source).toBe(expected);
        const { has = [], lacks = [], says = /Error: /, ...place } = expected;
        for (const text of has) expect(outcomes[index], source).toContain(text);
        for (const text of lacks) expect(outcomes[index], source).not.toContain(text);
        if (has.length + lacks.length > 0) return;
        expect(outcomes[index], source).toMatchObject({ ...place, isOurs: true, message: expect.stringMatching(says) });
      });
    }
  });
});

test('templates are elements, which name each other by id', async () => {
  const tab = await open(`${SCRIPT}
    <script type="text/html" id="base">[{{block 'a'}}{{/block}}]</script>
    <script type="text/html" id="page">{{extend 'base'}}{{block 'a'}}{{include 'area'}}{{include name}}{{/block}}</script>
    <textarea id="area"><b><%= x %></b></textarea>`);
  const pages = await tab.evaluate(async () => {
    const data = { x: '<', name: 'given' };
    return [
      template('given', '!{{x}}')(data),
      template('page', data),
      template('area')(data),
      await template.renderFileAsync('area', { x: Promise.resolve(1) }),
    ];
  });
  expect(pages).toEqual(['!&#60;', '[<b>&#60;</b>!&#60;]', '<b>&#60;</b>', '<b>1</b>']);
});

test("imports, the window's globals and changed delimiters work", async () => {
  const tab = await open(`<title>T</title>${SCRIPT}`);
  const page = await tab.evaluate(() => {
    Object.assign(template.defaults.imports, { twice: (n) => n * 2, name: 'import', location: 'here' });
    const [, standard] = template.defaults.rules;
    standard.test = new RegExp(standard.test.source.replace('{{', '\\[\\[').replace('}}', '\\]\\]'));
    return template.compile(
      "{{a}}[[2 | twice]] [[name]] [[location]] [[$imports.document.title]] [['a' | btoa]] [[if 1 | open]]y[[/if]]",
    )();
  });
  expect(page).toBe('{{a}}4 import here T YQ== y');
});

test('a missing id is named', async () => {
  const tab = await open(SCRIPT);
  await expect(tab.evaluate(() => template('gone', {}))).rejects.toThrow("no element of the page has the id 'gone'");
});

test('a Content-Security-Policy that forbids eval gets an error that points to precompiling', async () => {
  const app = "try { template.render('{{1}}') } catch ({ code, message }) { window.failure = { code, message } }";
  const tab = await open(
    `${SCRIPT}<script src="/app.js"></script>`,
    { '/app.js': app },
    { 'content-security-policy': "script-src 'self'" },
  );
  expect(await tab.evaluate(() => window.failure)).toEqual({
    code: 'no-eval',
    message: expect.stringMatching(/Content-Security-Policy.*onca compile/),
  });
});

test('it loads by AMD, and then sets no global', async () => {
  const loader = readFileSync(require.resolve('requirejs/require.js'), 'utf8');
  const tab = await open('<script src="/require.js"></script>', { '/require.js': loader });
  const load = () =>
    new Promise((resolve) =>
      window.require(['template-web'], (loaded) => resolve(loaded.render('{{1}}') + typeof template)),
    );
  expect(await tab.evaluate(load)).toBe('1undefined');
});

test('a bundler gets the same engine by import and by require', async () => {
  const contents = `import template, { render } from 'onca';
    document.title = [template === require('onca'), render('{{1}}'), template('t', {})].join();`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const { outputFiles } = await build({ stdin, bundle: true, write: false });
  const tab = await open('<div id="t">{{2}}</div><script src="/app.js"></script>', { '/app.js': outputFiles[0].text });
  expect(await tab.title()).toBe('true,1,2');
});

test('the example page renders what is typed', async () => {
  const tab = await openTab();
  await tab.goto(new URL('../../../examples/browser/index.html', import.meta.url).href);
  expect(await tab.locator('li').allInnerTexts()).toEqual(['Nothing yet.']);
  await tab.getByLabel('Tea').fill('green <b>');
  await tab.getByRole('button').click();
  expect(await tab.locator('li').allInnerTexts()).toEqual(['Green <b>']);
});
