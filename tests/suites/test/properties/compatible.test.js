import { createRequire } from 'node:module';
import { createEngine } from '@onca/node';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { outcomeOf } from '@onca/test-support/errors.js';
import { memory } from '@onca/test-support/files.js';
import { imports, sites } from '@onca/test-support/templates.js';

const old = createRequire(import.meta.url)('onca-1');

/** Whether a template that extends may run a block tag twice, which 1.5.6 got wrong. It errs on the side of yes. */
const repeatsBlock = (source) =>
  source.startsWith('{{extend') && /(?:each|for \(|forEach|function part)[^]*\{\{block/.test(source);

test('whatever onca 1.5.6 renders in debug mode, we render to the same bytes', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  let rendered = 0;
  await fc.assert(
    fc.asyncProperty(sites({ composes: false }), async ({ files, data }) => {
      fc.pre(!Object.values(files).some(repeatsBlock));
      const options = { ...memory(files), imports };
      const expected = await outcomeOf(() => old.compile({ ...options, filename: 'page', debug: true })(data()));
      fc.pre(!expected.error);
      rendered += expected.output.length;
      for (const debug of [true, false]) {
        expect(createEngine({ ...options, debug, minimize: false }).renderFile('page', data())).toBe(expected.output);
      }
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 3, maxSkipsPerRun: 2 },
  );
  expect(rendered).toBeGreaterThan(10_000);
});
