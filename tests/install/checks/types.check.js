import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startEditor } from '../../../packages/language-tools/test/client.js';
import { installWith, MANAGERS } from './managers.js';
import { CORE, install, LANGUAGE_TOOLS, packed, STANDALONE, UNPLUGIN } from './project.js';

const FILES = {
  'model.ts': 'export interface User { name: string }',
  'views/user.art': "{{/* @import { User } from '../model' @param {User} user */}}\n{{user.nme}}",
};
const FINDING = /user\.art:2:8 error: Property 'nme'[^]*1 error/;

test.each([
  ['their standalone tarball', { '@onca/language-tools': `file:${LANGUAGE_TOOLS}` }],
  ['the scoped packages', { ...CORE, ...packed('language-tools') }],
])('the language tools work from %s, in a project with no TypeScript', async (_, tools) => {
  const { root, npx } = await install({ dependencies: { onca: `file:${STANDALONE}`, ...tools } }, FILES);
  await expect(npx('onca', 'check', 'views', '--types')).rejects.toThrow(FINDING);

  const editor = await startEditor(root, { server: join(root, 'node_modules/.bin/onca-language-server') });
  onTestFinished(() => editor.stop());
  expect(await editor.complete(FILES['views/user.art'].replace('nme', '§'), 'views/user.art')).toEqual(['name']);
});

test.each(Object.keys(MANAGERS))('under %s, each tool is one tarball, and needs no overrides', async (manager) => {
  const devDependencies = {
    '@onca/language-tools': `file:${LANGUAGE_TOOLS}`,
    '@onca/unplugin': `file:${UNPLUGIN}`,
    rollup: '4',
  };
  const { node, npx } = await installWith(
    manager,
    { dependencies: { onca: `file:${STANDALONE}` }, devDependencies },
    {
      ...FILES,
      'onca.config.ts': 'const escape: boolean = false;\nexport default { escape };',
      'main.js':
        "import page from './views/part.art';\nimport raw from './raw.art';\nconsole.log(page().trim(), raw());",
      'raw.art': "{{'<'}}",
      'rollup.config.mjs': `import onca from '@onca/unplugin/rollup';
        export default { input: 'main.js', output: { file: 'out.mjs' }, plugins: [onca()] };`,
    },
  );
  await expect(npx('onca', 'check', 'views', '--types')).rejects.toThrow(FINDING);
  await npx('rollup', '-c');
  expect(await node('out.mjs')).toBe('<hr> <');
});
