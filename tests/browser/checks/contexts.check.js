/* global document, window */
import fc from 'fast-check';
import onca from 'onca';
import { expect, test } from 'vitest';
import { ATTACKS, createPagesEngine, dataWith, pages } from '@onca/test-support/hostile.js';
import { serveFiles, useChromium } from './chromium.js';

const openTab = useChromium();

const PLACES = [
  '<p title="{{a}}">{{a}}</p><!-- {{a}} --><textarea>{{a}}</textarea><noscript>{{a}}</noscript>',
  '<a href="{{a}}">a</a><a href="{{a}}/a?b={{a}}">a</a><iframe src="{{a}}"></iframe>',
  '<form action="{{a}}"><button formaction="{{a}}">a</button></form>',
  '<svg><a xlink:href="{{a}}"><set attributeName="href" to="{{a}}"/><text>a</text></a></svg>',
  '<script>see({{a}})</script>',
  `<script>see('{{a}}')</script><script type="module">see("{{a}}")</script>`,
  `<a onclick="see('{{a}}')">a</a><a onclick="see({{a}})">a</a><a onclick="see('&{{a}}')">a</a>`,
  '<style>a { color: {{a}}; background: url({{a}}) }</style><p style="color: {{a}}">',
  '<a title={{a}} href={{a}}>a</a><p style="{{a}}"><style>a { b: "{{a}}" }</style>',
  '<script>see(`{{a}}`, `${{a}}`)</script><script src="{{a}}"></script>',
];

const AFTER_TEXTAREA = `<textarea><a title="</textarea><a href='{{a}}'>">a</a>`;

/** Where a value can run a script if the compiler misreads the page. Each is escaped rightly, or refused. */
const EASILY_MISREAD = [
  '<p id=p></p><script>p.innerHTML = "<b>{{a}}</b>"</script>',
  '<script><% yes && twice.forEach(() => { %>see({{a}});<% }) %></script>',
  '<script><% await Promise.all(twice.map(async () => { %>see({{a}});<% })) %></script>',
  `<% const link = async () => { %><a title="{{a.b.c}}"><% } %><% await link().catch(() => {}) %>" {{a}}>a</a>`,
  '<script>/{{@word}}/.test(1); see("\\\n", {{a}})</script>',
  `<svg><p>${AFTER_TEXTAREA}`,
  `<div><svg></div>${AFTER_TEXTAREA}`,
  `<math><annotation-xml encoding="text/html">${AFTER_TEXTAREA}`,
];

/** Loads each page in a frame of its own, clicks everything in it, and gives the pages in which a value ran. */
async function findHacked(sources, escape) {
  const engine = createPagesEngine(onca.createEngine, { escape });
  const htmls = [];
  for (const source of sources) {
    try {
      for (const attack of ATTACKS) htmls.push(await engine.renderAsync(source, dataWith(attack, attack)));
    } catch (error) {
      if (error.code !== 'unsafe-context') throw error;
    }
  }
  const start = (index) => `<!DOCTYPE html><script>
    function see() {}
    Object.defineProperty(window, 'hacked', { set: () => top.hackedPages.add(${index}) });
    navigation.onnavigate = (event) => event.preventDefault();
  </script><body>`;
  const files = Object.fromEntries(htmls.map((html, index) => [`/${index}`, start(index) + html]));
  const tab = await openTab();
  await tab.goto(await serveFiles({ ...files, '/': '<body>' }));
  const hacked = await tab.evaluate(async (count) => {
    window.hackedPages = new Set();
    const visit = async (index) => {
      const frame = Object.assign(document.createElement('iframe'), { src: `/${index}` });
      await new Promise((resolve) => Object.assign(document.body.appendChild(frame), { onload: resolve }));
      for (const element of frame.contentDocument.body.querySelectorAll('*'))
        element.dispatchEvent(new frame.contentWindow.MouseEvent('click'));
      // A javascript: URL runs in a later task.
      await new Promise((resolve) => setTimeout(resolve, 100));
      frame.remove();
    };
    for (let next = 0; next < count; next += 20)
      await Promise.all(Array.from({ length: Math.min(20, count - next) }, (_, index) => visit(next + index)));
    return [...window.hackedPages];
  }, htmls.length);
  return hacked.map((index) => htmls[index]);
}

test('with plain escaping, these values do run: on load, and on a click', async () => {
  const hacked = (await findHacked(PLACES, true)).join('\n');
  for (const start of ['<script>see(hacked', '<a href="javascript:', '<a onclick=']) expect(hacked).toContain(start);
});

test('by context, no value runs a script in any place', async () => {
  expect(await findHacked(PLACES, 'context')).toEqual([]);
});

test('nor where the page is easily misread', async () => {
  expect(await findHacked(EASILY_MISREAD, 'context')).toEqual([]);
});

test('a value adds no parameter, prototype or style, and loads no script from elsewhere', async () => {
  const source = `<!DOCTYPE html><a href="{{base}}&q={{q}}"></a><script>const user = {{user}}</script>
    <script src="{{listed}}/a.js"></script><script src="{{other}}/a.js"></script>
    <svg><style>a { background: url({{image}}) }</style></svg>`;
  const html = createPagesEngine(onca.createEngine).render(source, {
    base: '/list?page=1',
    q: 'a&admin=1',
    user: JSON.parse('{"__proto__": {"admin": true}}'),
    listed: '/js',
    other: '/js/../uploads',
    image: '/a?&#41 }a{color:red}a{b:url&#40',
  });
  const tab = await openTab();
  const scripts = { '/js/a.js': 'window.loaded = "listed"', '/uploads/a.js': 'window.loaded = "other"' };
  await tab.goto(await serveFiles({ '/': html, ...scripts }));
  const seen = await tab.evaluate(`({
    query: [...new URL(document.links[0].href).searchParams.keys()],
    isAdmin: 'admin' in user,
    rules: document.styleSheets[0].cssRules.length,
    loaded,
  })`);
  expect(seen).toEqual({ query: ['page', 'q'], isAdmin: false, rules: 1, loaded: 'listed' });
});

test('nor in a generated page', async () => {
  const withPlaces = pages.filter((source) => /(?:href|onclick|script).*\{\{[ab]/.test(source));
  expect(await findHacked(fc.sample(withPlaces, { seed: 2026, numRuns: 20 }), 'context')).toEqual([]);
});
