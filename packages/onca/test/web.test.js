// What needs no browser. `npm run test:browser` has the rest.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { build } from 'rolldown';
import { expect, test, vi } from 'vitest';
import { outcomeOf, thrownBy } from '@onca/test-support/errors.js';
import { damagedPages, dataWith } from '@onca/test-support/hostile.js';
import { imports, sites } from '@onca/test-support/templates.js';
import { node, onca, project } from '@onca/test-support/processes.js';

const require = createRequire(import.meta.url);
const FILE = require.resolve('onca/lib/template-web.js');

test('the browser build is at most 103 KB gzipped, and has a source map', () => {
  const code = readFileSync(FILE, 'utf8');
  expect(gzipSync(code).length).toBeLessThanOrEqual(103_000);
  expect(code.match(/[^\t\n -~]/g)).toBeNull();
  expect(code).toMatch(/sourceMappingURL=template-web\.js\.map\s*$/);
  expect(JSON.parse(readFileSync(`${FILE}.map`, 'utf8')).sources).toContain('engine/src/engine.ts');
});

test('it can be required, and says that there is no document', () => {
  const template = require('onca/lib/template-web');
  expect(template('id', '{{a}}')({ a: '<' }) + template('id', { a: 1 })).toBe('&#60;1');
  expect(() => template('other', {})).toThrow('there is no document');
});

test('the browser condition selects it', () => {
  const script = "import template from 'onca'; console.log('renderFileToBuffer' in template)";
  const has = (...flags) => node([...flags, '--input-type=module', '-e', script]).stdout;
  expect([has(), has('--conditions=browser')]).toEqual(['true\n', 'false\n']);
});

test('the runtime is one instance on Node', () => {
  const script = `import { TemplateError } from '@onca/runtime';
    console.log(TemplateError === process.getBuiltinModule('node:module').createRequire(import.meta.url)('@onca/runtime').TemplateError)`;
  expect(node(['--input-type=module', '-e', script]).stdout).toBe('true\n');
});

test('a bundle holds only the parts of the runtime that a page uses', async () => {
  const root = project({ 'views/page.art': '{{a}}' });
  onca(root, ['compile', 'views', '--out', 'out']);
  const resolve = { conditionNames: ['module', 'import', 'default'] };
  const { output } = await build({ input: join(root, 'out/page.mjs'), platform: 'browser', resolve, write: false });
  expect(output[0].code).toContain('function escape');
  expect(output[0].code).not.toMatch(/Frame = class|class \w*Frame|eachTask/);
});

test('the browser build has the public names that the Node engine has', () => {
  const namesIn = (name) => {
    const { defaults, render } = require(name).createEngine();
    const error = thrownBy(() => render('{{a.b}}'));
    const { caches, htmlMinifierOptions, rules } = defaults;
    const tag = rules[0].use('<%_ a -%>', '', '', '_ a', '-');
    return [defaults, caches, htmlMinifierOptions, rules[0], tag, tag.trim, error].map((object) =>
      Object.getOwnPropertyNames(object).sort(),
    );
  };
  expect(namesIn(FILE)).toEqual(namesIn('onca'));
});

// Its acorn is trimmed.
test.each([
  ['the language', sites(), true],
  [
    'escaping by context',
    damagedPages.map((source) => ({ files: { 'page.art': source }, data: () => dataWith('a:"', '<') })),
    'context',
  ],
])('the browser build agrees with the Node engine on %s', (_, generated, escape) =>
  fc.assert(
    fc.asyncProperty(generated, fc.constantFrom('renderFile', 'renderFileAsync'), async ({ files, data }, method) => {
      // Debug mode warns of each value that it replaces.
      vi.spyOn(console, 'warn').mockImplementation(() => {});
      const options = {
        escape,
        imports,
        minimize: false,
        confine: false,
        resolveFilename: (name) => `/${name.replace(/^\.\/|\.art$/g, '')}.art`,
        loader: (filename) => files[filename.slice(1)],
      };
      const outcome = (name) => outcomeOf(() => require(name).createEngine(options)[method]('page', data()));
      expect(await outcome(FILE)).toEqual(await outcome('onca'));
    }),
  ),
);
