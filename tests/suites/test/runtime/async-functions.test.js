// Functions of a template that print after a pause, while the template goes on.
import { setTimeout as delay } from 'node:timers/promises';
import { createEngine, presets } from '@onca/node';
import { expect, test } from 'vitest';
import { thrownBy } from '@onca/test-support/errors.js';
import { memory } from '@onca/test-support/files.js';

const later = (value, milliseconds = 1) => delay(milliseconds, value);
const files = {
  'part.art': '[{{later(x)}}]',
  'fail.art': '{{later(1)}}\n {{a.b}}',
  'base.art': "<{{block 'a'}}{{/block}}|{{block 'b'}}B{{/block}}>",
  'row.ejs': '<%= await later(x, 9 - x) %>',
};
const engine = createEngine({ ...memory(files), imports: { later } });
// The first item takes longest, so output in the order of finishing would be reversed.
const data = { l: [1, 2, 3], x: 'x' };
const SLOW = '{{await later(v, 12 - 3 * v)}}';

test.each([
  [`a<% l.forEach(async (v) => { %>(${SLOW})<% }) %>b{{later(4)}}`, 'a(1)(2)(3)b4'],
  [`a<% await Promise.all(l.map(async (v) => { %>(${SLOW})<% })) %>b`, 'a(1)(2)(3)b'],
  [`a<% l.map(async function (v) { %>(${SLOW})<% }) %>b`, 'a(1)(2)(3)b'],
  [`a<% l?.forEach(async (v) => print(await later(v, 12 - 3 * v))) %>b`, 'a123b'],
  [`<% async function row(v) { %>(${SLOW})<% } const p = row(1) %>a<% await p %>b`, '(1)ab'],
  [`<% async function row(v) { %>(${SLOW})<% return v } %>a{{await row(1)}}b`, 'a(1)1b'],
  [
    '<% function cell(v) { %>({{v}})<% } l.forEach(async (v) => { cell(await later(v, 12 - 3 * v)) }) %>.',
    '(1)(2)(3).',
  ],
  [
    '<% const all = async (f) => { for (const v of l) f(await later(v)) }; const p = all((v) => { %>{{v}}<% }) %>.',
    '123.',
  ],
  [`<% l.forEach(async (w) => { %>{{w}}:<% l.forEach(async (v) => { %>${SLOW}<% }) %>;<% }) %>`, '1:123;2:123;3:123;'],
  [`<% l.forEach(async (v) => { %>{{each [v]}}${SLOW}{{include './part' {x: v} }}{{/each}}<% }) %>`, '1[1]2[2]3[3]'],
  [`<% l.forEach(async (v) => { %>{{block 'k' + v}}${SLOW}{{/block}}<% }) %>`, '123'],
  [`{{extend './base'}}{{block 'a'}}<% l.forEach(async (v) => { %>${SLOW}<% }) %>{{/block}}`, '<123|B>'],
  [`{{extend './base'}}<% (async () => { await later() %>{{block 'b'}}late{{/block}}<% })() %>`, '<|late>'],
  [`<% l.forEach(async (v) => { for await (const w of [later(v)]) { %>{{w}}<% } }) %>`, '123'],
  ['a<% later(1).then(async (v) => { %>{{await v}}<% }) %>b<% later(2).then((v) => { %>{{v}}<% }) %>c', 'a1b2c'],
  [`<% const o = { n: 5, async row(v) { %>${SLOW}{{this.n}}<% } }; l.forEach((v) => o.row(v)) %>.`, '152535.'],
  [`<% class A { static async row(v = 2) { var v = v + 1 %>${SLOW}{{arguments.length}}<% } } A.row() %>.`, '30.'],
  ['<% async function f() { %>a<% await later(); throw 1 } try { await f() } catch (e) { %>{{e}}<% } %>.', 'a1.'],
  ['<% await Promise.allSettled(l.map(async (v) => { %>{{v}}<% throw v })) %>.', '123.'],
  [
    "<% const inc = include; inc('./part') %>a<%- inc('./part') %>b<% const s = await inc('./part') %>{{s}}",
    '[x]a[x]b[x][x]',
  ],
  ["<% ['./part', './part'].forEach((name) => void [name].map((n) => (0, include)(n))) %>{{later(1, 9)}}", '[x][x]1'],
  ["<% const b = block; extend('./base'); b('a', () => { %>x<% }) %>", '<x|B>'],
  ['<% l?.forEach((v) => { %>{{await v}}<% }); none?.forEach((v) => { %>{{await v}}<% }) %>', '123'],
  ['<% none?.a.b.forEach((v) => { %>{{await v}}<% }); x.forEach?.((v) => { %>{{await v}}<% }) %>.', '.'],
  ['<% $data?.l.slice(1).forEach((v) => { %>{{await v}}<% }) %>', '23'],
])('%s', async (source, expected) => expect(await engine.renderAsync(source, data)).toBe(expected));

test.each([
  '<% l.forEach(async (v) => { await later() %>\n {{v.a.b}}<% }) %>{{later(1, 9)}}',
  '<% l.forEach(async (v) => { %>\n {{v.a.b}}<% }) %>',
  '<% Promise.all(l.map(async (v) => { await later(v) %>\n {{v.a.b}}<% })) %>',
  '<% function f() { Promise.all(l.map(async (v) => { %>{{later(v)}}\n {{v.a.b}}<% })) } f() %>',
  '<% await Promise.all(l.map(async (v) => { %>\n {{later(v).then((w) => w.a.b)}}\n{{v}}<% })) %>',
  "<% const inc = include; inc('./fail') %>",
  '\n <% $data?.none.forEach((v) => { %>{{v}}<% }) %>',
])('a failure is the error of the render, at its tag: %j', async (source) => {
  await expect(engine.renderAsync(source, data)).rejects.toMatchObject({ code: 'runtime', line: 2, column: 2 });
});

test.each([
  '<% l.forEach(async (v) => { %>\n{{await v}}<% }) %>',
  '<% function cell() { %>a<% } l.forEach(async (v) => { %>\n<% await v; cell() }) %>',
  '<% l.forEach(async (v) => { %>\n{{later(v)}}<% }) %>',
  '\n<% later(1).then(async (v) => { %>{{v}}<% }) %>',
])('a sync render refuses %j, and gives no short page', (source) => {
  expect(thrownBy(() => engine.render(source, data))).toMatchObject({ code: 'needs-async', line: 2 });
});

test('a sync render runs async functions that need no waiting, or print nothing', () => {
  expect(engine.render('<% l.forEach(async (v) => { %>{{v}}<% }); l.forEach(async (v) => await v) %>', data)).toBe(
    '123',
  );
});

test('an include hook may await before it delegates', async () => {
  const hooked = createEngine({ ...memory({ ...files, 'loop.art': "{{include './loop'}}" }), imports: { later } });
  const { include } = hooked.defaults;
  hooked.defaults.include = async (name, fields, blocks, options) => {
    await later();
    return name === './part' ? include(name, fields, {}, { ...options }) : include(name, fields, blocks, options);
  };
  expect(await hooked.renderAsync("{{include './part'}}", data)).toBe('[x]');
  await expect(hooked.renderFileAsync('loop', {}, { maxDepth: 5 })).rejects.toMatchObject({ code: 'max-depth' });
});

test('under strict, a function that gives undefined prints nothing in every form', async () => {
  const args = ['[{{f}}{{g}}]', { f() {}, g: async () => {} }, { strict: true }];
  expect(await engine.renderAsync(...args)).toBe('[]');
  await expect(engine.renderAsync('{{p}}', { p: later() }, { strict: true })).rejects.toThrow('p is undefined');
});

test("EJS's include gives a promise where it cannot wait, and that is never printed as text", async () => {
  const ejs = createEngine({ ...presets.ejs, root: '/views', loader: () => files['row.ejs'] });
  const rows = "l.map((x) => include('row', { x }))";
  expect(await ejs.renderAsync(`a<%- (await Promise.all(${rows})).join('-') %>`, { ...data, later })).toBe('a1-2-3');
  await expect(ejs.renderAsync(`<%- ${rows}.join() %>`, { ...data, later })).rejects.toMatchObject({
    code: 'needs-async',
  });
});
