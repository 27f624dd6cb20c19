// The other property tests compare one form with another, and so miss what all of them get wrong.
import { createEngine } from '@onca/node';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLOCK_NAMES, composedSites, sourceOf } from '@onca/test-support/composed-sites.js';
import { renderPlainly } from '@onca/test-support/composition-reference.js';
import { memory } from '@onca/test-support/files.js';

const items = [1, 2];
const data = () => ({ items, shared: { count: 0 } });

function forEachSite(check) {
  const withSources = composedSites.map((site) => {
    const files = Object.fromEntries(Object.entries(site).map(([name, tree]) => [`${name}.art`, sourceOf(tree)]));
    // A copy has no node twice, which `once` relies on. A failure shows only the sources.
    return Object.defineProperty(files, 'site', { value: JSON.parse(JSON.stringify(site)) });
  });
  return fc.assert(
    fc.asyncProperty(withSources, async (files) => {
      const expected = renderPlainly(files.site, items);
      fc.pre(expected !== undefined);
      await check(createEngine({ ...memory(files), debug: false, minimize: false }), expected);
    }),
  );
}

test('a page is what the reference gives, in every form', () =>
  forEachSite(async (engine, { page }) => {
    expect(engine.renderFile('page', data())).toBe(page);
    expect(await engine.renderFileAsync('page', data())).toBe(page);
    expect(String(engine.renderFileToBuffer('page', data()))).toBe(page);
  }));

test('a fragment is its part of the page that the reference gives', async () => {
  let compared = 0;
  await forEachSite((engine, { fragment }) => {
    const shown = BLOCK_NAMES.filter((name) => fragment(name) !== '');
    for (const name of shown) expect(engine.renderFile(`page#${name}`, data()), name).toBe(fragment(name));
    if (shown.length > 1) expect(engine.renderFile(`page#${shown.join()}`, data())).toBe(shown.map(fragment).join(''));
    compared += shown.length;
  });
  expect(compared).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 2);
});
