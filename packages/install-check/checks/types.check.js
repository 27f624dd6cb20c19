import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startEditor } from '../../language-tools/test/client.js';
import { CORE, install, packed, STANDALONE } from './project.js';

const FILES = {
  'model.ts': 'export interface User { name: string }',
  'views/user.art': "{{/* @import { User } from '../model' @param {User} user */}}\n{{user.nme}}",
};

test.each([
  ['TypeScript 7', { typescript: '7' }],
  ['no TypeScript', {}],
])('the language tools work beside the standalone umbrella, in a project with %s', async (_, own) => {
  const dependencies = { onca: `file:${STANDALONE}`, ...CORE, ...packed('language-tools'), ...own };
  const { root, npx } = await install({ dependencies }, FILES);
  if (own.typescript)
    expect(readFileSync(join(root, 'node_modules/typescript/package.json'), 'utf8')).toMatch(/"version": "7\./);
  await expect(npx('onca', 'check', 'views', '--types')).rejects.toThrow(
    /user\.art:2:8 error: Property 'nme'[^]*1 error/,
  );

  const editor = await startEditor(root, { server: join(root, 'node_modules/.bin/onca-language-server') });
  onTestFinished(() => editor.stop());
  expect(await editor.complete(FILES['views/user.art'].replace('nme', '§'), 'views/user.art')).toEqual(['name']);
});
