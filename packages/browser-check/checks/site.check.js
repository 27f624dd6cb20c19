// The built site. `npm run test:browser` builds it first. With SCREENSHOTS set to a folder, it saves pictures there.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { listen, useChromium } from './chromium.js';

const DIST = fileURLToPath(new URL('../../../docs/.vitepress/dist', import.meta.url));
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const openTab = useChromium();
const eventually = (read) => expect.poll(read, { timeout: 15_000 });

async function visit(path, viewport = { width: 1280, height: 800 }) {
  const origin = await listen(({ url }, response) => {
    const file = join(DIST, new URL(url, 'http://a').pathname);
    if (!existsSync(file) || !extname(file)) return response.writeHead(404).end();
    response.setHeader('Content-Type', TYPES[extname(file)] ?? 'application/octet-stream').end(readFileSync(file));
  });
  const tab = await openTab({ viewport });
  const problems = [];
  tab.on('pageerror', (error) => problems.push(error.message));
  tab.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  tab.on(
    'request',
    (request) => /^https?:/.test(request.url()) && !request.url().startsWith(origin) && problems.push(request.url()),
  );
  await tab.goto(`${origin}/${path}`);
  const picture = (name) =>
    process.env.SCREENSHOTS && tab.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
  return { tab, origin, problems, picture };
}

const pageOf = (tab) => tab.frameLocator('iframe[title=Page]').locator('body').innerText();

test('every page loads with no error, asks no other host, and fits a narrow screen', { timeout: 120_000 }, async () => {
  const { tab, origin, problems } = await visit('index.html', { width: 390, height: 800 });
  const pages = readdirSync(DIST, { recursive: true }).filter((file) => file.endsWith('.html') && file !== '404.html');
  expect(pages.length).toBeGreaterThan(25);
  for (const page of pages) {
    await tab.goto(`${origin}/${page}`, { waitUntil: 'networkidle' });
    expect
      .soft([await tab.locator('.vp-doc h1').count(), await tab.evaluate('document.documentElement.scrollWidth')], page)
      .toEqual([1, 390]);
  }
  expect(problems).toEqual([]);
});

test('templates are coloured by our grammar, and search finds an option', async () => {
  const { tab, picture } = await visit('syntax.html');
  expect(await tab.locator('.language-onca span[style]').allInnerTexts()).toContain('each');
  await picture('tags');
  await tab.getByRole('button', { name: 'Search' }).click();
  await tab.locator('#localsearch-input').fill('trimBlocks');
  await eventually(() => tab.locator('.results a').first().getAttribute('href')).toBe('/options.html#trimblocks');
});

test('the playground renders, shows an error at its tag, and survives an endless loop', async () => {
  const { tab, picture } = await visit('playground.html');
  await eventually(() => pageOf(tab)).toContain('Sencha: 3 left');
  await picture('playground');
  const type = (source) => tab.getByLabel('Template 1', { exact: true }).fill(source);
  const error = () => tab.getByRole('alert').innerText();
  await type('a\n {{user.name}}');
  await eventually(error).toMatch(/^page:2:2[^]*reading 'name'/);
  await picture('error');
  await type('<% for (;;) {} %>');
  await eventually(error).toContain('endless loop');
  await type('<i>{{title}}</i>');
  await eventually(() => pageOf(tab)).toBe('Leaf & Cup');

  await tab.reload();
  await tab.getByRole('button', { name: 'HTML' }).click();
  await eventually(() => tab.locator('.playground pre').innerText()).toBe('<i>Leaf &#38; Cup</i>');
  await tab.getByRole('button', { name: 'Code' }).click();
  expect(await tab.locator('.playground pre').innerText()).toContain('$$render');
});

test('each example works, on a narrow screen too', async () => {
  const { tab, picture } = await visit('playground.html', { width: 390, height: 1100 });
  for (const [name, text] of [
    ['A layout and a component', 'Pay'],
    ['Escaping by context', '</script><b>'],
  ]) {
    await tab.getByLabel('Example').selectOption(name);
    await eventually(() => pageOf(tab)).toContain(text);
  }
  await picture('narrow');
  await tab.getByLabel('Example').selectOption('An error');
  await eventually(() => tab.getByRole('alert').innerText()).toContain('page:2:4');
});

test("a link's code has neither the site's origin nor its network", async () => {
  const source =
    '{{$imports.origin}} {{typeof $imports.document}} {{await $imports.fetch(url).then(() => "reached", () => "refused")}}';
  const asked = [];
  const other = await listen(({ url }, response) => (asked.push(url), response.end()));
  const state = { templates: [{ name: 'page', source: `${source}<img src="{{url}}">` }], data: `{ url: '${other}' }` };
  const { tab } = await visit(`playground.html#state=${encodeURIComponent(JSON.stringify(state))}`);
  await eventually(() => pageOf(tab)).toBe('null undefined refused');
  expect(asked).toEqual([]);

  const pasted = { templates: [{ name: 'page', source: '{{1 + 1}} links' }], data: '' };
  await tab.evaluate(`location.hash = ${JSON.stringify(`state=${encodeURIComponent(JSON.stringify(pasted))}`)}`);
  await eventually(() => pageOf(tab)).toBe('2 links');

  const damaged = await visit('playground.html#state=%7B');
  await eventually(() => damaged.tab.getByRole('status').innerText()).toContain('damaged');
});
