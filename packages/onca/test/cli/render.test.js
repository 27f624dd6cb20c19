import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { onca } from '@onca/test-support/processes.js';

const files = {
  'pages/a.art': "<p>  {{name}}{{include 'part'}}</p>",
  'pages/part.art': '!',
  'other/part.art': '?',
  'bad.art': '\n{{a.b}}',
  'up.art': '{{await name | up}}',
};
const JSON_TEXT = '{ "name": "林" }';

test.each([
  ['UTF-8', JSON_TEXT],
  ['UTF-8 with a mark', `\ufeff${JSON_TEXT}\r\n`],
  ['UTF-16', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le')],
])('reads data in %s, from a file and from standard input', (_, input) => {
  const root = folder({ ...files, 'data.json': input });
  const expected = { status: 0, stdout: '<p>  林!</p>', stderr: '' };
  expect(onca(root, ['render', 'pages/a.art', '--data', 'data.json'])).toEqual(expected);
  expect(onca(root, ['render', 'pages/a.art', '--data', '-'], { input })).toEqual(expected);
});

test.each([
  ['{\n  "a": 1,\n}', 'data.json:3:1'],
  ['{\n  "a": tru\n}', 'data.json:2:11'],
  ["{\r\n  'a': 1 }", 'data.json:2:3'],
  ['{ "a": [1, 2', 'data.json:1:13'],
  ['', 'data.json:1:1'],
])('bad JSON gets its position: %j', (data, place) => {
  const { status, stderr } = onca(folder({ ...files, 'data.json': data }), [
    'render',
    'pages/a.art',
    '--data',
    'data.json',
  ]);
  expect([status, stderr.split('\n')[0]]).toEqual([1, place]);
});

test.each([
  ['filters.mjs', 'export const up = (text) => text.toUpperCase(); setInterval(() => {}, 1000);'],
  ['filters.mjs', 'export default { up: (text) => text.toUpperCase() };'],
  ['filters.cjs', 'module.exports = { up: (text) => text.toUpperCase() };'],
])('--imports %s: %s', (name, code) => {
  expect(
    onca(folder({ ...files, [name]: code }), ['render', 'up.art', '--imports', name, '--data', '-'], {
      input: '{"name":"a"}',
    }).stdout,
  ).toBe('A');
});

test('--root, --minify and --out, which a failed render leaves alone', () => {
  const root = folder(files);
  expect(onca(root, ['render', 'pages/a.art', '--root', 'other', '--minify', '--out', 'site/a.html']).status).toBe(0);
  expect(onca(root, ['render', 'bad.art', '--out', 'site/a.html'])).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('bad.art:2:1'),
  });
  expect(readFileSync(`${root}/site/a.html`, 'utf8')).toBe('<p> ?</p>');
});

test.each([[['views/a.art#b']], [['a#b', '--root', 'views']], [['views/a.art#b', '--root', 'views']]])(
  'renders a fragment: %j',
  (args) => {
    expect(onca(folder({ 'views/a.art': "a{{block 'b'}}b{{/block}}" }), ['render', ...args]).stdout).toBe('b');
  },
);

test('a large page reaches a pipe whole', () => {
  expect(onca(folder({ 'big.art': "{{@'x'.repeat(3e6)}}" }), ['render', 'big.art']).stdout).toHaveLength(3e6);
});

test('an imports module may be its own default export', () => {
  const root = folder({ 'a.art': '{{1 | f}}', 'i.cjs': 'exports.f = (v) => v + 1; exports.default = exports' });
  expect(onca(root, ['render', 'a.art', '--imports', './i.cjs']).stdout).toBe('2');
});
