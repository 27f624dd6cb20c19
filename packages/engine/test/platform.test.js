import { fileURLToPath } from 'node:url';
import { createEngineOn } from '@onca/engine';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { slowTest } from '@onca/test-support/slow.js';

test('a platform is a loader and a way to name its sources', async () => {
  const sources = { page: "<p>  {{include 'part'}}</p>", part: '{{name}}' };
  const engine = createEngineOn({
    hooks: { loader: (name) => sources[name], resolveFilename: (name) => name, htmlMinifier: null },
    isDebug: () => false,
    candidates: (name, from, resolved) => [resolved ?? name],
  });
  expect(engine.renderFile('page', { name: '<' })).toBe('<p>  &#60;</p>');
  expect(await engine.renderFileAsync('part', { name: Promise.resolve(1) })).toBe('1');
  expect(() => engine.renderFile('gone')).toThrow("template not found: 'gone'");
});

slowTest('the lint rules refuse a circle of imports, and anything of Node', async () => {
  const code = "import 'node:fs';\nimport { Core } from './core.js';\nexport const KEPT_OPTION_SETS = Core;\n";
  const filePath = fileURLToPath(new URL('../src/limits.ts', import.meta.url));
  const [{ messages }] = await new ESLint().lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['import-x/no-nodejs-modules', 'import-x/no-cycle']);
});
