// Random sites of layouts, blocks, components, stacks, sections and fragments, as trees.
// composed-source.js writes a tree as a template, and composition-reference.js says what the site must give.
//
// A site is its templates by name. All of them draw on the same few names of blocks and stacks, so that these collide.
//   page, middle, layout   `page` is rendered, and may extend either of the others
//   section, inner         what `defer` names
//   other                  the page whose fragments are included
//   frame                  the layout of `section` and `other`
//   part                   what `include` and `component` name
import fc from 'fast-check';

export const BLOCK_NAMES = ['a', 'b', 'c'];
const blockName = fc.constantFrom(...BLOCK_NAMES);
const stackName = fc.constantFrom('s', 't');

/** Each way to add one to a counter: the template's variable, its object, its array, or the data. */
export const CHANGES = {
  '<% n++ %>': 'variable',
  '<% next() %>': 'variable',
  '<% own.count += 1 %>': 'object',
  '<% Object.assign(own, { count: own.count + 1 }) %>': 'object',
  '<% list.push(0) %>': 'array',
  '<% shared.count++ %>': 'data',
};
export const READS = {
  '{{n}}': 'variable',
  '{{own.count}}': 'object',
  '{{list.length}}': 'array',
  '{{shared.count}}': 'data',
};

const node = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const oneOf = fc.constantFrom;
const only = (...nodes) => fc.constant(nodes);
const single = (arbitrary) => arbitrary.map((node) => [node]);
const inOrder = (...bodies) => fc.tuple(...bodies).map((lists) => lists.flat());
const sometimes = (isPossible) => (isPossible ? fc.boolean() : fc.constant(false));

const text = (text) => ({ kind: 'text', text });
const [FAIL, WAIT] = [{ kind: 'fail' }, { kind: 'wait' }];

/** Up to three nodes. `place` says what the template may name, and which tags stand around these nodes. */
function body(depth, place) {
  const { isExactStream, inLoop, inCatch, includes, sections = [] } = place;
  // A late `catch` gets a copy of the template's variables, but not of its objects or of the data.
  const counters = (table) => oneOf(...Object.keys(table).slice(0, isExactStream ? 1 : undefined));
  const nests = depth > 0;
  const kinds = [
    [4, true, () => node('text', { text: oneOf('x', 'y', '>', '林', ' ') })],
    [2, true, () => node('read', { source: counters(READS) })],
    [2, !(isExactStream && inCatch), () => node('change', { source: counters(CHANGES) })],
    [1, !isExactStream, () => node('stack', { name: stackName })],
    [1, !isExactStream, () => fc.constant(WAIT)],
    [1, place.mayFail, () => fc.constant(FAIL)],
    [2, inLoop, () => node('item')],
    [6, place.inSlotWithValues, () => node('value', { index: oneOf(0, 1) })],
    [4, place.inBlock, () => node('super')],
    [inCatch ? 6 : 2, includes, () => node('include', { isEscaped: sometimes(!isExactStream) })],
    [1, place.fragments, () => node('fragment', { names: oneOf(['a'], ['b'], ['b', 'a']) })],
    [isExactStream ? 5 : 2, true, () => plainPush(place)],
    [1, nests && !place.hasPlainPushes, () => push(depth, place)],
    [7, nests, () => block(depth, place)],
    [3, nests, () => loop(within(depth, place, { inLoop: true }))],
    [1, nests && inLoop, () => node('ifSecond', { body: within(depth, place) })],
    [2, nests && includes, () => component(depth, place)],
    [3, nests && sections.length > 0, () => defer(depth, place)],
  ];
  const possible = kinds.filter(([, isPossible]) => isPossible);
  return fc.array(fc.oneof(...possible.map(([weight, , make]) => ({ weight, arbitrary: make() }))), { maxLength: 3 });
}

const bodies = new Map();

/** The body of a tag. It is made at its first use and then kept, since making all of them takes seconds. */
function within(depth, place, more) {
  const inner = { ...place, ...more };
  const key = JSON.stringify([depth, Object.entries(inner).sort()]);
  return fc.constant(0).chain(() => bodies.get(key) ?? bodies.set(key, body(depth - 1, inner)).get(key));
}

const loop = (body) => node('loop', { style: oneOf('each', 'for', 'forEach'), body });

function block(depth, place, name = blockName) {
  const values = place.inLoop ? oneOf([], [], ['item'], ['item', 'n']) : oneOf([], [], [], ['n']);
  // The blocks of a late `catch` come too late to ask the layout for a `super`.
  const inBlock = !(place.isExactStream && place.inCatch);
  return node('block', { name, values, body: within(depth, place, { inBlock }) });
}

const push = (depth, place) =>
  node('push', {
    name: stackName,
    // In a stream, `once` has the content of whichever section ran first.
    once: sometimes(!place.isExactStream),
    first: fc.boolean(),
    body: within(depth, place, { inBlock: false, ...(place.isExactStream && { sections: [] }) }),
  });

/** A push of fixed text, by which its place in a stack can be told. */
function plainPush({ mayFail, isExactStream }) {
  const label = oneOf(...'ABCDEFGH').map((letter) => [text(letter)]);
  const unkeyed = node('push', { name: stackName, once: fc.boolean(), first: fc.boolean(), body: label });
  const keyed = node('push', {
    name: stackName,
    once: fc.constant(true),
    key: fc.constant('k'),
    first: sometimes(!isExactStream),
    body: mayFail && !isExactStream ? oneOf([text('K')], [text('K'), FAIL]) : only(text('K')),
  });
  return fc.oneof(unkeyed, unkeyed, keyed);
}

const component = (depth, place) =>
  fc.tuple(fc.boolean(), oneOf(false, false, true)).chain(([takesValues, isInLoop]) =>
    node('component', {
      content: within(depth, place, { inBlock: true }),
      name: blockName,
      takesValues: fc.constant(takesValues),
      isInLoop: fc.constant(isInLoop),
      slot: within(depth, place, {
        inBlock: true,
        ...(takesValues && { inSlotWithValues: true }),
        ...(isInLoop && { inLoop: true }),
      }),
    }),
  );

/** A section that `isBroken` fails at its first `fail`. In a stream, waiting sections go on in the order of `rank`. */
function defer(depth, place) {
  const fallback = within(depth, place, { inCatch: true });
  return node('defer', {
    name: oneOf(...place.sections),
    isBroken: fc.boolean(),
    rank: oneOf(0, 1, 2),
    placeholder: place.isExactStream ? oneOf([], [text('…')]) : within(depth, place),
    fallback: place.isExactStream ? fallback : fc.option(fallback, { nil: undefined, freq: 8 }),
  });
}

const template = (layouts, ...parts) =>
  fc.record({ layout: oneOf(...layouts), hasTry: oneOf(false, false, false, true), body: inOrder(...parts) });

const NO_LAYOUT = [undefined];
const named = (name, depth, place) => single(block(depth, place, fc.constant(name)));

/** The templates that the page and its layouts name. None of them can reach itself. */
function namedTemplates(isExactStream) {
  const inner = { isExactStream, mayFail: true };
  const part = { ...inner, sections: isExactStream ? [] : ['inner'] };
  const other = { ...part, includes: true, mayFail: false, hasPlainPushes: true };
  const section = { ...inner, includes: true, fragments: true, sections: ['inner'] };
  const start = isExactStream ? only(WAIT) : oneOf([WAIT], [WAIT], []);
  const content = { kind: 'block', name: 'content', values: [], body: [text('C')] };
  const rows = single(loop(single(block(1, { ...part, inLoop: true }))));
  return {
    section: template([undefined, undefined, 'frame'], start, body(2, section), only(FAIL), body(1, section)),
    inner: template(NO_LAYOUT, start, body(1, inner), only(FAIL), body(1, inner)),
    other: template([undefined, 'frame'], body(1, other), named('a', 2, other), named('b', 2, other)),
    frame: template(NO_LAYOUT, body(1, other), named('a', 1, other)),
    part: template(NO_LAYOUT, body(2, part), fc.oneof(rows, body(2, part)), only(content)),
  };
}

const IN_PAGE = { includes: true, fragments: true, sections: ['section', 'section', 'inner'] };

/** A section in a block or a push can come to hold itself, through an include in its `catch` or through a stack. */
const enclosedSection = fc.oneof(
  node('block', { name: blockName, values: only(), body: single(defer(1, { ...IN_PAGE, inBlock: true })) }),
  node('push', { name: stackName, once: fc.boolean(), first: fc.boolean(), body: single(defer(1, IN_PAGE)) }),
);

/** Sites with every tag in every place. */
export const composedSites = fc.record({
  page: template(
    [undefined, 'layout', 'layout', 'middle', 'middle'],
    body(3, IN_PAGE),
    fc.array(enclosedSection, { maxLength: 2 }),
    body(3, IN_PAGE),
  ),
  middle: template(['layout'], body(2, IN_PAGE), body(2, IN_PAGE)),
  layout: template(NO_LAYOUT, body(3, IN_PAGE), body(3, IN_PAGE)),
  ...namedTemplates(false),
});

const IN_STREAM = { ...IN_PAGE, isExactStream: true };
const IN_STREAMED_BLOCK = { ...IN_STREAM, inBlock: true };
const blockWithSection = (name) =>
  node('block', {
    name: fc.constant(name),
    values: only(),
    body: inOrder(body(1, IN_STREAMED_BLOCK), single(defer(2, IN_STREAMED_BLOCK)), body(1, IN_STREAMED_BLOCK)),
  });
const layoutWithStacks = fc
  .tuple(
    inOrder(named('a', 1, IN_STREAM), named('b', 1, IN_STREAM), body(1, IN_STREAM)),
    fc.tuple(fc.nat(3), fc.nat(3)),
  )
  .map(([nodes, [s, t]]) =>
    nodes.toSpliced(s, 0, { kind: 'stack', name: 's' }).toSpliced(t, 0, { kind: 'stack', name: 't' }),
  );

/**
 * Sites whose stream is known to the byte. A section waits once, at its start, has a `catch` and changes no shared data.
 * Each stack stands once in the layout: before, between or after the sections.
 */
export const streamedSites = fc.record({
  page: template(['layout', 'middle'], single(blockWithSection('a')), single(blockWithSection('b'))),
  middle: template(['layout'], body(2, { ...IN_STREAM, sections: [] })),
  layout: template(NO_LAYOUT, layoutWithStacks),
  ...namedTemplates(true),
});
