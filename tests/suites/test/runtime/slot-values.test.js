// What the language's cases cannot show of `attrs` and of slots with `as`: promises and hooks.
import { setTimeout } from 'node:timers/promises';
import { createEngine } from '@onca/node';
import { expect, test, vi } from 'vitest';
import { memory } from '@onca/test-support/files.js';

const files = {
  'list.art': "{{each items item}}[{{block 'row' with item}}{{/block}}]{{/each}}",
  'plain.art': "[{{block 'row'}}{{/block}}]",
  'parallel.art':
    "<% items.forEach(async (item) => { await later(item) %>[{{block 'row' with item}}{{/block}}]<% }) %>",
};
const imports = { later: (ms) => setTimeout(ms, ms) };
const engineWith = (options) => createEngine({ ...memory(files), imports, debug: false, minimize: false, ...options });
const row = (name, body) => `{{component '${name}'}}{{slot 'row' as n}}${body}{{/slot}}{{/component}}`;
const WAITING = 'a{{await later(n ?? 0)}}b';

test.each([
  [row('list', WAITING), '[a9b][a1b]'],
  [row('plain', WAITING), '[a0b]'],
  [row('parallel', WAITING), '[a9b][a1b]'],
  [row('parallel', '<% [n, 2].forEach(async (m) => { %>{{await later(m)}}<% }) %>'), '[92][12]'],
  [
    `<% [5, 0].forEach(async (m) => { await later(m) %>(${row('list', '{{await later(n)}}{{m}}')})<% }) %>`,
    '([95][15])([90][10])',
  ],
])('a slot may wait: %s', async (source, page) => {
  expect(await engineWith().renderAsync(`<${source}>`, { items: [9, 1] })).toBe(`<${page}>`);
});

test.each(['list', 'parallel'])('a slot that fails after a pause has its own place, in %s', async (name) => {
  const rendering = engineWith().renderAsync(row(name, '{{await later(n)}}\n {{n.a.b}}'), { items: [2, 1] });
  await expect(rendering).rejects.toMatchObject({ filename: 'anonymous', line: 2, column: 2 });
});

test('a slot passes through a replaced include', () => {
  const engine = engineWith();
  const { include } = engine.defaults;
  engine.defaults.include = (name, data, blocks, options) => include(name, data, { ...blocks }, options);
  expect(engine.render(row('list', '{{n}}'), { items: [1, 2] })).toBe('[1][2]');
});

test.each(['{id: a, class: b, title: c}', 'all', '{class: b} Promise.resolve({id: a})'])(
  'attrs waits for promises: %s',
  async (argument) => {
    const [a, b, c] = [1, 'x', false].map((value) => setTimeout(1, value));
    const data = { a, b, c, all: { id: a, class: b, title: c } };
    const source = `<a {{attrs ${argument} }}>`;
    expect(await engineWith().renderAsync(source, data)).toMatch(/^<a (?:id="1" class="x"|class="x" id="1")>$/);
    expect(() => engineWith().render(source, data)).toThrow(expect.objectContaining({ code: 'needs-async' }));
  },
);

test('in debug mode, attrs reports a value that it replaces', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  engineWith({ debug: true }).render('\n<a {{attrs {href} }}>', { href: 'javascript:a' });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/2:4[^]*not safe here/)]]);
  warn.mockRestore();
});
