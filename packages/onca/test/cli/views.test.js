// `onca compile` for an engine's option `views`, in a process that may not use `eval`.
import { readdirSync, rmSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { specifier } from '../../src/cli/specifier.ts';
import { node, onca, PACKAGE, project } from '@onca/test-support/processes.js';

test.each([
  ['esm', 'mjs'],
  ['cjs', 'cjs'],
])('the index serves an engine with no template on disk, as %s', (format, ending) => {
  const root = project({
    'views/page.art': "{{block 'a'}}{{include './part' {n} }}{{/block}}.",
    'views/part.art': '[{{n}}]',
    'main.mjs': `
      import { createRequire } from 'node:module';
      import views from './out/onca.index.${ending}';
      const engine = createRequire(import.meta.url)(${JSON.stringify(PACKAGE)}).createEngine({ views });
      console.log(engine.renderFile('page', { n: 1 }), await engine.renderFileAsync('page#a', { n: Promise.resolve(2) }));`,
  });
  expect(
    onca(root, ['compile', 'views', '--out', 'out', '--format', format, '--runtime', '@onca/runtime']).status,
  ).toBe(0);
  rmSync(join(root, 'views'), { recursive: true });
  expect(readdirSync(join(root, 'out'))).toContain(`onca.index.d.${ending[0]}ts`);
  expect(node(['--disallow-code-generation-from-strings', 'main.mjs'], { cwd: root })).toEqual({
    status: 0,
    stdout: '[1]. [2]\n',
    stderr: '',
  });
});

test('on Windows, a file on another drive is refused', () => {
  expect(specifier('C:\\app\\out\\a.cjs', 'C:\\app\\filters.js', win32)).toBe('../filters.js');
  expect(() => specifier('D:\\out\\a.cjs', 'C:\\app\\filters.js', win32)).toThrow(/same drive/);
});
