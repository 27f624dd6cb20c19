// The engine against a plain reference. The other property tests compare one form with another, and so miss what all
// of them get wrong. These render in a thread, which runs the engine's build: rebuild after changing its source.
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { BLOCK_NAMES, composedSites, streamedSites } from '@onca/test-support/composed-sites.js';
import { filesOf, PLANNED_FAILURE } from '@onca/test-support/composed-source.js';
import { renderPlainly, streamPlainly } from '@onca/test-support/composition-reference.js';
import { endThread, Freeze, renderInThread } from './composition-thread.js';

const ITEMS = [1, 2];
const WHOLE_FORMS = ['string', 'async', 'bytes', 'asyncBytes'];
const FAILS = { error: expect.stringMatching(PLANNED_FAILURE) };
const { numRuns } = fc.readConfigureGlobal();

/** Each freeze costs the whole time limit, so a site that freezes is only shrunk until this many have been seen. */
const MAX_FREEZES = 3;

afterEach(endThread);

/** `check` gets a site, and a function that renders names in forms and gives `{ form, name, outcome }` for each. */
function forEachSite(sites, check) {
  let freezes = 0;
  const printed = (site) => Object.entries(filesOf(site)).map(([name, source]) => `\n${name}: ${source}`);
  const withSources = sites.map((site) => ({ site, [fc.toStringMethod]: () => `${printed(site).join('')}\n` }));
  return fc.assert(
    fc.asyncProperty(withSources, async ({ site }) => {
      if (freezes === MAX_FREEZES) return;
      await check(site, async (names, forms) => {
        const renders = names.flatMap((name) => forms.map((form) => ({ form, name })));
        const outcomes = await renderInThread(filesOf(site), ITEMS, renders).catch((error) => {
          if (error instanceof Freeze) freezes++;
          throw error;
        });
        return renders.map((render, index) => ({ ...render, outcome: outcomes[index] }));
      });
    }),
  );
}

test('a page is what the reference gives, in every form', () =>
  forEachSite(composedSites, async (site, render) => {
    const expected = renderPlainly(site, ITEMS);
    fc.pre(expected?.doubts.size === 0);
    for (const { form, outcome } of await render(['page'], WHOLE_FORMS))
      expect(outcome, form).toEqual(expected.fails ? FAILS : { text: expected.page });
  }));

test('a fragment is its part of the page that the reference gives, in every form', () =>
  forEachSite(composedSites, async (site, render) => {
    const expected = renderPlainly(site, ITEMS);
    fc.pre(expected?.doubts.size === 0 && !expected.fails && expected.fragmentDoubts.size === 0);
    const shown = BLOCK_NAMES.filter((name) => expected.fragment(name) !== '');
    fc.pre(shown.length > 0);
    const lists = [...shown.map((name) => [name]), shown];
    const texts = new Map(lists.map((list) => [`page#${list.join()}`, list.map(expected.fragment).join('')]));
    for (const { form, name, outcome } of await render([...texts.keys()], WHOLE_FORMS))
      expect(outcome, `${name}, ${form}`).toEqual({ text: texts.get(name) });
  }));

test('a stream without placeholders is what the reference gives, with each push in its place', async () => {
  let withLatePushes = 0;
  await forEachSite(streamedSites, async (site, render) => {
    const expected = streamPlainly(site, ITEMS);
    fc.pre(expected?.doubts.size === 0);
    if (expected.latePushes > 0) withLatePushes++;
    const [{ outcome }] = await render(['page'], ['streamInPlace']);
    expect(outcome).toEqual({ text: expected.text });
  });
  expect(withLatePushes).toBeGreaterThan(numRuns / 10);
});

test.each([
  ['of any kind', composedSites],
  ['with sections in its blocks', streamedSites],
])('a site %s ends in time, in a stream too, and fails only where a template does', (_, sites) =>
  forEachSite(sites, async (site, render) => {
    const expected = renderPlainly(site, ITEMS);
    fc.pre(expected !== undefined);
    const fragments = BLOCK_NAMES.filter((name) => expected.fragment?.(name)).map((name) => `page#${name}`);
    const names = ['page', ...fragments.slice(0, 1)];
    for (const { form, name, outcome } of await render(names, [...WHOLE_FORMS, 'stream', 'streamInPlace']))
      expect(outcome, `${name}, ${form}`).toEqual('error' in outcome ? FAILS : { text: expect.any(String) });
  }),
);
