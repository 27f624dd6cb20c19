import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, run, STANDALONE, TARBALLS } from './project.js';

const tool = (...args) => run(join(REPOSITORY, 'tests/install'), 'npx', ['--no', '--', ...args]);

// On purpose: `require('onca')` in a bundle for browsers must give the function, as art-template did, and `module` is
// the condition that every bundler sets and Jest does not. An ES module there would give a namespace.
const SCRIPT_FOR_BUNDLERS = 'pkg.exports["."].browser.module should be ESM, but the code is written in CJS.';

async function complaintsOfPublint(path) {
  const report = await tool('publint', 'run', path, '--strict', '--level', 'warning').catch(({ message }) => message);
  expect(report).toMatch(/All good|^1\. /m);
  return (report.match(/(?<=^\d+\. ).*/gm) ?? []).filter((complaint) => complaint !== SCRIPT_FOR_BUNDLERS);
}

test('there are thirteen packages', () => expect(TARBALLS).toHaveLength(13));

test.each([...TARBALLS, STANDALONE].map((path) => [basename(path), path]))(
  '%s is clean, with a README and a licence',
  async (_, path) => {
    expect(await complaintsOfPublint(path)).toEqual([]);
    expect(await tool('attw', path, '--no-definitely-typed', '--no-color')).toContain('No problems found');
    expect(await run(REPOSITORY, 'tar', ['tf', path])).toMatch(/^(?=[^]*package\/README\.md)(?=[^]*package\/LICENSE)/);
  },
);
