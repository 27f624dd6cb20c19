import { setTimeout } from 'node:timers/promises';
import { createEngine, deferScriptHash } from 'onca';
import { describe, expect, test, vi } from 'vitest';
import { memory } from '@onca/test-support/files.js';
import { MISPLACED, PLACED } from '@onca/test-support/placeholders.js';
import { gates } from '@onca/test-support/streams.js';
import { listen, useChromium } from './chromium.js';

const FILES = {
  'page.art': `<!DOCTYPE html><html><head>{{stack 'head'}}</head><body><h1>Tea</h1>
    <main>{{defer 'outer'}}<p>Loading</p>{{defer 'row'}}…{{/defer}}{{/defer}}</main>
    <table><tbody>{{defer 'row'}}<tr><td>Counting</td></tr>{{/defer}}</tbody></table></body></html>`,
  'outer.art': "{{await wait('outer')}}<h2>Reviews</h2>{{defer 'inner'}}<i>More</i>{{/defer}}",
  'inner.art': "<b>{{await wait('inner')}}</b>",
  'row.art': "<tr><td>{{await wait('row')}}</td></tr>",
};
const POLICIES = [
  ['a nonce', "script-src 'nonce-abc'", { nonce: 'abc' }],
  ['the hash', `script-src '${deferScriptHash}'`, {}],
];

async function expectPatches(tab, policy, options) {
  const { wait, open } = gates();
  const engine = createEngine({ ...memory(FILES), imports: { wait }, debug: false });
  const origin = await listen(({ url }, response) =>
    url === '/'
      ? engine.sendStream(response.setHeader('Content-Security-Policy', policy), 'page', {}, options)
      : response.end(),
  );
  const problems = [];
  tab.on('console', (message) => problems.push(message.text())).on('pageerror', (error) => problems.push(error));
  const isVisible = (text) => expect.poll(() => tab.getByText(text).isVisible(), { timeout: 10_000 });
  await tab.goto(origin, { waitUntil: 'commit' });
  await isVisible('Loading').toBe(true);
  await open('outer');
  await isVisible('More').toBe(true);
  await isVisible('Counting').toBe(true);
  await open('row', 7);
  await open('inner', '<?end>');
  await tab.waitForLoadState();
  expect(await tab.locator('main').innerHTML()).toBe('<h2>Reviews</h2><b>&lt;?end&gt;</b>');
  expect(await tab.locator('tbody').innerHTML()).toBe('<tr><td>7</td></tr>');
  expect(problems).toEqual([]);
}

describe.each([
  ['with native patching', []],
  ['without it', ['--disable-blink-features=DocumentPatching,HTMLProcessingInstruction']],
  ['with processing instructions alone', ['--disable-blink-features=DocumentPatching']],
])('%s', (_, flags) => {
  const openTab = useChromium(...flags);

  test.each(POLICIES)('a placeholder is shown, and then its section, under %s', async (_, policy, options) => {
    const tab = await openTab();
    await expectPatches(tab, policy, options);
    expect(await tab.locator('script, template').count()).toBe(0);
  });

  test('wherever a placeholder stands, the page ends as the one that is not streamed', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const cases = [...PLACED, ...MISPLACED];
    const later = (html) => setTimeout(30, html);
    const engine = createEngine({ imports: { later }, debug: false, minimize: false });
    engine.register('s', "{{@await later(placeholder.replace('…', 'ready'))}}");
    for (const [index, [before, placeholder, after]] of cases.entries())
      engine.register(String(index), `${before}{{defer 's'}}${placeholder}{{/defer}}${after}`);
    const origin = await listen(({ url }, response) => {
      const [, index, isWhole] = url.split('/');
      if (!cases[index]) return response.end();
      return engine.sendStream(response, index, { placeholder: cases[index][1] }, { placeholders: !isWhole });
    });
    const tab = await openTab();
    const shownAt = async (path) => (await tab.goto(origin + path), tab.content());
    for (const index of cases.keys()) expect(await shownAt(`/${index}`)).toBe(await shownAt(`/${index}/whole`));
    warn.mockRestore();
  });

  test("a late section's library is loaded before the script that uses it", async () => {
    const engine = createEngine({
      ...memory({
        'page.art': "<!DOCTYPE html><body><div>{{defer 'chart'}}Loading{{/defer}}</div></body>",
        'chart.art': '<p>{{await later()}}</p><script src="/chart.js"></script><script>draw()</script>',
      }),
      imports: { later: () => setTimeout(50, 'empty') },
    });
    const tab = await openTab();
    await tab.goto(
      await listen(({ url }, response) =>
        url === '/'
          ? engine.sendStream(response, 'page')
          : response.end("function draw() { document.querySelector('p').textContent = 'drawn' }"),
      ),
    );
    expect(await tab.locator('p').innerText()).toBe('drawn');
  });

  test('scripts are needed only without native patching', async () => {
    const tab = await openTab({ javaScriptEnabled: false });
    await tab.goto(
      await listen((_, response) =>
        response
          .setHeader('Content-Type', 'text/html')
          .end('<p><?start name="a">old<?end></p><template for="a">new</template>'),
      ),
    );
    expect(await tab.locator('p').innerText()).toBe(flags.length === 0 ? 'new' : 'old');
    if (flags.length === 0) await expectPatches(await openTab({ javaScriptEnabled: false }), '', {});
  });
});
