import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from './fuzz.mjs';

test('mutated templates give the same page in every form, or a TemplateError with a place', async () => {
  const { seed, numRuns } = fc.readConfigureGlobal();
  const count = numRuns * 5;
  const { faults, rendered, refused } = await fuzz({ seed, count });
  expect(faults).toEqual([]);
  // Inputs that all fail at once would pass the rest.
  expect(Math.min(rendered, refused)).toBeGreaterThan(count / 5);
});
