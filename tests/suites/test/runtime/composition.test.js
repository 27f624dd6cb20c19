// What the language cases cannot show: whole renders by name, hooks, pauses and minifying.
import { setTimeout as delay } from 'node:timers/promises';
import { createEngine } from '@onca/node';
import { expect, test, vi } from 'vitest';
import { thrownBy } from '@onca/test-support/errors.js';
import { memory } from '@onca/test-support/files.js';

const files = {
  'base.art':
    "<html>\n<head>\n  {{stack 'head'}}\n</head>\n<body>{{block 'main'}}M{{/block}}{{block 'foot'}}{{foot()}}{{/block}}</body></html>",
  'page.art': `{{extend './base'}}{{block 'main'}}{{super}}
    {{component './box'}}  <p>{{text}}</p>  {{/component}}{{push 'head'}}<link>{{/push}}{{/block}}`,
  'box.art': "<div>{{block 'content'}}{{/block}}</div>",
};
const create = (options) => createEngine({ ...memory(files), debug: false, ...options });
const PAGE = '<html><head> <link> </head><body>M\n    <div> <p>林</p> </div>f</body></html>';
const data = { text: '林', foot: () => 'f' };

const inEveryForm = async (engine, name, fields) => [
  engine.renderFile(name, fields),
  await engine.renderFileAsync(name, fields),
  String(engine.renderFileToBuffer(name, fields)),
  engine.compile({ filename: name })(fields),
];

test('a minified page and its fragment are the same in every form, also through an include hook', async () => {
  const hooked = create();
  const { include } = hooked.defaults;
  hooked.defaults.include = (...args) => include(...args);
  for (const engine of [create(), hooked, create({ debug: false, cache: false })]) {
    expect(await inEveryForm(engine, 'page', data)).toEqual(Array(4).fill(PAGE));
    expect(await inEveryForm(engine, 'page#main', data)).toEqual(Array(4).fill('M\n    <div> <p>林</p> </div>'));
  }
});

test('a fragment does not run the blocks that it does not need, and an unknown one is an error', () => {
  expect(create().renderFile('page#main', {})).toContain('<p></p>');
  expect(thrownBy(() => create().renderFile('page#mian'))).toMatchObject({
    code: 'unknown-block',
    filename: '/views/page.art',
    reason: "/views/page.art has no block 'mian'. Did you mean 'main'?",
  });
});

test('a block that a fragment runs only for what it may change reports its error, and a wanted one throws it', () => {
  const onerror = vi.fn();
  const views = { 'page.art': "{{block 'rows'}}R{{/block}}{{block 'side'}}\n{{tags.sort()}}{{/block}}" };
  const engine = createEngine({ ...memory(views), onerror });
  expect(engine.renderFile('page#rows')).toBe('R');
  expect(onerror.mock.calls).toMatchObject([[{ code: 'runtime', line: 2 }, {}]]);
  expect(thrownBy(() => engine.renderFile('page#rows,side'))).toMatchObject({ code: 'runtime', line: 2 });
});

test('what stood for a stack in one render is plain text in the next', () => {
  const { render } = create();
  let token;
  const source = "<% keep(block(() => { %>{{stack 'a'}}<% })) %>|{{@forged}}{{push 'a'}}x{{/push}}";
  expect(render(source, { keep: (html) => (token = html) })).toBe('x|');
  const forged = token;
  expect(render(source, { keep() {}, forged })).toBe(`x|${forged}`);
});

test('concurrent renders have stacks of their own', async () => {
  const source = "{{stack 'a'}}{{each l}}{{push 'a' once}}{{later(id, 9 - id)}}{{/push}}{{/each}}";
  const engine = create({ imports: { later: (value, time) => delay(time, value) } });
  expect(await Promise.all([1, 2, 3].map((id) => engine.renderAsync(source, { id, l: [1, 2] })))).toEqual([
    '1',
    '2',
    '3',
  ]);
});

test.each([
  ["{{component './box'}}<% l.forEach(async (v) => { %>{{later(v)}}<% }) %>{{/component}}", '<div>12</div>'],
  [
    "<% l.forEach(async (v) => { %>{{component later('./box')}}{{later(v)}}{{/component}}<% }) %>",
    '<div>1</div><div>2</div>',
  ],
  ["{{stack 'a'}}<% l.forEach(async (v) => { %>{{push 'a'}}{{later(v)}}{{/push}}<% }) %>", '12'],
  ['{{each stream()}}{{$value}}{{$loop.last}}{{$loop.length}}{{/each}}', '1false2true'],
  [
    '{{each stream() as {length} }}{{later(1)}}{{break}}{{/each}}{{each later([])}}{{break}}{{else}}none{{/each}}',
    '1none',
  ],
])('with pauses: %s', async (source, expected) => {
  const later = (value) => delay(value === 1 ? 9 : 1, value);
  async function* stream() {
    yield* [later(1), 2];
  }
  expect(await create({ minimize: false }).renderAsync(source, { l: [1, 2], later, stream })).toBe(expected);
});

test('analyze knows the new tags', () => {
  const facts = create().analyze(
    "{{include './page#main'}}{{component './box'}}x{{slot 'a'}}{{/slot}}{{/component}}{{stack 's'}}{{each l}}{{$loop.index}}{{$blocks.a}}{{/each}}",
  );
  expect(facts).toMatchObject({
    variables: [{ name: 'l' }],
    includes: [
      { filename: '/views/page.art', fragment: ['main'] },
      { filename: '/views/box.art', slots: [{ name: 'content' }, { name: 'a', column: 48 }] },
    ],
    stacks: [{ name: 's' }],
  });
  expect(create().analyze({ filename: 'page' })).toMatchObject({
    pushes: [{ name: 'head', line: 2 }],
    supers: [{ name: 'main' }],
  });
});

test('a fragment follows an edit to the layout of its page', () => {
  const views = { 'page.art': "{{extend './base'}}{{block 'a'}}A{{/block}}", 'base.art': "{{block 'a'}}{{/block}}" };
  const engine = createEngine({ ...memory(views), debug: true });
  expect(engine.renderFile('page#a')).toBe('A');
  views['base.art'] = "{{block 'around'}}[{{block 'a'}}{{/block}}]{{/block}}";
  expect([engine.renderFile('page#a'), engine.renderFile('page#around')]).toEqual(['A', '[A]']);
});

test.each([
  ['text and a loop', '<p>{{each l}}{{$value}}{{/each}}</p>'],
  ['only white space', ' {{if no}}x{{/if}}\n'],
  ['a slot in a loop', "a{{each l}}{{slot 'foot'}}{{$value}}{{/slot}}b{{/each}}"],
  ['a slot for the body', "a{{slot 'content'}}s{{/slot}}"],
  ['another component', "{{slot 'foot'}}{{component './card' {url: 'in'} }}i{{/component}}{{/slot}}o"],
  ['an include that pushes', "{{include './pusher'}}"],
  ['a URL of several parts', `<a href="{{url}}{{l[0]}}">{{slot 'foot'}}<a href="{{l[0]}}/{{url}}">{{/slot}}`],
  ['a return', 'a<% if (l) return %>b'],
  ['this', '{{typeof this}}'],
])('a component with %s in its body gives the same in a template with text of its own', async (_, body) => {
  const plain = `<i>{{component './card'}}${body}{{/component}}</i>`;
  const views = {
    'plain.art': plain,
    // A `try` makes a template write to a string of its own.
    'framed.art': `<% try {} finally {} %>${plain}`,
    'card.art': "{{stack 's'}}[{{url}}|{{block 'content'}}none{{/block}}|{{block 'foot'}}{{/block}}]",
    'pusher.art': "{{push 's'}}p{{/push}}q",
  };
  const engine = createEngine({ ...memory(views), debug: false, minimize: false, escape: 'context' });
  const fields = { l: ['<', 2], url: 'javascript:' };
  expect(await inEveryForm(engine, 'plain', fields)).toEqual(await inEveryForm(engine, 'framed', fields));
  expect(engine.precompile({ filename: 'plain' }).code).not.toContain('TextFrame');
  expect(engine.precompile({ filename: 'framed' }).code).toContain('TextFrame');
});

test.each([
  ['calls', "<% l.forEach(async (v) => { await later(v) %>{{push 'a'}}{{v}}{{/push}}<% }) %>", '012.'],
  ['includes in calls', "<% l.forEach(async (v) => { await later(v) %>{{include './pusher' {v} }}<% }) %>", '012.'],
  [
    'once',
    "<% l.forEach(async (v) => { await later(v) %>{{push 'a' once}}o{{/push}}{{push 'a'}}{{v}}{{/push}}<% }) %>",
    '0o12.',
  ],
])('the pushes of async %s stand in the order in which the calls began', async (_, loop, expected) => {
  const engine = createEngine(memory({ 'pusher.art': "{{push 'a'}}{{v}}{{/push}}" }));
  const source = `{{stack 'a'}}{{push 'a'}}0{{/push}}${loop}{{push 'a'}}.{{/push}}`;
  expect(await engine.renderAsync(source, { l: [1, 2], later: (v) => delay(v === 1 ? 20 : 1) })).toBe(expected);
});

test.each([
  ['a component', "{{block 'r' + $value}}{{component './box'}}x{{/component}}{{/block}}"],
  ['an include that extends', "{{block 'r' + $value}}x{{/block}}{{include './child'}}"],
  ['an include that needs strings', "{{block 'r' + $value}}x{{/block}}{{include './opaque'}}"],
])('a block for each of 60,000 rows, with %s, takes no quadratic time', (_, row) => {
  // Quadratic work would take minutes, and so end at the test's time limit.
  const views = {
    'page.art': `{{extend './box'}}{{block 'content'}}{{each l}}${row}{{/each}}{{/block}}`,
    'box.art': "{{block 'content'}}{{/block}}",
    'child.art': "{{extend './empty'}}",
    'empty.art': '',
    'opaque.art': '<% try {} finally {} %>',
  };
  const engine = createEngine({ ...memory(views), debug: false });
  const l = Array.from({ length: 60_000 }, (_, index) => index);
  expect(String(engine.renderFileToBuffer('page', { l }))).toBe('x'.repeat(l.length));
});

test('a slot for each of 100,000 rows takes no quadratic time', () => {
  const engine = createEngine({
    ...memory({ 'rows.art': "{{each l}}{{block 'r' + $value}}{{/block}}{{/each}}" }),
    debug: false,
  });
  const l = Array.from({ length: 100_000 }, (_, index) => index);
  const source = "{{component './rows'}}{{each l}}{{slot 'r' + $value}}x{{/slot}}{{/each}}{{/component}}";
  expect(engine.render(source, { l })).toBe('x'.repeat(l.length));
});
