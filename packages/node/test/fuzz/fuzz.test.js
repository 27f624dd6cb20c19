import { expect, test } from 'vitest';
import { fuzz } from './fuzz.mjs';

test('mutated templates give the same page in every form, or a TemplateError with a place', async () => {
  const { faults, rendered, refused } = await fuzz({ seed: 2026, count: 2000 });
  expect(faults).toEqual([]);
  // Inputs that all fail at once would pass the rest.
  expect(Math.min(rendered, refused)).toBeGreaterThan(400);
});
