// A stream shows a placeholder only where a browser would keep it between its markers. parse5 judges that.
import { setImmediate } from 'node:timers/promises';
import { createEngine } from '@onca/node';
import fc from 'fast-check';
import { parse } from 'parse5';
import { beforeEach, expect, test, vi } from 'vitest';
import { memory } from '@onca/test-support/files.js';
import { MISPLACED, PLACED } from '@onca/test-support/placeholders.js';
import { chunksOf, gates } from '@onca/test-support/streams.js';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
beforeEach(() => warn.mockClear());
let count = 0;

/** The page, whose section is too slow for the first chunk. */
async function stream(before, placeholder, after = '', section = 'S') {
  const { wait, open } = gates();
  const name = `page${count++}`;
  const files = {
    [`${name}.art`]: `${before}{{defer './s'}}${placeholder}{{/defer}}${after}`,
    's.art': "{{@await wait('s')}}",
  };
  const engine = createEngine({ ...memory(files), imports: { wait }, minimize: false, debug: false });
  // A stream gives its sections one turn to end.
  const opened = setImmediate()
    .then(setImmediate)
    .then(setImmediate)
    .then(() => open('s', section));
  const next = chunksOf(await engine.renderFileStream(name));
  let page = '';
  for (let chunk; (chunk = await next()) !== undefined;) page += chunk;
  await opened;
  return page;
}

function markersAreSiblings(html) {
  const search = ({ childNodes = [] }) =>
    (childNodes.some(({ data }) => data === '?0') && childNodes.some(({ data }) => data === '?end')) ||
    childNodes.some(search);
  return search(parse(html));
}

test.each(MISPLACED)(
  'the stream waits after %j in place of showing %j, and says why',
  async (before, placeholder, after) => {
    expect(await stream(before, placeholder, after)).toBe(`${before}S${after}`);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/page\d+\.art:1:\d+ This placeholder .* The stream waits there/)],
    ]);
  },
);

test.each(PLACED)('after %j it shows %j', async (before, placeholder, after) => {
  const page = await stream(before, placeholder, after);
  expect([page.includes(`<?0>${placeholder}<?end>`), markersAreSiblings(page), warn.mock.calls]).toEqual([
    true,
    true,
    [],
  ]);
});

test('a placeholder that would start the body gets a body tag first', async () => {
  expect(await stream('<title>T</title>', '<p>…</p>')).toBe('<title>T</title><body><?0><p>…</p><?end>«0:S»');
});

test('whatever the markup, the markers of a placeholder that is shown have one parent', async () => {
  const NAMES = 'p div span ul li dl dd dt table tbody tr td caption h1 h2 button head body svg template'.split(' ');
  const tag = fc.constantFrom(
    ...NAMES.flatMap((name) => [`<${name}>`, `</${name}>`]),
    'x',
    ' ',
    '<hr>',
    '<title>t</title>',
  );
  const element = fc.constantFrom(...NAMES.map((name) => `<${name}>x</${name}>`), '<tr><td>x</td></tr>');
  const markup = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));
  await fc.assert(
    fc.asyncProperty(markup(tag, 5), markup(fc.oneof(tag, element), 2), async (before, placeholder) => {
      const page = await stream(`<!doctype html>${before}`, placeholder);
      return !page.includes('<?0>') || markersAreSiblings(page);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 5 },
  );
});

const ROW = '<tr><td>a</td></tr>';

test.each([
  ['<table><tbody>', ROW, `<input type="hidden">${ROW}`, 'input'],
  ['<table><tbody>', ROW, `${ROW}<tfoot>${ROW}</tfoot>`, 'tfoot'],
  ['<table>', `<tbody>${ROW}</tbody>`, ROW, 'tr'],
  ['<table><tbody><tr>', '<td>…</td>', `<td>a</td></tr>${ROW}`, 'tr'],
  [
    '<table><tbody>',
    ROW,
    `<!-- a --><script></script>${ROW}<tr><td><table><tbody>${ROW}</tbody></table><tr><td>b`,
    undefined,
  ],
  ['<table>', `<tbody>${ROW}</tbody>`, `<tbody>${ROW}</tbody><tfoot>${ROW}</tfoot>`, undefined],
  ['<div>', '…', `<input><table>${ROW}</table>`, undefined],
])(
  'after %j and the placeholder %j, the late section %j is told of its stray %s',
  async (before, placeholder, section, stray) => {
    expect(await stream(before, placeholder, '', section)).toContain(section);
    expect(warn.mock.calls).toEqual(
      stray ? [[expect.stringContaining(`This section has a <${stray}> directly in`)]] : [],
    );
  },
);
