import { join } from 'node:path';
import { checkTypes } from '@onca/language-tools';
import { createEngine } from '@onca/node';
import { Project } from '@onca/node/internal';
import { expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { slowTest } from '@onca/test-support/slow.js';
import { Tsconfigs } from '../src/check/tsconfig.js';

const json = (compilerOptions, more) => JSON.stringify({ compilerOptions, ...more });
const references = (...paths) => JSON.stringify({ files: [], references: paths.map((path) => ({ path })) });

function messagesIn(files) {
  const root = folder({ 'model.ts': 'export interface Order { id: number }', ...files });
  const project = new Project(createEngine(), root, false);
  return checkTypes(new Map([[join(root, 'a.art'), project]]), {}).map(({ message }) => message);
}

test('no rule of style or of module syntax applies to a template, and a mistake is still found', () => {
  const rules = `strict verbatimModuleSyntax isolatedModules erasableSyntaxOnly noPropertyAccessFromIndexSignature
    noFallthroughCasesInSwitch noUncheckedIndexedAccess exactOptionalPropertyTypes noUnusedLocals noImplicitOverride`;
  const options = Object.fromEntries(rules.split(/\s+/).map((rule) => [rule, true]));
  expect(
    messagesIn({
      'tsconfig.json': json({ ...options, allowUnusedLabels: false, target: 'es5', lib: ['es5'] }),
      'a.art': `{{/* @import { Order } from './model' @param {Order[]} orders @param {Record<string, string>} words */}}
        {{words.title}}{{set o = {} }}<% o.a = 1n; label: switch (o.a) { case 1: print(1); case 2: print(/a/s) } %>
        {{each orders order}}{{order.id}}{{$loop.index}}{{order.idd}}{{/each}}`,
    }),
  ).toEqual([expect.stringContaining("'idd' does not exist")]);
});

slowTest.each([
  ['5.9.3', ["Property 'b' does not exist on type 'Shared'."]],
  ['6.0.3', ["Cannot find name 'Shared'.", "'c' is possibly 'undefined'."]],
])('a project on TypeScript %s has its defaults for strict and types', (version, messages) => {
  const files = {
    'tsconfig.json': '{}',
    'node_modules/typescript/package.json': JSON.stringify({ version }),
    'node_modules/@types/shared/index.d.ts': 'interface Shared { a: 1 }',
    'a.art': '{{/* @param {Shared} a @param {string} [c] */}}{{a.b}}{{c.length}}',
  };
  expect(messagesIn(files)).toEqual(messages);
});

test.each([
  ['src/a.art', 'tsconfig.app.json'],
  ['server/a.art', 'tsconfig.server.json'],
  ['views/a.art', 'tsconfig.app.json'],
])('among references, %s is checked under %s', (template, tsconfig) => {
  const root = folder({
    'tsconfig.json': references('./gone', './lib', './tsconfig.app.json', './tsconfig.server.json', '.'),
    'lib/tsconfig.json': '{}',
    'lib/a.ts': '',
    'tsconfig.app.json': json({}, { include: ['src'] }),
    'src/a.ts': '',
    'tsconfig.server.json': json({}, { include: ['server/**/*.ts'] }),
  });
  expect(new Tsconfigs().find(join(root, template))).toBe(join(root, tsconfig));
});
