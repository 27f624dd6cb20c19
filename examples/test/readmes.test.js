// A package's README stands alone on a registry page. Its example is run in a project that has the built packages.
import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { followPage } from '@onca/test-support/doc-steps.js';
import { folder } from '@onca/test-support/files.js';

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const read = (path) => readFileSync(inRepository(path), 'utf8');
const PACKAGES = readdirSync(inRepository('packages')).map((place) => ({
  place: `packages/${place}`,
  manifest: JSON.parse(read(`packages/${place}/package.json`)),
}));
const OTHERS = ['express', 'koa', 'fastify', '@nestjs/core', 'esbuild'];

/** The command, with no failing status, since an example may show what it finds. */
const ONCA = `const { spawnSync } = require('node:child_process');
  const command = [${JSON.stringify(inRepository('packages/onca/bin/onca.js'))}, ...process.argv.slice(2)];
  spawnSync(process.execPath, command, { stdio: 'inherit' });`;

function projectWithEverything() {
  const cwd = folder({ 'onca.cjs': ONCA });
  const links = [
    ...PACKAGES.map(({ place, manifest }) => [manifest.name, place]),
    ...OTHERS.map((name) => [name, `examples/node_modules/${name}`]),
  ];
  for (const [name, place] of links) {
    const link = join(cwd, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(inRepository(place)), link, 'junction');
  }
  return cwd;
}

describe.each(PACKAGES)('$place', ({ place, manifest }) => {
  const text = read(`${place}/README.md`);

  test('it has its sections, and no relative link', () => {
    expect(text.match(/(?<=^## ).*/gm)).toEqual(['Install', 'Example', 'Dependencies', 'More']);
    expect(text).not.toMatch(/\]\((?!https:)/);
  });

  test('the pages that it names exist', () => {
    for (const page of text.match(/docs\/[\w-]+\.md/g)) expect(() => read(page)).not.toThrow();
  });

  test.skipIf(manifest.private)('its example prints what it says', async () => {
    expect(await followPage(text, projectWithEverything(), () => 'onca.cjs')).toBe(1);
  });
});
