// What a stream does with what comes late: a `catch`, and a push. Each case runs as a string and as bytes.
import { Writable } from 'node:stream';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { createEngine } from '@onca/node';
import { describe, expect, test, vi } from 'vitest';
import { memory } from '@onca/test-support/files.js';
import { readable } from '@onca/test-support/streams.js';

const FILES = {
  'layout.art': "[{{block 'content'}}D{{/block}}]",
  'bad.art': '{{await later()}}{{no.such}}',
  'alert.art': "{{block 'content'}}Sorry{{/block}}{{block 'title'}}!{{/block}}",
  'pushes.art': "{{await later()}}{{push 'h'}}P{{/push}}S",
  'widget.art': "w{{n}}{{push 'js' once}}<lib>{{/push}}{{push 'js'}}<init{{n}}>{{/push}}",
  'late-widget.art': "{{await later()}}{{include './widget'}}",
  'stack.art': "{{await later()}}({{stack 'h'}})",
  'turn.art': "{{await turn}}{{push 'h' once}}<link>{{/push}}",
  'both.art': "{{await later()}}{{push 'foot'}}init{{/push}}{{push 'h'}}lib{{/push}}S",
  'early.art': "{{push 'h' once}}P{{n}}{{/push}}{{await later(n * 9)}}{{if n === 0}}{{no.such}}{{/if}}",
  'html.art': '{{await later()}}{{@html}}',
  'library.art': `{{await later()}}<script src="a.js"></script>{{defer './html'}}…{{/defer}}`,
  'outer.art': "{{push 'h'}}lost{{/push}}{{defer './bad'}}{{/defer}}",
};
const IN_PLACE = { placeholders: false };
const child = (body) => `{{extend './layout'}}{{block 'content'}}${body}{{/block}}`;
const failing = (fallback) => `{{defer './bad'}}{{catch}}${fallback}{{/defer}}`;
const PUSHES = "{{defer './pushes'}}{{/defer}}";

const WAYS = {
  async string(engine, name, data, options) {
    const chunks = [];
    for await (const chunk of await engine.renderFileStream(name, data, options)) chunks.push(chunk);
    return chunks;
  },
  async bytes(engine, name, data, options) {
    const chunks = [];
    const response = new Writable({ write: (chunk, _, done) => (chunks.push(chunk), done()) });
    await engine.sendStream(
      Object.assign(response, { hasHeader: () => true, setHeader() {}, removeHeader() {} }),
      name,
      data,
      options,
    );
    return chunks;
  },
};

describe.each(Object.entries(WAYS))('%s', (way, chunksOf) => {
  async function stream(page, options, name = 'page', data = {}) {
    const onerror = vi.fn();
    const imports = { later: (milliseconds = 5) => setTimeout(milliseconds, '') };
    const engine = createEngine({
      ...memory({ ...FILES, 'page.art': page }),
      debug: false,
      minimize: false,
      imports,
      onerror,
    });
    const chunks = (await chunksOf(engine, name, data, options)).map((chunk) =>
      readable(Buffer.from(chunk).toString()),
    );
    return { text: chunks.join(''), chunks, errors: onerror.mock.calls.map(([error]) => error), engine };
  }

  test.each([
    [`${child(failing("{{include './alert'}}"))}{{block 'title'}}later{{/block}}`, '[Sorry!]'],
    [
      `{{extend './layout'}}{{block 'title'}}?{{/block}}{{block 'content'}}${failing("{{include './alert'}}")}{{/block}}`,
      '[Sorry?]',
    ],
    [child(failing('{{super}}')), '[D]'],
    [`{{component './layout'}}${failing('({{super}})')}{{/component}}`, '[(D)]'],
    [
      `<% function show(n) { %>{{n}}<% } %>${failing('<% show(1); await later(9); show(2) %>')}${failing('<% show(3) %>')}`,
      '123',
    ],
    ["{{each [0, 1] n}}{{defer './early' {n} }}{{catch}}C{{/defer}}{{/each}}|{{stack 'h'}}", 'C|P1'],
    [failing(`a${failing('b')}`), 'ab'],
    ["{{defer './outer'}}…{{catch}}no{{/defer}}{{stack 'h'}}", 'no', { placeholders: true }],
  ])('a late catch gives what it gives in an async render: %s', async (page, expected, options = IN_PLACE) => {
    const { text, engine } = await stream(page, options);
    expect([text.replace(/^.*«0:(.*)»$/, '$1'), await engine.renderFileAsync('page')]).toEqual([expected, expected]);
  });

  test('a catch that waits holds back neither the first byte nor another section', async () => {
    const page = "H{{defer './none'}}…{{catch}}{{await later(60)}}C{{/defer}}{{defer './pushes'}}…{{/defer}}";
    expect((await stream(page)).chunks).toEqual(['H<?0>…<?end><?1>…<?end>', '«1:S»', '«0:C»']);
  });

  test.each([
    ["{{stack 'h'}}{{push 'h'}}x{{defer './stack'}}{{/defer}}{{/push}}", 'x()'],
    ["{{stack 'h'}}{{push 'h'}}x{{defer './stack'}}…{{stack 'h'}}{{/defer}}{{/push}}", 'x<?0>…<?end>«0:()»'],
  ])('a stack within itself is empty: %s', async (page, expected) => {
    expect((await stream(page)).text).toBe(expected);
  });

  test.each([
    [
      "{{include './widget' {n: 1} }}{{defer './late-widget' {n: 2} }}{{/defer}}{{stack 'js'}}",
      'w1w2<lib><init1><init2>',
    ],
    ["{{stack 'h'}}{{stack 'foot'}}{{defer './both'}}{{/defer}}", 'libinitS'],
    [`{{stack 'h'}}<p>${PUSHES}</p>`, '<p>PS</p>'],
    [`<style nonce="a>">{{stack 'h'}}</style>${PUSHES}`, '<style nonce="a>"></style><style nonce="a>">P</style>S'],
    [`<script>a<b;{{stack 'h'}}</script>${PUSHES}`, '<script>a<b;</script><script>P</script>S'],
    [
      "{{defer './pushes'}}…{{/defer}}<script>{{stack 'h'}}</script></body></html>",
      '<body><?0>…<?end><script></script><script>P</script>«0:S»</body></html>',
    ],
    [`{{stack 'h'}}<table><tr><td>${PUSHES}</table>`, '<table><tr><td>PS</table>'],
    ...[
      '<table><tbody>§</tbody></table>',
      '<ul><li></li>§</ul>',
      '<select>§</select>',
      '<svg><text>§</text></svg>',
      '<textarea>§</textarea>',
      '<a title="> §">',
      '<!-- § -->',
    ].map((html) => [`{{stack 'h'}}${html.replace('§', PUSHES)}</body>`, `${html.replace('§', 'S')}P</body>`]),
    [`{{stack 'h'}}<svg>${PUSHES}</svg>|${PUSHES}`, '<svg>S</svg>|PPS'],
    ["{{stack 'h'}}<ul>{{defer './both'}}{{/defer}}</ul>{{stack 'foot'}}", '<ul>S</ul>libinit'],
    [`<svg><title/><style a="b" /></svg>{{stack 'h'}}${PUSHES}`, '<svg><title/><style a="b" /></svg>PS'],
  ])('a push stands in its stack, or else at the next valid place: %s', async (page, expected) => {
    expect(await stream(page)).toMatchObject({ text: expected, errors: [] });
  });

  test.each(['<title>§</title>', '<body class="§">', '<svg>§</svg>'])(
    'a push that has missed a stack in %s is left out, and reported at the stack',
    async (html) => {
      const { text, errors } = await stream(`\n${html.replace('§', "{{stack 'h'}}")}${PUSHES}`);
      expect([text, errors]).toMatchObject([`\n${html.replace('§', '')}S`, [{ code: 'late-output', line: 2 }]]);
    },
  );

  const [LIB, INIT] = ['<script src="a.js"></script>', '<SCRIPT nonce="n">draw("</p>")</SCRIPT >'];
  test.each([
    [`${INIT}${LIB}<p></p>${INIT}`, `«0:${INIT}<p></p>»${LIB}${INIT}`],
    [
      `${LIB}<script type="application/json">1</script>${LIB}`,
      `«0:<script type="application/json">1</script>»${LIB}${LIB}`,
    ],
    [`<svg><title/></svg>${LIB}${INIT}`, `«0:<svg><title/></svg>»${LIB}${INIT}`],
    ...[
      LIB,
      `<script async src="a.js"></script>${INIT}`,
      `<template>${LIB}${INIT}</template>`,
      `<!-- ${LIB} -->${INIT}`,
    ].map((html) => [html, `«0:${html}»`]),
  ])('scripts that must run in order follow their patch: %s', async (html, expected) => {
    const { chunks } = await stream("<p>{{defer './html'}}…{{/defer}}</p>", undefined, 'page', { html });
    expect(chunks.at(-1)).toBe(expected);
  });

  test('a library is loaded before an inner section comes', async () => {
    const { text } = await stream("<p>{{defer './library'}}…{{/defer}}</p>");
    expect(text).toContain(`«0:<?1>…<?end>»${LIB}«1:`);
  });

  test('a late row with a form outside its cells is told of', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    // A tag is told of once in a process, so each way has it on a line of its own.
    const page = `${'\n'.repeat(way.length)}<table><tbody>{{defer './html'}}<tr></tr>{{/defer}}</tbody></table>`;
    await stream(page, undefined, 'page', { html: '<tr><td><form></form></td></tr>' });
    expect(warn.mock.calls).toEqual([]);
    await stream(page, undefined, 'page', { html: '<tr><form><td></td></form></tr>' });
    expect(warn.mock.calls.join()).toContain('has a <form>');
    warn.mockRestore();
  });

  test('a fragment gets pushes only for a stack that it holds', async () => {
    const page = `{{block 'all'}}{{stack 'h'}}|{{block 'part'}}${PUSHES}{{/block}}{{/block}}`;
    expect((await stream(page, IN_PLACE, 'page#part')).text).toBe('S');
    expect((await stream(page, IN_PLACE, 'page#all')).text).toBe('|PS');
  });

  test('20,000 sections that end one by one take no quadratic time', async () => {
    // Quadratic work would take minutes, and so end at the test's time limit.
    let last = setTimeout(1);
    const turns = Array.from({ length: 20_000 }, () => (last = last.then(() => setImmediate(''))));
    const page = "{{stack 'h'}}{{each turns turn}}{{defer './turn' {turn} }}…{{/defer}}{{/each}}";
    const { text } = await stream(page, undefined, 'page', { turns });
    expect([text.split('«').length, text.split('<link>').length]).toEqual([20_001, 2]);
  });
});
