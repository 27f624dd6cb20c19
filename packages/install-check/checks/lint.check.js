import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, run, STANDALONE, TARBALLS } from './project.js';

const tool = (...args) => run(join(REPOSITORY, 'packages/install-check'), 'npx', ['--no', '--', ...args]);

test('there are thirteen packages', () => expect(TARBALLS).toHaveLength(13));

test.each([...TARBALLS, STANDALONE].map((path) => [basename(path), path]))(
  '%s is clean, with a README and a licence',
  async (_, path) => {
    expect(await tool('publint', 'run', path, '--strict', '--level', 'warning')).toContain('All good');
    expect(await tool('attw', path, '--no-definitely-typed', '--no-color')).toContain('No problems found');
    expect(await run(REPOSITORY, 'tar', ['tf', path])).toMatch(/^(?=[^]*package\/README\.md)(?=[^]*package\/LICENSE)/);
  },
);
