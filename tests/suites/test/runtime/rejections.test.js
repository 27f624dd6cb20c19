// Vitest fails the run on any unhandled rejection, which is what would end a server.
import { setTimeout as delay } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { createEngine, renderView } from '@onca/node';
import { expect, onTestFinished, test } from 'vitest';
import { memory } from '@onca/test-support/files.js';

const slow = () => delay(15, 's');
const fails = () => delay(1).then(() => Promise.reject(new Error('down')));
const files = { 'part.art': '{{a}}{{b}}', 'broken.art': '{{x.y}}', 'base.art': '{{b}}' };
const engine = createEngine({ ...memory(files), imports: { slow, fails } });

async function unhandledDuring(render) {
  const unhandled = [];
  const note = (reason) => unhandled.push(reason);
  process.on('unhandledRejection', note);
  onTestFinished(() => process.off('unhandledRejection', note));
  await (async () => render())().catch(() => {});
  await delay(10);
  return unhandled;
}

class Lazy {
  get b() {
    return fails();
  }
}

test.each([
  ['{{a}}{{each l}}{{$value}}{{/each}}', () => ({ a: slow(), l: [fails()] })],
  ['{{a}}', () => ({ a: slow(), l: new Set([fails()]), m: new Map([[1, fails()]]), o: { k: fails() } })],
  ['{{each l}}{{$value}}{{/each}}', () => ({ l: { a: slow(), b: fails() } })],
  ['{{each o.l}}{{$value}}{{/each}}', () => ({ o: { l: new Map([slow(), fails()].entries()) } })],
  ['{{each [slow(), fails()].values()}}{{$value}}{{/each}}', () => ({})],
  [
    '{{each o.l}}x{{/each}}',
    () => ({
      o: {
        l: {
          get k() {
            return fails();
          },
        },
      },
    }),
  ],
  ['<% [slow(), fails()].forEach((v) => { %>{{v}}<% }); %>', () => ({})],
  ['<% new Set([slow(), fails()]).forEach((v) => { %>{{v}}<% }); %>', () => ({})],
  ['<% for await (const v of [slow(), fails()]) { %>{{v}}<% } %>', () => ({})],
  ['{{if no}}{{b}}{{/if}}', () => new Lazy()],
  [
    '{{slow()}}{{each l}}{{$value}}{{/each}}',
    () => ({
      get l() {
        return [fails()];
      },
    }),
  ],
  ['{{a b}}', () => ({ b: fails() })],
  ['x', () => Object.create({ b: fails() })],
  ['x', () => ({ b: runInNewContext('Promise.reject(1)') })],
  ["{{include './part' {a: slow(), b: fails()} }}", () => ({})],
  ["{{include './none' {b: [fails()]} }}", () => ({})],
  ["<% const s = include('./none', { b: fails() }) %>", () => ({})],
  ["{{extend './base' {b: fails()} }}{{slow()}}", () => ({})],
  ['<% print(...[fails(), fails()]) %>', () => ({})],
  ['<% l.forEach(async (v) => { await slow() %>{{v.a.b}}<% }) %>{{fails()}}', () => ({ l: [1, 2] })],
])('an async render of %s', async (source, data) => {
  expect(await unhandledDuring(() => engine.renderAsync(source, data()))).toEqual([]);
});

test.each([
  ['a wrong option', (data) => engine.renderAsync('x', data, { escape: 'yes' })],
  ['a wrong name', (data) => engine.renderFileAsync(5, data)],
  ['a missing file', (data) => engine.renderFileAsync('none', data)],
  ["a view's wrong option", (data) => renderView(engine, { name: 'part', data, options: { async: true, root: 5 } })],
  ['a sync render', (data) => engine.renderFile('part', data)],
  ['a render to a Buffer', (data) => engine.renderFileToBuffer('broken', data)],
  ['a sync include', (data) => engine.render("{{include './part' o.data}}", { o: { data } })],
])('%s fails, and the promises in its data are held', async (_, render) => {
  expect(await unhandledDuring(() => render({ a: fails(), b: fails() }))).toEqual([]);
});

test('holding runs no getter and starts no lazy query', async () => {
  const touched = [];
  const data = {
    get unused() {
      return touched.push('getter');
    },
    nested: {
      get unused() {
        return touched.push('nested getter');
      },
    },
    query: { then: () => touched.push('query') },
  };
  expect([await engine.renderAsync('x', data), touched]).toEqual(['x', []]);
});

test('a getter in a later row is not run, whatever the rows before it were like', async () => {
  let reads = 0;
  const lazy = () => ({
    a: 2,
    get b() {
      return ++reads;
    },
  });
  const engine = createEngine({ loader: () => '{{a}}{{row?.a}}' });
  const source = "{{each l}}{{include './row' $value}}{{include './row' {row: $value} }}{{/each}}";
  expect([await engine.renderAsync(source, { l: [{ a: 1, b: 1 }, lazy()] }), reads]).toEqual(['1122', 0]);
});
