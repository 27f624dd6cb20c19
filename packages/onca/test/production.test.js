// What only a process of its own can show.
import { symlinkSync } from 'node:fs';
import { build } from 'rolldown';
import { expect, test } from 'vitest';
import { slowTest } from '@onca/test-support/slow.js';
import { folder } from '@onca/test-support/files.js';
import { node, PACKAGE } from '@onca/test-support/processes.js';

const runWith = (flags, script, ...args) =>
  node(['--expose-gc', ...flags, '-e', script, ...args], { env: { NODE_ENV: 'production' } });
const run = (script, ...args) => runWith([], script, ...args);
const MINIFY = "const { render } = require('onca'); console.log(render('<p>  a  </p>') + render('<p>  b  </p>'))";
const USE_LIBRARY = "require('onca').defaults.htmlMinifierOptions.removeComments = true";

test('the minifier does not keep the process alive', () => {
  expect(run(`${USE_LIBRARY}; ${MINIFY}`)).toEqual({ status: 0, stdout: '<p>a</p><p>b</p>\n', stderr: '' });
});

test.each([
  "require('node:worker_threads').Worker = class { constructor() { throw new Error('no threads here') } }",
  "const threads = require('node:worker_threads'), { Worker } = threads; threads.Worker = class extends Worker { constructor(code, options) { options.workerData.library.paths = ['absent']; super(code, options) } }",
])('where the minifier cannot run, pages are unminified and there is one warning', (breakIt) => {
  const { status, stdout, stderr } = run(`${breakIt}; ${USE_LIBRARY}; ${MINIFY}`);
  expect([status, stdout]).toEqual([0, '<p>  a  </p><p>  b  </p>\n']);
  expect(stderr).toMatch(/^Onca cannot start its minifier.*\n$/);
  // The default options need neither a thread nor the library.
  expect(run(`${breakIt}; ${MINIFY}`)).toEqual({ status: 0, stdout: '<p>a</p><p>b</p>\n', stderr: '' });
});

test('a bundled engine, which cannot find the library, minifies only under the default options', async () => {
  const file = `${folder()}/bundle.cjs`;
  await build({
    input: `${PACKAGE}/dist/index.js`,
    platform: 'node',
    logLevel: 'silent',
    output: { file, format: 'cjs' },
  });
  const render = (options) =>
    node(['-p', `require(process.argv[1]).render('<p>  {{1}}</p>', {}, { debug: false, ${options} })`, file]);
  expect(render('')).toMatchObject({ stdout: '<p> 1</p>\n', stderr: '' });
  const { stdout, stderr } = render('htmlMinifierOptions: { removeComments: true }');
  expect([stdout, stderr]).toEqual([
    '<p>  1</p>\n',
    expect.stringMatching(/not found on disk.*Install html-minifier-terser/),
  ]);
});

slowTest.each([
  [
    'distinct sources',
    "engine.render('<p>{{a}}</p>'.repeat(5) + n, {}, { filename: 'f' + n })",
    4000,
    // On Node 26, V8 caches the code of each source even through `gc()`, which would count as the engine's memory.
    ['--no-compilation-cache'],
  ],
  ['spellings of a name', "engine.render('{{include name}}', { name: n + '/../part' })", 20_000],
  [
    'spellings of a file',
    "engine.renderFile(n.toString(2).replaceAll('0', 'a/').replaceAll('1', 'b/') + 'part')",
    8192,
  ],
  ['sets of options', "engine.renderFile('part', {}, { request: { n, body: new Array(500).fill(n) } })", 4000],
])('endless %s do not grow the heap', (_, call, count, flags = []) => {
  const root = folder({ 'part.art': 'x' });
  for (const link of ['a', 'b']) symlinkSync(root, `${root}/${link}`, 'junction');
  const script = `
    const engine = require('onca').createEngine({ root: process.argv[1], minimize: false });
    let n = 0;
    const heapAfter = (count) => {
      for (const end = n + count; n < end; n++) ${call};
      for (let pass = 0; pass < 10; pass++) gc();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(${count});
    console.log((heapAfter(${count} * 2) - before) / 2 ** 20);`;
  expect(Number.parseFloat(runWith(flags, script, root).stdout)).toBeLessThan(4);
});

test('a huge render to a Buffer does not pin its memory', () => {
  const script = `
    require('onca').renderFileToBuffer(process.argv[1], { a: 'x'.repeat(5e7) });
    gc(); gc();
    console.log(process.memoryUsage().arrayBuffers / 2 ** 20);`;
  expect(Number.parseFloat(run(script, `${folder({ 'a.art': '{{a}}' })}/a.art`).stdout)).toBeLessThan(5);
});

test.each(['"<evil>"', 'true', '{ "type": "Identifier", "name": "evil", "code": "evil()", "length": 1 }'])(
  'a prototype polluted with %s changes nothing',
  (value) => {
    const root = folder({
      'base.art': "<p>  {{block 'a'}}{{/block}}{{block 'b'}}B{{/block}}</p>",
      'page.art': "{{extend './base'}}{{block 'a'}}{{each o v}}{{v | f}}{{else}}{{/each}}<%= s %><% s %>@{{/block}}",
    });
    const keys =
      `source filename escape root rules imports loader include debug bail cache extname ignore strict async options folders isComputed
    output code block trim modern text b $escape $each line column offset cause place chain stage frame id init label param body test hooked
    flag fatal stream exit wait local encoding confine maxDepth minimize htmlMinifier ignoreCustomFragments start end type kind name source then 0 1 2 3 -1`.split(
        /\s+/,
      );
    const script = `
    const template = require('onca');
    console.warn = () => {};
    const show = async (engine, options) => {
      const data = { o: { k: '<' }, s: '<' };
      const pages = [engine.renderFile('page', data, options), String(engine.renderFileToBuffer('page', data, options)), await engine.renderFileAsync('page', data, options)];
      try { engine.render('{{x.y}}', {}, options) } catch (error) { pages.push(error.message.split('\\n')[0]) }
      return pages.join();
    };
    const options = { root: process.argv[1], imports: { f: (v) => v } };
    for (const key of ${JSON.stringify(keys)}) Object.prototype[key] = ${value};
    (async () => {
      const engine = template.createEngine(options);
      engine.defaults.rules.push({ test: /@/, use: () => ({ code: 's' }) });
      const pages = [await show(engine), await show(template, options)];
      for (const key of ${JSON.stringify(keys)}) delete Object.prototype[key];
      console.log(pages.join('\\n'));
    })();`;
    const { stdout, stderr } = run(script, root);
    const line = (page) => `${`${page},`.repeat(3)}anonymous:1:1\n`;
    // Node's own streams and threads do not survive all of this, and then the page is unminified.
    expect(stdout.replace(/<p> +/g, '<p>'), stderr).toBe(line('<p>&#60;&#60;B</p>') + line('<p>&#60;&#60;@B</p>'));
  },
);

test('while the CSS tokenizer cannot be loaded, pages render with their styles as written', () => {
  const script = `
    const Module = require('module');
    const template = require('onca');
    const load = Module._load;
    const render = (top) => console.log(template.render('<style> a { top : ' + top + ' } </style>'));
    Module._load = function (name, ...rest) {
      if (name.includes('css-tokens')) throw Object.assign(new Error('EMFILE: too many open files'), { code: 'EMFILE' });
      return load.call(this, name, ...rest);
    };
    render(1);
    render(2);
    Module._load = load;
    render(3);`;
  const { stdout, stderr } = run(script);
  expect(stdout).toBe('<style> a { top : 1 } </style>\n<style> a { top : 2 } </style>\n<style>a{top:3}</style>\n');
  expect(stderr).toBe('Onca cannot load its CSS tokenizer, so styles are not minified: EMFILE: too many open files\n');
});
