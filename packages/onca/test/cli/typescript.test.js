// The command in projects that are written in TypeScript, or have several configurations.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { slowTest } from '@onca/test-support/slow.js';
import { node, onca, PACKAGE, project } from '@onca/test-support/processes.js';

test.each([
  ['onca.config.ts', './src/filters.ts'],
  ['onca.config.mts', './src/filters.js'],
  ['onca.config.cts', './src/filters'],
])('%s, with imports in %s', (config, module) => {
  const root = folder({
    [config]: `const escape: boolean = false;\nexport default { escape, importsModule: '${module}' };`,
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/filters.ts':
      "import { Mark } from '@/mark';\nexport { up } from './up.js';\nexport const mark = (text: string) => text + Mark.Open;",
    'src/up.ts': 'export const up = (text: string): string => text.toUpperCase();',
    'src/mark.ts': "export enum Mark { Open = '<' }",
    'a.art': "{{'a' | up | mark}}",
  });
  expect(onca(root, ['render', 'a.art'])).toEqual({ status: 0, stdout: 'A<', stderr: '' });
});

test('loadConfig, from onca, reads TypeScript too', () => {
  const root = folder({ 'onca.config.ts': "export default { root: 'views' as string };" });
  const script = `console.log(require(${JSON.stringify(PACKAGE)}).loadConfig().options.root)`;
  expect(node(['-e', script], { cwd: root }).stdout.trim()).toBe(join(root, 'views'));
});

slowTest(
  'compiled modules import the JavaScript that is built from imports in TypeScript, or the command says so',
  () => {
    const root = project({
      'filters.ts': 'export const up = (text: string) => text;',
      'built.mjs': 'export const up = (text) => text.toUpperCase();',
      'v/a.art': "{{'a' | up}}",
    });
    const args = ['compile', 'v', '--out', 'out', '--imports', 'filters.ts'];
    expect(onca(root, args).stderr).toMatch(/import filters\.ts, which Node 20 cannot load.*--built-imports/);
    expect(onca(root, [...args, '--built-imports', 'built.mjs']).stderr).toBe('');
    expect(node(['-e', "import('./out/a.mjs').then((a) => console.log(a.default()))"], { cwd: root }).stdout).toBe(
      'A\n',
    );
  },
);

slowTest('each template has its own configuration, or else that of the current folder', () => {
  const root = project({
    'package.json': '{}',
    'onca.config.cjs': "module.exports = { imports: { outer: () => 'outer' } };",
    'apps/web/package.json': '{}',
    'apps/web/onca.config.cjs': "module.exports = { extname: '.html', imports: { up: (text) => text.toUpperCase() } };",
    'apps/web/a.html': "{{'a' | up}}{{if 0}}{{1 | outer}}{{/if}}",
    'apps/old/package.json': '{}',
    'apps/old/b.art': '{{1 | outer}}',
  });
  const { findings, summary } = JSON.parse(onca(root, ['check', 'apps', '--format', 'json']).stdout);
  expect([summary.templates, ...findings.map(({ filename }) => filename)]).toEqual([2, join('apps/web/a.html')]);
  expect(onca(root, ['render', 'apps/web/a.html']).stdout).toBe('A');
  onca(root, ['compile', 'apps', '--out', 'out', '--format', 'cjs']);
  expect(node(['-p', "require('./out/web/a.cjs')() + require('./out/old/b.cjs')()"], { cwd: root }).stdout).toBe(
    'Aouter\n',
  );
});

test.each([
  [{ importsModule: './none.js' }, ['check', 'a.art'], 'in onca.config.cjs, importsModule none.js cannot be loaded'],
  [{ importsModule: './none.js' }, ['check', 'a.art', '--imports', 'other.js'], '--imports other.js cannot be loaded'],
  [{ root: 'gone' }, ['check'], 'the root in onca.config.cjs is not a folder: gone'],
])('an error names the setting that was given: %j, %j', (config, args, message) => {
  const root = folder({ 'onca.config.cjs': `module.exports = ${JSON.stringify(config)};`, 'a.art': '' });
  expect(onca(root, args)).toMatchObject({ status: 2, stderr: expect.stringContaining(`onca: ${message}`) });
});

test.each([
  [{ dependencies: { onca: '*' }, devDependencies: { '@onca/runtime': '*' } }, 'onca/runtime'],
  [{ devDependencies: { onca: '*' }, dependencies: { '@onca/runtime': '*' } }, '@onca/runtime'],
  [{ dependencies: { onca: '*', '@onca/runtime': '*' } }, '@onca/runtime'],
])('compiled modules import a runtime that is there in production: %j', (manifest, runtime) => {
  const root = project({ 'package.json': JSON.stringify(manifest), 'v/a.art': '' });
  symlinkSync(PACKAGE, join(root, 'node_modules/onca'), 'junction');
  onca(root, ['compile', 'v', '--out', 'out']);
  expect(readFileSync(join(root, 'out/a.mjs'), 'utf8')).toContain(`from "${runtime}"`);
});
