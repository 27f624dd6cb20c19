import { test } from 'vitest';

/** For a test that takes seconds. It runs where SLOW is set, as in .ci/run, so that `npm test` stays short. */
export const slowTest = test.runIf(process.env.SLOW);
