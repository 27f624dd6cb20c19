import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { createEngine, deferScriptHash } from '@onca/node';
import { expect, test, vi } from 'vitest';
import { memory } from '@onca/test-support/files.js';
import { chunksOf, gates } from '@onca/test-support/streams.js';

const FILES = {
  'slow.art': '[{{@await wait(id)}}{{id}}]',
  'pushing.art':
    "{{await wait(id)}}{{push 'head' once}}<once>{{/push}}{{push 'head'}}<{{id}}>{{/push}}{{push 'unprinted'}}?{{/push}}[{{id}}]",
  'nesting.art': "({{await wait(id)}}{{defer 'slow' {id: 'inner'} }}…{{/defer}})",
  'blocking.art': "({{defer 'slow' {id: 'inner'} }}{{/defer}})",
  'layout.art': "<head>{{stack 'head'}}</head><body>{{block 'main'}}{{/block}}</body></html>\n",
};
const late = (id, body = '…', name = 'slow') => `{{defer '${name}' {id: '${id}'} }}${body}{{/defer}}`;

function setUp(page, { imports, ...options } = {}) {
  const { wait, open, fail } = gates();
  const onerror = vi.fn();
  const files = memory({ ...FILES, 'page.art': page });
  const engine = createEngine({
    ...files,
    debug: false,
    minimize: false,
    imports: { wait, ...imports },
    onerror,
    ...options,
  });
  const start = async (data, given, name = 'page') => chunksOf(await engine.renderFileStream(name, data, given));
  const errors = () => onerror.mock.calls.map(([{ reason }]) => reason);
  return { engine, start, open, fail, errors };
}

test('the page comes first, and each section when it is ready, before the end of the body', async () => {
  const { start, open } = setUp(
    `{{extend 'layout'}}{{block 'main'}}${late('a')}${late('b')}{{push 'head'}}x{{/push}}{{/block}}`,
  );
  const next = await start();
  expect(await next()).toBe('<head>x</head><body><?0>…<?end><?1>…<?end>');
  await open('b');
  expect(await next()).toBe('«1:[b]»');
  await open('a');
  expect([await next(), await next()]).toEqual(['«0:[a]»</body></html>\n', undefined]);
});

test.each([
  [`1${late('a', ' \n')}2${late('b', '')}3`, undefined],
  [`1${late('a')}2${late('b')}3`, { placeholders: false }],
])(
  'without a placeholder the stream waits in place, while the sections run side by side: %s',
  async (page, options) => {
    const { start, open } = setUp(page);
    const next = await start({}, options);
    expect(await next()).toBe('1');
    await open('b');
    await open('a');
    expect(await next()).toBe('[a]2[b]3');
  },
);

test('a section that is ready before the page has no placeholder, and its pushes are in time', async () => {
  const { start, open } = setUp(`{{stack 'head'}}|${late('a', '…', 'pushing')}{{await wait('page')}}`);
  const started = start();
  await open('a');
  await open('page');
  expect(await (await started)()).toBe('<once><a>|[a]');
});

test('a section whose data is at hand needs no placeholder', async () => {
  const { start, open } = setUp(late('a') + late('b'));
  await open('a');
  expect(await (await start())()).toBe('[a]<?0>…<?end>');
});

test('late pushes come just before their section, and once still holds', async () => {
  const { start, open } = setUp(`{{stack 'head'}}|${late('a', '…', 'pushing')}${late('b', '…', 'pushing')}`);
  const next = await start();
  await next();
  await open('b');
  expect(await next()).toBe('<once><b>«1:[b]»');
  await open('a');
  expect(await next()).toBe('<a>«0:[a]»');
});

test('sections nest, and one that waits within a patch holds up no other', async () => {
  const { start, open } = setUp(late('a', '…', 'blocking') + late('b', '…', 'nesting'));
  const next = await start();
  await next();
  await open('b');
  expect(await next()).toBe('«1:(<?2>…<?end>)»');
  await open('inner');
  expect(await next()).toBe('«0:([inner])»«2:[inner]»');
});

test('the page does not wait for data that is a promise, and a fragment streams too', async () => {
  const { start, open } = setUp("x{{block 'b'}}{{defer 'slow' wait('data')}}…{{/defer}}{{/block}}");
  const next = await start({}, undefined, 'page#b');
  expect(await next()).toBe('<body><?0>…<?end>');
  await open('a');
  await open('data', { id: 'a' });
  expect(await next()).toBe('«0:[a]»');
});

test('a section in a value that is escaped waits in place, and is escaped with it', async () => {
  const { start, open } = setUp("a<%= include('nesting', {id: 'a'}) %>");
  await open('a');
  const next = await start();
  expect(await next()).toBe('a(');
  await open('inner', '<');
  expect(await next()).toBe('[&#60;inner])');
});

test('a late error shows catch, with the variables as they were at the tag, and is reported once', async () => {
  const page =
    "<% for (var n = 0; n < 2; n++) { %>{{defer 'pushing' {id: n} }}…{{catch}}no {{await n}}{{/defer}}<% } %>{{stack 'head'}}";
  const { start, fail, errors } = setUp(page);
  const next = await start();
  await next();
  await fail(0);
  await fail(1);
  expect([await next(), await next(), errors()]).toEqual(['«0:no 0»«1:no 1»', undefined, ['0 failed', '1 failed']]);
});

test('without catch a late error breaks the stream, and an early one rejects', async () => {
  const { start, fail, errors } = setUp(`\n${late('a')}`);
  const next = await start();
  await next();
  await fail('a');
  await expect(next()).rejects.toMatchObject({ reason: 'a failed', chain: [{ line: 2 }] });
  expect(errors()).toEqual(['a failed']);

  const early = setUp(late('a', ''));
  const rejection = expect(early.start()).rejects.toMatchObject({ reason: 'a failed' });
  await early.fail('a');
  await rejection;
  expect(early.errors()).toEqual([]);
});

test("an error within a section that has not been sent shows that section's catch", async () => {
  const { start, fail } = setUp(late('a', '…{{catch}}no', 'blocking'));
  const next = await start();
  await next();
  await fail('inner');
  expect(await next()).toBe('«0:no»');
});

test('a page that fails rejects, or under bail: false is the text for an error', async () => {
  await expect(setUp(`${late('a')}{{a.b}}`).start()).rejects.toMatchObject({ code: 'runtime' });
  await expect(setUp('').start({}, undefined, 'none')).rejects.toMatchObject({ code: 'not-found' });
  await expect(setUp('').start({}, { nonce: 5 })).rejects.toMatchObject({ code: 'invalid-option' });
  const next = await setUp('{{a.b}}', { bail: false }).start();
  expect([await next(), await next()]).toEqual(['{Template Error}', undefined]);
});

test.each(['cancel', 'abort'])('%s stops each section where it waits, and closes what it iterates', async (way) => {
  const log = [];
  const rows = (async function* () {
    try {
      yield 1;
    } finally {
      log.push('closed');
    }
  })();
  const work = "{{each rows}}<% try { await wait('a') } catch { log.push('caught') } log.push('went on') %>{{/each}}";
  const { start, open, errors, engine } = setUp("{{defer 'work'}}…{{catch}}no{{/defer}}");
  engine.register('work', work);
  const controller = new AbortController();
  const next = await start({ rows, log }, { signal: controller.signal });
  await next();
  await setImmediate();
  if (way === 'cancel') await next.cancel();
  else await expect(Promise.all([next(), controller.abort('left')])).rejects.toBe('left');
  await open('a');
  expect([log, errors()]).toEqual([['closed'], []]);
});

test('a signal stops a page that has not begun to be sent', async () => {
  const { start } = setUp("{{await wait('never')}}");
  await expect(start({}, { signal: AbortSignal.abort('early') })).rejects.toBe('early');
  await expect(start({}, { signal: AbortSignal.timeout(5) })).rejects.toMatchObject({ name: 'TimeoutError' });
});

test("a request's options compile nothing and evict nothing", async () => {
  const use = vi.fn(() => ({ code: '' }));
  const { start, engine } = setUp('@');
  engine.defaults.rules.push({ test: /@/, use });
  for (let count = 0; count < 40; count++)
    await start({}, { nonce: `n${count}`, signal: new AbortController().signal, trimBlocks: true });
  expect(use).toHaveBeenCalledTimes(1);
});

test('the script has the nonce, and the hash that is exported', async () => {
  const { engine, open } = setUp(late('a'));
  const stream = await engine.renderFileStream('page', {}, { nonce: 'a"b' });
  await open('a');
  const [, script] = /nonce="a&#34;b">(.*)<\/script>$/.exec(await new Response(stream).text());
  expect(`sha256-${createHash('sha256').update(script).digest('base64')}`).toBe(deferScriptHash);
});

test.each([
  ['a</template>b', 'a<!---->b'],
  ['<!-- <template> --><a title="<template>"></TEMPLATE >', '<!-- <template> --><a title="<template>"><!---->'],
  ['<script>"</template>"</script><template></template>', '<script>"</template>"</script><template></template>'],
])('raw HTML cannot end its patch: %s', async (html, sent) => {
  const { start, open } = setUp(late('a'));
  const next = await start();
  await next();
  await open('a', html);
  expect(await next()).toBe(`«0:[${sent}a]»`);
});

test.each([
  ["<svg><g>{{defer 'a'}}…{{/defer}}</g></svg>", /in a <svg>/],
  ["<textarea>{{defer 'a'}}…{{/defer}}</textarea>", /in a <textarea>/],
  ['<a title="{{defer \'a\'}}…{{/defer}}">', /in an attribute/],
  ["<table><thead></thead>\n{{defer 'a'}}<tr></tr>{{/defer}}</table>", /directly in a <table>/],
  ["{{defer 'a'}}<div><p>{{a}}</p><br>{{/defer}}", /leaves a <div> open/],
  ["<table><tbody>{{defer 'a'}}<tr><td>…</tr>{{catch}}<p>{{/defer}}</tbody></table>", undefined],
  [
    "<svg>{{defer 'a'}} {{/defer}}</svg>{{defer 'a'}}<svg><path/></svg>{{if a}}<b>{{else}}<b>{{/if}}</b>{{/defer}}",
    undefined,
  ],
])('analyze warns where a placeholder cannot be replaced: %s', (source, message) => {
  const expected = message ? [{ code: 'unpatchable-placeholder', message: expect.stringMatching(message) }] : [];
  expect(createEngine().analyze(source).warnings).toMatchObject(expected);
});
