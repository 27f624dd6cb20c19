import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { describe, expect, test } from 'vitest';
import { slowTest } from '@onca/test-support/slow.js';
import { cases as all } from '../../../../tests/suites/test/language/cases.mjs';
import { write } from '@onca/test-support/files.js';
import { createEngine } from '../../../node/src/index.ts';
import { node, onca, project } from '@onca/test-support/processes.js';

const CASES = new URL('../../../../tests/suites/test/language/cases.mjs', import.meta.url).href;
const run = (cwd, script, ...flags) =>
  node(['--disallow-code-generation-from-strings', ...flags, '--input-type=module', '-e', script], { cwd });

describe.each([
  ['esm', 'mjs'],
  ['cjs', 'cjs'],
])('%s', (format, extension) => {
  const load = (name) => `(await import('./out/${name}.${extension}')).default`;
  const compile = (root, ...flags) => onca(root, ['compile', 'views', '--out', 'out', '--format', format, ...flags]);

  slowTest('modules give what the engine gives for the language cases, where eval is forbidden', () => {
    const root = project();
    const cases = all
      .map((example, index) => ({ ...example, index }))
      .filter(({ options, expected }) => typeof expected === 'string' && options?.bail !== false);
    for (const { source, files, imports, options, index } of cases) {
      const views = join(root, 'views', String(index));
      const templates = { ...files, 'case.art': source };
      write(views, templates);
      const rules = options?.rules && [...options.rules, createEngine().defaults.rules[1]];
      const engine = createEngine({ ...options, root: views, imports, rules });
      const modules = Object.keys(templates).map((name) => [name, name.replace(/art$/, extension)]);
      for (const [filename, path] of modules) {
        const { code } = engine.precompile({
          filename,
          format,
          async: false,
          importsModule: join(views, 'imports.cjs'),
          indexModule: join(views, 'index.cjs'),
        });
        write(views, { [path]: code });
      }
      const rows = modules.map(([name, path]) => `'${name}': () => loaded['${index}/${path}']`);
      write(views, {
        'imports.cjs': `module.exports = { ...all[${index}].imports };`,
        'index.cjs': `module.exports = { ${rows.join()} };`,
      });
    }
    const script = `
      import { readdirSync } from 'node:fs';
      import { cases as all } from '${CASES}';
      Object.assign(globalThis, { all, loaded: {} });
      // Debug mode warns of each value that it replaces.
      console.warn = () => {};
      // A section that fails is logged.
      console.error = () => {};
      for (const path of readdirSync('views', { recursive: true })) {
        if (path.endsWith('.${extension}')) loaded[path] = (await import('./views/' + path.replace('#', '%23'))).default;
      }
      console.log(JSON.stringify(${JSON.stringify(cases.map(({ index }) => index))}.map((index) => loaded[index + '/case.${extension}'](all[index].data()))));`;
    const { stdout, stderr } = run(root, script);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual(cases.map(({ expected }) => expected));
  });

  test('the command links layouts, recursion, computed names, imports and awaits', () => {
    const root = project({
      'views/page.art': "{{extend 'layouts/base'}}{{block 'a'}}{{include './tree'}}{{/block}}",
      'views/layouts/base.art': "<p>  {{block 'a'}}{{/block}}{{include '../note.txt'}}</p>",
      'views/note.txt': '  !',
      'views/tree.art': "{{n | twice}}{{if n}}{{include './tree' {n: n - 1} }}{{/if}}",
      'views/sub/any 名.art': '{{include name}}',
      'views/slow.art': '{{await n}}',
      'filters.cjs': 'exports.twice = (n) => n * 2;',
    });
    expect(compile(root, '--imports', 'filters.cjs', '--minify')).toEqual({
      status: 0,
      stdout: 'Compiled 6 templates into out: 0 errors, 0 warnings.\n',
      stderr: '',
    });
    rmSync(join(root, 'views'), { recursive: true });
    const script = `
      const any = ${load('sub/any 名')};
      console.log(${load('page')}({ n: 2 }), await any({ name: '../tree', n: 0 }), await any({ name: 'slow.art', n: Promise.resolve(7) }));
      await any({ name: '../../x' }).catch((error) => console.log(error.code, error.filename, error.reason));`;
    expect(run(root, script).stdout).toBe(
      "<p> 420  !</p> 0 7\nnot-found sub/any 名.art template not found: '../../x' is not among the precompiled templates (tried ../x.art)\n",
    );
    expect(readFileSync(join(root, `out/page.d.${extension[0]}ts`), 'utf8')).toContain('(data?: object): string');
    expect(readFileSync(join(root, `out/slow.d.${extension[0]}ts`), 'utf8')).toContain('Promise<string>');
  });

  test('with source maps, the stack names the template and the line', () => {
    const root = project({
      'views/page.art': "a\n{{include './part'}}",
      'views/part.art': '{{each [1]}}\r\n{{x}}\u2028\n<%\n  var a = 1;\n  user.name;\n%>{{/each}}',
    });
    compile(root);
    const { stdout } = run(
      root,
      `try { ${load('page')}() } catch (error) { console.log(error.stack) }`,
      '--enable-source-maps',
    );
    expect(stdout).toMatch(
      /^TemplateError: part\.art:5:3\n[^]*from page\.art:2:1\n +at .*views.part\.art:5:\d+\)\n +at .*views.page\.art:2:1\)/,
    );
  });
});

test.each([
  [{ 'views/b.art': '{{if a}}' }, 'b.art:1:1 error'],
  [{ 'views/b.art': "{{include 'gone'}}" }, 'template not found'],
  [{ 'views/b.art': "{{include '../c'}}", 'c.art': '' }, 'is outside views'],
  [{ 'views/b.art': "{{include './a.txt'}}", 'views/a.txt': '' }, 'would both be written'],
])('nothing is written where there is an error: %j', (files, says) => {
  const root = project({ 'views/a.art': '', ...files });
  expect(onca(root, ['compile', 'views', '--out', 'out'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(says),
  });
  expect(existsSync(join(root, 'out'))).toBe(false);
});

test('modules run bundled', async () => {
  const root = project({
    'views/page.art': '{{include name}}{{await 1}}',
    'views/part.art': '{{Math.abs(-2) | twice}}',
    'filters.mjs': 'export const twice = (n) => n * 2;',
  });
  onca(root, ['compile', 'views', '--out', 'out', '--imports', 'filters.mjs']);
  await build({
    input: join(root, 'out/page.mjs'),
    platform: 'browser',
    logLevel: 'silent',
    output: { file: join(root, '../bundle.mjs'), minify: true },
  });
  expect(
    run(join(root, '..'), "console.log(await (await import('./bundle.mjs')).default({ name: 'part' }))").stdout,
  ).toBe('41\n');
});

test('a module of a newer format asks for a newer runtime', () => {
  const { code } = createEngine().precompile('a');
  const root = project({ 'a.mjs': code.replace(/format: \d+/, 'format: 99') });
  expect(run(root, "await import('./a.mjs')").stderr).toContain('format 99');
});

test('only a module that may reach a defer has stream, in its code and in its declaration', () => {
  const root = project({
    'v/a.art': "{{include './b'}}",
    'v/b.art': "{{defer './c'}}…{{/defer}}",
    'v/c.art': '{{await 1}}',
  });
  onca(root, ['compile', 'v', '--out', 'out', '--format', 'cjs']);
  const script = `const [a, c] = [require('./out/a.cjs'), require('./out/c.cjs')];
    a.stream({}, { placeholders: false }).then(async (stream) => console.log(await new Response(stream).text(), await a(), c.stream))`;
  expect(node(['-e', script], { cwd: root }).stdout).toBe('1 1 undefined\n');
  const declares = (name) => readFileSync(join(root, `out/${name}.d.cts`), 'utf8').includes('function stream');
  expect(['a', 'c'].map(declares)).toEqual([true, false]);
});
