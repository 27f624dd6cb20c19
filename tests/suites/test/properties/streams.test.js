// A stream against the whole page, for random pages and any order in which their sections end.
import { createEngine } from '@onca/node';
import fc from 'fast-check';
import { parse, serialize } from 'parse5';
import { expect, test } from 'vitest';
import { memory } from '@onca/test-support/files.js';
import { hostileText } from '@onca/test-support/hostile.js';
import { gates } from '@onca/test-support/streams.js';
import { fill } from '@onca/test-support/templates.js';

const SECTIONS = ['s0', 's1', 's2', 's3'];

/** A section only defers those after it. One that may fail always has a catch, since otherwise there is no page. */
function body(names, depth) {
  const inner = fc.constant(0).chain(() => body(names, depth - 1));
  const parts = [
    fc.constantFrom(
      'x',
      '林',
      ' ',
      '{{text}}',
      '<b title="{{text}}">b</b>',
      "{{push 'head'}}<meta>{{/push}}",
      "{{push 'head' once}}<link>{{/push}}",
    ),
  ];
  if (depth > 0) {
    parts.push(
      fill`<div>${inner}</div>`,
      fill`{{each [1, 2]}}${inner}{{/each}}`,
      fill`{{component 'card'}}.${inner}{{/component}}`,
    );
    const placeholder = fc.oneof(fc.constantFrom('', '…', '<i>{{text}}</i>'), inner);
    const deferred =
      names.length > 0 &&
      fill`{{defer ${fc.constantFrom(...names.map((name) => `'${name}'`))}}}${placeholder}{{catch}}!${inner}{{/defer}}`;
    if (deferred) parts.push({ weight: 5, arbitrary: deferred });
  }
  return fc.array(fc.oneof(...parts), { maxLength: 3 }).map((pieces) => pieces.join(''));
}

const sites = fc.record({
  'page.art': fill`{{extend 'layout'}}{{block 'main'}}${body(SECTIONS, 2)}{{defer 's0'}}…{{catch}}!{{/defer}}{{/block}}`,
  'layout.art': fill`<!DOCTYPE html><html><head>{{stack 'head'}}</head><body>{{block 'main'}}{{/block}}${body(SECTIONS, 1)}</body></html>`,
  'card.art': fc.constantFrom(
    "<section>{{block 'content'}}{{/block}}</section>",
    "{{block 'content'}}{{/block}}{{block 'content'}}{{/block}}",
  ),
  ...Object.fromEntries(
    SECTIONS.map((name, index) => {
      const own = body(SECTIONS.slice(index + 1), 1);
      return [`${name}.art`, fill`${own}{{await wait('${fc.constant(name)}')}}${own}`];
    }),
  ),
});
const endings = fc.record({
  order: fc.shuffledSubarray(SECTIONS, { minLength: SECTIONS.length }),
  failing: fc.subarray(SECTIONS, { maxLength: 2 }),
});
const text = fc.oneof(hostileText, fc.constantFrom('<?end>', '</template>', '<?start name="onca-0-0">'));

/** Gives the whole page and the stream. */
async function renderBoth(files, { order, failing }, data, options) {
  const engine = createEngine({ ...memory(files), debug: false, minimize: false, onerror() {} });
  const renderWhileEnding = async (render) => {
    const { wait, open, fail } = gates();
    const page = render({ ...data, wait });
    await open('nothing');
    await open('nothing');
    for (const name of order) await (failing.includes(name) ? fail : open)(name);
    return page;
  };
  return [
    await renderWhileEnding((all) => engine.renderFileAsync('page', all)),
    await renderWhileEnding(async (all) => new Response(await engine.renderFileStream('page', all, options)).text()),
  ];
}

const nodesOf = (node) => [node, ...(node.childNodes ?? []).flatMap(nodesOf)];
const remove = (node, count = 1) => node.parentNode.childNodes.splice(node.parentNode.childNodes.indexOf(node), count);

/** What a browser makes of a stream. */
function patched(html) {
  const document = parse(html);
  for (let template; (template = nodesOf(document).find(({ nodeName }) => nodeName === 'template'));) {
    remove(template, 2);
    const start = nodesOf(document).find(({ data }) => data === `?start name="${template.attrs[0].value}"`);
    // Its marker stood in a placeholder that has been replaced.
    if (!start) continue;
    const siblings = start.parentNode.childNodes;
    let end = siblings.indexOf(start);
    for (let depth = 1; depth > 0;) depth += /^\?start/.test(siblings[++end].data) - (siblings[end].data === '?end');
    for (const node of template.content.childNodes) node.parentNode = start.parentNode;
    siblings.splice(siblings.indexOf(start), end - siblings.indexOf(start) + 1, ...template.content.childNodes);
  }
  return serialize(document);
}

const PUSHED = /<meta>|<link>/g;
const pushesIn = (html) => (html.match(PUSHED) ?? []).sort();

test('once patched, a stream has the DOM of the whole page, but for where late pushes stand', async () => {
  let withPatches = 0;
  await fc.assert(
    fc.asyncProperty(sites, endings, text, async (files, ending, text) => {
      const [whole, stream] = await renderBoth(files, ending, { text });
      if (stream.includes('<template for=')) withPatches++;
      expect(patched(stream).replace(PUSHED, '')).toBe(serialize(parse(whole)).replace(PUSHED, ''));
    }),
  );
  expect(withPatches).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 3);
});

test('without placeholders it has the same bytes and the same pushes', () =>
  fc.assert(
    fc.asyncProperty(sites, endings, text, async (files, ending, text) => {
      const [whole, stream] = await renderBoth(files, ending, { text }, { placeholders: false });
      expect(stream.replace(PUSHED, '')).toBe(whole.replace(PUSHED, ''));
      expect(pushesIn(stream)).toEqual(pushesIn(whole));
    }),
  ));
