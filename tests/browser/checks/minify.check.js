/* global document, window, getComputedStyle, NodeFilter, Range */
import fc from 'fast-check';
import { createEngine } from 'onca';
import { expect, test } from 'vitest';
import { shelf, teaPage } from '../../../examples/site/data.js';
import { root } from '../../../examples/site/files.js';
import * as filters from '../../../examples/site/filters.js';
import { options as shop } from '../../../examples/site/options.js';
import { visitor } from '../../../examples/site/visitor.js';
import { serveFiles, useChromium } from './chromium.js';
import { pages } from './pages.js';

const openTab = useChromium();

/** In the browser: all that a visitor or a script can tell of the page, but for the white space in its source. */
function observe() {
  const boxOf = ({ x, y, width, height }) => [x, y, width, height].map((length) => Math.round(length * 4) / 4).join();
  const elements = [...document.querySelectorAll('*')];
  const styles = elements.map((element) => {
    const style = getComputedStyle(element);
    return [...style, '--m', '--list', '--none', '--p'].map((name) => style.getPropertyValue(name)).join('|');
  });
  const words = [];
  for (const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT); walker.nextNode();) {
    const node = walker.currentNode;
    if (node.parentElement.matches('script, style')) continue;
    for (const { 0: word, index } of node.data.matchAll(/[^ \t\n\r]+/g)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      words.push(`${word} ${boxOf(range.getBoundingClientRect())}`);
    }
  }
  const seen = {
    title: document.title,
    text: document.body.innerText,
    words,
    elements: elements.map((element) => [
      element.tagName,
      ...[...element.attributes].map(({ name, value }) => `${name}=${value}`),
    ]),
    boxes: elements.map((element) => boxOf(element.getBoundingClientRect())),
    styles: styles.join('\n'),
    values: [...document.querySelectorAll('input, textarea, option')].map(({ value }) => value),
    rules: [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map(({ cssText }) => cssText)),
  };
  for (const element of elements) element.onclick?.();
  return JSON.stringify({ ...seen, results: window.results });
}

/** Gives a function that checks a page against its minified self, and the two sizes so far. */
async function comparing() {
  const files = {};
  const [tab, origin] = [await openTab(), await serveFiles(files)];
  const sizes = [0, 0];
  const compare = async (render) => {
    const seen = [];
    for (const minimize of [false, true]) {
      // Without `bail`, a page that fails would compare equal to its minified self.
      files['/'] = await render({ minimize, bail: true });
      sizes[Number(minimize)] += files['/'].length;
      await tab.goto(origin);
      seen.push(JSON.parse(await tab.evaluate(observe)));
    }
    const [{ styles: plainStyles, ...plain }, { styles, ...minified }] = seen;
    expect(minified).toEqual(plain);
    expect(styles === plainStyles, 'the computed styles').toBe(true);
  };
  return { compare, sizes };
}

test('the example site is the same minified', async () => {
  const engine = createEngine({ ...shop, root, debug: false, imports: filters });
  const { compare, sizes } = await comparing();
  await compare((options) => engine.renderFile('index', { ...visitor('en', 'token'), ...shelf('test') }, options));
  for (const slug of ['dragon-well', 'none'])
    await compare((options) =>
      engine.renderFileAsync('tea', { ...visitor('de', 'token'), ...teaPage('test', slug) }, options),
    );
  expect(sizes[1] / sizes[0]).toBeLessThan(0.9);
});

test('generated pages are the same minified', async () => {
  const engine = createEngine({ debug: false, loader: () => ' <b> part </b>\n' });
  const { compare, sizes } = await comparing();
  await fc.assert(
    fc.asyncProperty(pages, fc.boolean(), (source, on) => {
      const data = { on, word: 'w', n: 2, empty: '', two: [1, 2], attributes: 'style="display:inline"' };
      return compare((options) => engine.render(source, data, options));
    }),
    { numRuns: fc.readConfigureGlobal().numRuns, interruptAfterTimeLimit: 240_000 },
  );
  // Leaving everything alone would pass the rest.
  expect(sizes[1] / sizes[0]).toBeLessThan(0.9);
});

test('what a page puts into the script, style, pre and textarea of its layout is the same minified', async () => {
  const into = (name) => `{{block '${name}'}}{{/block}}{{stack '${name}'}}`;
  const layout = `<!DOCTYPE html><html><head><style>${into('style')}</style></head>
    <body>${into('content')}<pre>${into('pre')}</pre><textarea>${into('textarea')}</textarea>
    <script>window.results = [];${into('script')}</script></body></html>`;
  const text = fc.constantFrom(
    'if (a)\n    b();\n\nc();',
    '  <b>let</b>  a  =  1\n\n',
    'a  <  b\n\t{{word}}  c',
    'Dear  <i>all</i>,\n\n<p>  a',
  );
  const bodies = fc.record({
    content: fc.constantFrom(
      '<ul>\n  <li> a </li>\n  <li> b </li>\n</ul>\n',
      '\n  <div>\n    <p>  {{word}}  </p>\n  </div>\n',
    ),
    style: fc.constantFrom(
      'q::after { content: "<p>  a  </p>" }',
      'p  >  b { top : 0 }\n q::before { content: "a  b" }',
    ),
    pre: text,
    textarea: text,
    script: fc.constantFrom(
      'var s = 0;\nfor (var i=0;i<3;i++) {\n  // add\n  s += i;\n}\nresults.push(s > 2);',
      'var a = 1, b = 2; results.push(a <b && b> a, "x  y")\n',
      'results.push(`<ul>\n  <li>  a  </li>\n</ul>`)\n',
    ),
  });
  const wrap = (tag, parts) =>
    Object.entries(parts)
      .map(([name, body]) => `{{${tag} '${name}'}}${body}{{/${tag}}}`)
      .join('\n');
  const ways = fc.constantFrom(
    (parts) => `{{extend './layout'}}${wrap('block', parts)}`,
    (parts) => `{{extend './layout'}}${wrap('push', parts)}`,
    (parts) => `{{component './layout'}}${wrap('slot', parts)}{{/component}}`,
  );
  const engine = createEngine({ debug: false, loader: () => layout });
  const { compare, sizes } = await comparing();
  await fc.assert(
    fc.asyncProperty(ways, bodies, (way, parts) =>
      compare((options) => engine.render(way(parts), { word: 'w' }, options)),
    ),
    { numRuns: 30 },
  );
  expect(sizes[1]).toBeLessThan(sizes[0]);
});
