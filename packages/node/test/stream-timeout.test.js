import { setImmediate } from 'node:timers/promises';
import { createEngine } from '@onca/node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { memory } from '@onca/test-support/files.js';
import { gates, readable } from '@onca/test-support/streams.js';

const FILES = {
  'never.art': "{{push 'head'}}<link>{{/push}}{{await wait('never')}}",
  'soon.art': '{{await 1}}',
  'outer.art': "({{defer './never'}}{{/defer}})",
};
const section = (name, fallback = 'no', placeholder = '…') =>
  `{{defer './${name}'}}${placeholder}{{catch}}${fallback}{{/defer}}`;
const after = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds, ''));

/** A millisecond passes only after some turns of the event loop, so that a busy machine changes no order. */
async function withSlowClock(work) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  let isOver = false;
  const result = work();
  void Promise.allSettled([result]).then(() => (isOver = true));
  for (let turn = 1; !isOver; turn++) {
    await setImmediate();
    if (turn % 5 === 0) vi.advanceTimersByTime(1);
  }
  return result;
}

async function stream(page, timeout = 5) {
  const onerror = vi.fn();
  const engine = createEngine({
    ...memory({ ...FILES, 'page.art': `<p>${page}` }),
    imports: { wait: gates().wait, after },
    onerror,
  });
  const text = await withSlowClock(async () =>
    new Response(await engine.renderFileStream('page', {}, { timeout })).text(),
  );
  return [readable(text).slice('<p>'.length), ...onerror.mock.calls.map(([{ code }]) => code)];
}

test.each([
  ['only the sections that still run fail', section('soon') + section('never'), ['1<?0>…<?end>«0:no»', 'timeout']],
  ['one that waits in place', `${section('never', 'no', '')}.{{stack 'head'}}`, ['no.', 'timeout']],
  ["an inner one shows the outer one's catch", section('outer'), ['<?0>…<?end>«0:no»', 'timeout']],
  ['a catch may still wait', section('never', '{{await after(20)}}no'), ['<?0>…<?end>«0:no»', 'timeout']],
  ['one that starts too late', `{{await after(30)}}${section('never')}${section('soon')}`, ['no1', 'timeout']],
])('%s', async (_, page, expected) => {
  expect(await stream(page)).toEqual(expected);
});

test('without catch, the stream breaks as at any error', async () => {
  await expect(stream("{{defer './never'}}…{{/defer}}")).rejects.toMatchObject({ code: 'timeout', line: 1, column: 4 });
});

test('a page that has ended leaves no timer', async () => {
  expect([await stream(section('soon'), Infinity), vi.getTimerCount()]).toEqual([['1'], 0]);
});

test.each(['5', -1, NaN, null])('%j is no timeout', async (timeout) => {
  await expect(stream('', timeout)).rejects.toThrow('the option timeout must be a number of milliseconds');
});
