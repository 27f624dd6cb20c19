// ESLint refuses circles among imports of values. This does the same for types, so that the files can be read in order.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));
const importsOf = (file) =>
  Array.from(readFileSync(join(SOURCE, file), 'utf8').matchAll(/from '(\.[^']+)\.js'/g), ([, path]) =>
    relative(SOURCE, join(SOURCE, dirname(file), `${path}.ts`)),
  );
const files = readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'));
const imports = new Map(files.map((file) => [file, importsOf(file)]));

test('the files import in one direction', () => {
  const left = new Set(files);
  for (let before; before !== left.size;) {
    before = left.size;
    for (const file of left) if (!imports.get(file).some((other) => left.has(other))) left.delete(file);
  }
  expect([...left]).toEqual([]);
});

test('only the entry and the loading of modules reach what older formats need', () => {
  const isLegacy = (file) => file.startsWith('legacy');
  const reaching = files.filter((file) => !isLegacy(file) && imports.get(file).some(isLegacy));
  expect(reaching.sort()).toEqual(['index.ts', join('module', 'linker.ts')]);
});
