import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { slowTest } from '@onca/test-support/slow.js';
import { node, onca, PACKAGE, project } from '@onca/test-support/processes.js';

const OPTIONS = String.raw`{
  root: 'views', extname: '.html', escape: false, bail: false, imports: { up: (text) => text.toUpperCase() },
  rules: [{ test: /\[\[(.*?)\]\]/, use: (_, code) => ({ code, output: 'escape' }) }],
}`;
const VIEWS = {
  'package.json': '{}',
  'views/pages/a.html': "{{ vue + }} [[ up('<b>') ]] [[ include('part'), '' ]]",
  'views/part.html': '<i>',
};
const CONFIGS = {
  'onca.config.js': `module.exports = ${OPTIONS};`,
  'onca.config.cjs': `module.exports = ${OPTIONS};`,
  'onca.config.mjs': `\uFEFFexport default ${OPTIONS};`,
};
const printed = (cwd, path) => node(['-e', `import('${path}').then((m) => console.log(m.default()))`], { cwd }).stdout;

slowTest.each(Object.keys(CONFIGS))('every command reads %s, also from a folder below it', (name) => {
  const root = project({ ...VIEWS, [name]: CONFIGS[name] });
  const page = onca(join(root, 'views/pages'), ['render', 'pages/a']);
  expect(page).toMatchObject({ status: 0, stdout: expect.stringContaining('{{ vue + }} <B>') });
  expect(onca(root, ['check'])).toMatchObject({ status: 0, stdout: 'Checked 2 templates: 0 errors, 0 warnings.\n' });
  for (const [format, extension] of [
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ]) {
    expect(onca(root, ['compile', '--out', 'out', '--format', format]).status).toBe(0);
    expect(printed(root, `./out/pages/a.${extension}`)).toBe(`${page.stdout}\n`);
  }
});

test('flags win over the file that --config names, whose paths start from its folder', () => {
  const root = project({
    'config/other.mjs': `export const root = '../views', minimize = true, importsModule = './filters.mjs';
      export const imports = { a: () => 'config', b: () => 'config' };`,
    'config/filters.mjs': "export const b = () => 'module';",
    'flag.mjs': "export const a = () => 'flag';",
    'views/page.art': '<p>{{0 | a}}   {{0 | b}}',
    'more/page.art': 'more',
  });
  const run = (...args) => onca(root, [...args, '--config', 'config/other.mjs']).stdout;
  expect(run('render', 'page')).toBe('<p>config module');
  expect(run('render', 'page', '--imports', 'flag.mjs', '--no-minify')).toBe('<p>flag   config');
  expect(run('render', 'page', '--root', 'more')).toBe('more');
  run('compile', '--out', 'out');
  expect(printed(root, './out/page.mjs')).toBe('<p>config module\n');
});

test.each([
  [{ 'onca.config.js': 'module.exports = {' }, /onca\.config\.js cannot be used: SyntaxError/],
  [{ 'onca.config.js': "module.exports = { escape: 'no' }" }, /onca\.config\.js cannot be used: .*escape/],
  [{ 'onca.config.mjs': 'export default () => ({})' }, /must export an object of options/],
  [{ 'onca.config.js': '', 'onca.config.mjs': '' }, /has onca\.config\.js and onca\.config\.mjs: keep one/],
])('a configuration that cannot be used is a wrong call: %j', (files, message) => {
  expect(onca(folder(files), ['check', '.'])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("a missing --config is an error, and another package's configuration is not read", () => {
  const root = folder({ '../onca.config.js': 'throw 1', 'package.json': '{}', 'a.art': '' });
  expect(onca(root, ['check', '.']).status).toBe(0);
  expect(onca(root, ['check', '.', '--config', 'no.js']).stderr).toMatch(
    /no\.js cannot be used: there is no such file/,
  );
});

test.each(['text', 'json'])('check fails when it finds no template (%s)', (format) => {
  const { status, stdout, stderr } = onca(folder({ 'a.html': '' }), ['check', '.', '--format', format]);
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('Found no file that ends in .art')]);
});

test('check suggests the root that would find a missing include', () => {
  const root = folder({
    'app/views/pages/a.art': "{{include 'parts/head#x'}}{{include 'foot'}}{{include 'none'}}{{include './head'}}",
    'app/views/parts/head.art': '',
    'common/foot.art': '',
  });
  const { findings } = JSON.parse(onca(root, ['check', '.', '--format', 'json']).stdout);
  const hints = findings.map(({ message }) => /--root (.*)/.exec(message)?.[1]);
  expect(hints).toEqual([join('app/views'), 'common', undefined, undefined]);
});

test.each(['onca', 'art-template', 'templates'])('compile finds the runtime where Onca is installed as %s', (name) => {
  const root = folder({ 'views/a.art': 'A', 'package.json': JSON.stringify({ dependencies: { [name]: '*' } }) });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(PACKAGE, join(root, 'node_modules', name), 'junction');
  // As pnpm starts a command.
  onca(root, ['compile', 'views', '--out', 'out'], { env: { NODE_PATH: join(PACKAGE, 'node_modules') } });
  expect(readFileSync(join(root, 'out/a.mjs'), 'utf8')).toContain(`from "${name}/runtime"`);
  expect(printed(root, './out/a.mjs')).toBe('A\n');
});
