import { TAGS } from '@onca/parser/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from './fuzz.mjs';
import { WHOLE_TAGS } from './mutate.mjs';

test.each([...TAGS])('the mutations know the tag %s', (keyword, { body }) => {
  expect(WHOLE_TAGS).toContainEqual(expect.stringMatching(`^\\{\\{${keyword}\\b`));
  expect(WHOLE_TAGS.includes(`{{/${keyword}}}`)).toBe(body !== undefined);
});

test('mutated templates give the same page in every form, or a TemplateError with a place', async () => {
  const { seed, numRuns } = fc.readConfigureGlobal();
  const count = numRuns * 5;
  const { faults, rendered, refused } = await fuzz({ seed, count });
  expect(faults).toEqual([]);
  // Inputs that all fail at once would pass the rest.
  expect(Math.min(rendered, refused)).toBeGreaterThan(count / 5);
});
