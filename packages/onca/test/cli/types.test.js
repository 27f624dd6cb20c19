import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { slowTest } from '@onca/test-support/slow.js';
import { node, onca, project } from '@onca/test-support/processes.js';

/** The files that docs/types.md shows, and what it says the command prints. */
const PAGE = readFileSync(new URL('../../../../docs/types.md', import.meta.url), 'utf8');
const FILES = Object.fromEntries(
  Array.from(PAGE.matchAll(/^`(.+)`:\n\n```\w+\n([^]*?)^```/gm), (found) => found.slice(1)),
);

const withTools = (files) => project(files, 'language-tools');

const placesIn = ({ stdout }) => stdout.match(/^\S+:\d+:\d+ \w+/gm) ?? [];

test('--types prints what the docs show', () => {
  const { status, stdout } = onca(withTools(FILES), ['check', 'views', '--types']);
  expect([status, stdout.match(/^views.*/gm)]).toEqual([1, PAGE.match(/^views\/order\.art:.*/gm)]);
});

slowTest('each template is under its nearest tsconfig.json, with the other findings in their order', () => {
  const page = "{{/* @param {string[]} list @param {Own} own */}}\n{{list[0].length}}{{include './none'}}{{own.b}}";
  const root = withTools({
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "noUnusedLocals": true, "aLaterOption": 1 } }',
    'own.d.ts': 'interface Own { a: string }',
    'a.art': page,
    'stricter/tsconfig.json':
      '{ "extends": "../tsconfig.json", "compilerOptions": { "noUncheckedIndexedAccess": true }, "include": ["../*.ts"] }',
    'stricter/b.art': page,
    'broken.art': '{{/* @param {string} a */}}{{if a}}',
  });
  expect(placesIn(onca(root, ['check', '.', '--types']))).toEqual([
    'a.art:2:19 error',
    'a.art:2:45 error',
    'broken.art:1:28 error',
    'stricter/b.art:2:3 error',
    'stricter/b.art:2:19 error',
    'stricter/b.art:2:45 error',
  ]);
});

slowTest('filters take their types from the configuration, and from a declaration beside their module', () => {
  const root = withTools({
    'onca.config.mjs':
      "export default { importsModule: './more.cjs', imports: {\n/** @param {string} text */\nup: (text) => text } };",
    'more.cjs': 'exports.half = (n) => n / 2;',
    'more.d.cts': 'export function half(n: number): number;',
    'a.art': "{{'a' | up}}{{1 | half}}\n{{1 | up}}\n{{'a' | half}}",
  });
  expect(placesIn(onca(root, ['check', '.', '--types']))).toEqual(['a.art:2:3 error', 'a.art:3:3 error']);
});

test('a tsconfig.json that cannot be read, and missing tools, are wrong calls that say what to do', () => {
  const check = (root) => onca(root, ['check', '.', '--types']);
  expect(check(withTools({ ...FILES, 'tsconfig.json': '{ "extends": "./none.json" }' }))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/tsconfig\.json cannot be used: .*none\.json/),
  });
  expect(check(folder(FILES))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('npm install --save-dev @onca/language-tools'),
  });
});

slowTest.each([
  ['esm', 'mjs', 'mts'],
  ['cjs', 'cjs', 'cts'],
])('the declarations of %s modules carry the declared type', (format, js, ts) => {
  const root = folder({
    ...FILES,
    'types/index.ts': 'export interface Whole { a: number }',
    'views/deep/whole.art': "<%# @data {import('../../types').Whole} %>{{a}}",
    'views/optional.art': '{{/* @param {string} [a] */}}',
    'views/plain.art': '{{a}}',
    [`main.${ts}`]: `${['order', 'deep/whole', 'optional', 'plain'].map((name) => `import ${name.replace('deep/', '')} from './out/${name}.${js}';`).join('')}
      order({ order: { id: 1, items: [] } }); whole({ a: 1 }); optional(); plain({ any: 1 }); plain();
      order({ order: { id: 1, items: [] }, titel: '' });
      order({ order: { id: '1', items: [] } });
      order.fragment('a')({});
      whole({ a: '' });
      whole();`,
  });
  expect(onca(root, ['compile', 'views', '--out', 'out', '--format', format]).status).toBe(0);
  const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
  const { stdout } = node([tsc, '--noEmit', '--module', 'nodenext', '--lib', 'es2022', `main.${ts}`], { cwd: root });
  expect(stdout.match(/^\S+\(\d+/gm)).toEqual([3, 4, 5, 6, 7].map((line) => `main.${ts}(${line}`));
  expect(stdout).toContain("Did you mean to write 'title'?");
});
