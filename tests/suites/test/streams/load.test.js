import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { slowTest } from '@onca/test-support/slow.js';
import { node } from '@onca/test-support/processes.js';

slowTest("over 3,000 streams, memory stays level and no response holds another's bytes", () => {
  const { stdout, stderr } = node(['--expose-gc', fileURLToPath(new URL('load.mjs', import.meta.url))]);
  expect(stderr).toBe('');
  const { seen, growth } = JSON.parse(stdout);
  expect(seen).toEqual({
    'whole: 3 rows': 600,
    'slow reader: 2000 rows': 600,
    'caught: catch': 600,
    'broken: no end': 600,
    'left: 0 rows': 600,
  });
  // The data of those that were left would be 36 MB.
  expect(growth).toBeLessThan(3_000_000);
});
