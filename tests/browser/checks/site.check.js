import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DIST, eventually, visit } from './site.js';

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

test.each(['转义', '渲染', '压缩'])('search finds %s within a Chinese sentence', async (word) => {
  const { tab } = await visit('syntax.html');
  await tab.getByRole('button', { name: 'Search' }).click();
  await tab.locator('#localsearch-input').fill(word);
  await eventually(() => tab.locator('.results a').first().getAttribute('href')).toMatch(/^\/zh\//);
});

test('each page says its language, also after a link within the site', async () => {
  const { tab } = await visit('zh/migrating.html');
  const language = () => tab.locator('html').getAttribute('lang');
  await tab.waitForLoadState('networkidle');
  expect(await language()).toBe('zh-CN');
  await tab.getByRole('link', { name: 'Reference' }).first().click();
  await eventually(language).toBe('en-US');
  await tab.getByRole('link', { name: '中文' }).first().click();
  await eventually(language).toBe('zh-CN');
});
