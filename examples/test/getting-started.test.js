import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { followPage } from '@onca/test-support/doc-steps.js';
import { folder } from '@onca/test-support/files.js';

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const [english, chinese] = ['', 'zh/'].map((language) =>
  readFileSync(inRepository(`docs/${language}getting-started.md`), 'utf8'),
);

test('the getting-started page works as it is written', async () => {
  const cwd = folder();
  symlinkSync(inRepository('examples/node_modules'), join(cwd, 'node_modules'), 'junction');
  expect(await followPage(english, cwd, () => inRepository('packages/onca/bin/onca.js'))).toBe(6);
});

test('the Chinese page has the same files and commands', () => {
  const steps = /(?:^`.+`:\n\n)?^```[^]*?^```/gm;
  expect(chinese.match(steps)).toEqual(english.match(steps));
});
