import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { write } from '@onca/test-support/files.js';
import { node, onca, PACKAGE, project } from '@onca/test-support/processes.js';

const run = (cwd, script) =>
  node(['--disallow-code-generation-from-strings', '--input-type=module', '-e', script], { cwd });

// Users store these. The fixture is never generated again: a new format gets a new folder.
test.each(['mjs', 'cjs'])('modules of format 1 still run (%s)', (extension) => {
  const root = project();
  cpSync(join(PACKAGE, 'test/fixtures/format-1'), root, { recursive: true });
  const script = `
    const load = async (name) => (await import('./out/' + name + '.${extension}')).default;
    const data = { title: '<', rows: [1, 2], part: 'row' };
    console.log((await load('page'))(data) + (await (await load('slow'))(data)) + (await load('strict'))(data));`;
  expect(run(root, script).stdout).toBe('[&#60;|(1)(2)none 2 "\\u003c" p]1212(3)&#60;b&#60;\n');
});

test.each(['mjs', 'cjs'])('modules of format 2 still run (%s)', (extension) => {
  const root = project();
  cpSync(join(PACKAGE, 'test/fixtures/format-2'), root, { recursive: true });
  const script = `
    const load = async (name) => (await import('./out/' + name + '.${extension}')).default;
    const [page, data] = [await load('page'), { rows: [1, 2, 3], part: 'page#rows' }];
    console.log(page(data), page.fragment('rows')(data), await (await load('slow'))(data));`;
  expect(run(root, script).stdout).toBe(
    '<h>[B(1:true;f)(2:false;f)] (1:true;f)(2:false;f) 123123123(1:true;f)(2:false;f)B\n',
  );
});

test.each(['mjs', 'cjs'])('modules of format 3 still run (%s)', (extension) => {
  const root = project();
  cpSync(join(PACKAGE, 'test/fixtures/format-3'), root, { recursive: true });
  const script = `
    const load = async (name) => (await import('./out/' + name + '.${extension}')).default;
    const data = { rows: [1, 2], n: 2, text: '< ', css: 'top: 0; a: b()', app: 'app:', folder: '/js' };
    console.log((await load('page'))(data), await (await load('slow'))(data));`;
  expect(run(root, script).stdout).toBe(
    '<head>H</head>B(1)(2)<h2 id="&#60; " style="top: 0; a:invalid"><a href="#"><a href="app:/2&q=%3C%20">' +
      '<script src="/js/a.js">g();f([1,2], `\\u003c `, \'<b>\\u0026#60; </b>\')</script> 12\n',
  );
});

test('a module of format 1 and new ones include each other, and stacks and super pass through', () => {
  const root = project({
    'views/page.art': "{{extend './old'}}{{block 'a'}}{{super}}{{stack 's'}}{{/block}}",
    'views/old.art': '',
    'views/row.art': "{{push 's'}}{{n}}{{/push}}.",
  });
  cpSync(join(PACKAGE, 'test/fixtures/format-1'), join(root, 'one'), { recursive: true });
  onca(root, ['compile', 'views', '--out', 'out', '--format', 'cjs']);
  // The old page now includes the new row, and the new page extends the old page.
  write(root, {
    'out/old.cjs': "module.exports = require('../one/out/page.cjs');",
    'one/out/row.cjs': "module.exports = require('../../out/row.cjs');",
  });
  const script = "console.log((await import('./out/page.cjs')).default({ title: 't', rows: [1, 2] }))";
  expect(run(root, script).stdout).toBe('[t|..none 2 "t" p12]\n');
});

test.each(['mjs', 'cjs'])('modules of format 4 still run (%s)', (extension) => {
  const root = project();
  cpSync(join(PACKAGE, 'test/fixtures/format-4'), root, { recursive: true });
  const script = `
    const load = async (name) => (await import('./out/' + name + '.${extension}')).default;
    const [page, slow] = [await load('page'), await load('slow')];
    const data = { rows: [1, 2], n: '<', late: () => Promise.reject(new Error('late')) };
    const streamed = await new Response(await slow.stream(data)).text();
    console.log(page(data), page.fragment('rows')(data), await slow(data), streamed);`;
  expect(run(root, script).stdout).toBe('<head>H</head>B(1)(2)f(&#38;#60;)12 (1)(2)f 12no 12no\n');
});

/** A project with the fixtures of every format, and with `views` compiled into `out`. `links` replace modules by others. */
function mixed(views, links) {
  const root = project(Object.fromEntries(Object.entries(views).map(([name, text]) => [`views/${name}.art`, text])));
  for (const format of [1, 2, 3, 4])
    cpSync(join(PACKAGE, `test/fixtures/format-${format}`), join(root, String(format)), { recursive: true });
  onca(root, ['compile', 'views', '--out', 'out', '--format', 'cjs']);
  const moduleAt = (name) => `module.exports = require(${JSON.stringify(join(root, `${name}.cjs`))});`;
  write(root, Object.fromEntries(Object.entries(links).map(([from, to]) => [`${from}.cjs`, moduleAt(to)])));
  return (name, data) =>
    run(root, `console.log(await (await import('./${name}.cjs')).default(${JSON.stringify(data)}))`).stdout.trim();
}

test.each([
  [1, 'a', '[|(P)]'],
  [2, 'a', '<P>[(BP)]'],
  [3, 'main', '<head>P</head>(BP)'],
])("a new page extends a layout of format %i, with super and a stack in the page's block", (format, block, page) => {
  const views = {
    page: `{{extend './old'}}{{block '${block}'}}({{super}}{{stack 'head'}}){{push 'head'}}P{{/push}}{{/block}}`,
    old: '',
  };
  expect(mixed(views, { 'out/old': `${format}/out/base` })('out/page', {})).toBe(page);
});

test.each([
  [1, '(1)none 2 null p'],
  [2, 'hN(1:true;f)'],
])('a page of format %i extends a new layout', (format, page) => {
  const render = mixed({ base: "{{stack 'head'}}{{block 'a'}}N{{/block}}" }, { [`${format}/out/base`]: 'out/base' });
  expect(render(`${format}/out/page`, { rows: [1] })).toBe(page);
});

test('a page of format 3 extends a new layout, and includes a new template that pushes', () => {
  const views = {
    base: "[{{stack 'head'}}]{{block 'main'}}N{{/block}}",
    places: "{{push 'head'}}P{{/push}}{{block 'row'}}{{/block}}",
  };
  const render = mixed(views, { '3/out/base': 'out/base', '3/out/places': 'out/places' });
  expect(render('3/out/page', { rows: [1, 2] })).toBe('[PH]N(1)(2)(1)');
});

test('holes in the blocks of a new page pass through an include between modules of format 1', () => {
  const page = "{{extend './old'}}{{block 'a'}}{{stack 's'}}{{/block}}{{push 's'}}{{await 'S'}}{{/push}}";
  // The old layout includes the old template that has the block.
  const render = mixed({ page, old: '' }, { 'out/old': '1/out/slow' });
  expect(render('out/page', { rows: [1], part: 'base' })).toBe('11[|S]b');
});

test('components and slots cross between format 2 and a new module', () => {
  const views = {
    page: "{{stack 'head'}}{{component './old' {n: 1} }}{{stack 's'}}{{slot 'foot' as none}}F{{/slot}}{{/component}}{{push 's'}}S{{/push}}",
    old: '',
    box: "{{push 'head'}}P{{/push}}{{block 'foot'}}{{/block}}={{block 'content'}}{{/block}}",
  };
  expect(mixed(views, { 'out/old': '2/out/box' })('out/page', {})).toBe('h(1:S;F)');
  expect(mixed(views, { '2/out/box': 'out/box' })('2/out/page', { rows: [1] })).toBe('<P>[Bf=true]');
});
