import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { followPage } from '@onca/test-support/doc-steps.js';
import { write } from '@onca/test-support/files.js';
import { install, REPOSITORY, STANDALONE } from './project.js';

const PACKAGES = {
  express: '5',
  i18next: '25',
  'i18next-parser': '9',
  nodemailer: '10',
  hono: '4',
  '@11ty/eleventy': '3',
  webpack: '5',
  'webpack-cli': '6',
  'html-webpack-plugin': '5',
  '@nestjs-modules/mailer': '2',
  '@nestjs/common': '11',
  '@nestjs/core': '11',
  rxjs: '7',
  'reflect-metadata': '0.2',
};

test('each recipe works as it is written, after the recommended install', async () => {
  const { root, npx } = await install({ dependencies: { onca: `file:${STANDALONE}`, ...PACKAGES } });
  const page = readFileSync(join(REPOSITORY, 'docs/recipes.md'), 'utf8');
  expect(await followPage(page, root, (name) => join(root, 'node_modules/.bin', name))).toBe(7);

  write(root, {
    'texts/a.art': "{{'basket' | t}}{{t('cups')}}",
    'onca.config.mjs': "export default { shared: ['t'] };",
  });
  await npx('onca', 'compile', 'texts', '--out', 'out');
  await npx('i18next', 'out/**/*.mjs');
  expect(Object.keys(JSON.parse(readFileSync(join(root, 'locales/en/translation.json'), 'utf8')))).toEqual([
    'basket',
    'cups',
  ]);
});
