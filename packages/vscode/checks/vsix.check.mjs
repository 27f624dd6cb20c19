// Unpacks the extension where it can reach nothing of the repository.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { startEditor } from '../../language-tools/test/client.js';
import { ORDER, SITE } from '../../language-tools/test/site.js';
import { folder } from '@onca/test-support/files.js';

function unpack() {
  const root = folder();
  execFileSync('unzip', ['-q', fileURLToPath(new URL('../../../tarballs/onca.vsix', import.meta.url)), '-d', root]);
  return join(root, 'extension');
}

test('the extension holds each file that its manifest names', () => {
  const extension = unpack();
  const { main, contributes } = JSON.parse(readFileSync(join(extension, 'package.json'), 'utf8'));
  const paths = [main, contributes.languages[0].configuration, contributes.grammars[0].path];
  expect(paths.filter((path) => !existsSync(join(extension, path)))).toEqual([]);
  const required = readFileSync(join(extension, main), 'utf8').matchAll(/require\(["`](.*?)["`]\)/g);
  const foreign = Array.from(required, ([, name]) => name).filter((name) => !process.getBuiltinModule(name));
  expect([...new Set(foreign)]).toEqual(['vscode']);
});

test('its server works by itself, with the libraries of TypeScript and a configuration', async () => {
  const root = folder({ ...SITE, 'onca.config.mjs': "export default { importsModule: './filters.mjs' };" });
  const editor = await startEditor(root, { server: join(unpack(), 'dist/server.js') });
  onTestFinished(() => editor.stop());
  expect(await editor.complete(`${ORDER}{{order.items.§}}`)).toContain('flatMap');
  expect(await editor.complete('<sec§')).toContain('section');
  await editor.type('page.art', `${ORDER}{{order | money 'EUR'}}`);
  await expect.poll(editor.findings, { timeout: 60_000 }).toEqual(['2:3-8 type']);
});
