import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, run, TARBALLS } from './project.js';

const tool = (...args) => run(join(REPOSITORY, 'packages/install-check'), 'npx', ['--no', '--', ...args]);

test('there are nine packages', () => expect(TARBALLS).toHaveLength(9));

test.each(TARBALLS.map((path) => [basename(path), path]))(
  '%s is clean, with a README and a licence',
  async (_, path) => {
    expect(await tool('publint', 'run', path, '--strict', '--level', 'warning')).toContain('All good');
    expect(await tool('attw', path, '--no-definitely-typed', '--no-color')).toContain('No problems found');
    expect(await run(REPOSITORY, 'tar', ['tf', path])).toMatch(/^(?=[^]*package\/README\.md)(?=[^]*package\/LICENSE)/);
  },
);

test('the root package, which a git install gives, mirrors the umbrella', () => {
  const read = (path) =>
    JSON.parse(readFileSync(join(REPOSITORY, path, 'package.json'), 'utf8').replaceAll('./bundle/onca/', './'));
  const { version, main, types, exports, typesVersions, bin } = read('packages/onca');
  const ranges = ['parser', 'compiler', 'node'].flatMap((name) =>
    Object.entries(read(`packages/${name}`).dependencies),
  );
  const dependencies = Object.fromEntries(ranges.filter(([name]) => !name.startsWith('@onca/')));
  expect(read('.')).toMatchObject({ version, main, types, exports, typesVersions, bin, dependencies });
});
