// Random sites of layouts, blocks, components and stacks, as trees. `sourceOf` writes a tree as a template,
// and composition-reference.js says what it must give.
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
const weigh = (weight, arbitrary) => ({ weight, arbitrary });

function body(depth, state) {
  const inner = (more) => fc.constant(0).chain(() => body(depth - 1, { ...state, ...more }));
  const kinds = [
    weigh(4, node('text', { text: fc.constantFrom('x', 'y', '<', '林', ' ') })),
    weigh(2, node('read', { source: fc.constantFrom(...Object.keys(READS)) })),
    weigh(2, node('change', { source: fc.constantFrom(...Object.keys(CHANGES)) })),
    weigh(1, node('stack', { name: stackName })),
  ];
  if (state.inLoop) kinds.push(weigh(2, node('item')));
  if (state.inBlock) kinds.push(weigh(4, node('super')));
  if (state.includes) kinds.push(weigh(2, node('include', { isEscaped: fc.boolean() })));
  if (depth > 0) {
    kinds.push(
      weigh(7, node('block', { name: blockName, body: inner({ inBlock: true }) })),
      weigh(3, node('loop', { style: fc.constantFrom('each', 'for', 'forEach'), body: inner({ inLoop: true }) })),
      weigh(
        1,
        node('push', { name: stackName, once: fc.boolean(), first: fc.boolean(), body: inner({ inBlock: false }) }),
      ),
    );
    if (state.inLoop) kinds.push(weigh(1, node('ifSecond', { body: inner() })));
    const [content, slot] = [inner({ inBlock: true }), inner({ inBlock: true })];
    if (state.includes)
      kinds.push(weigh(1, node('component', { content, name: blockName, slot, takesValues: fc.boolean() })));
  }
  return fc.array(fc.oneof(...kinds), { maxLength: 3 });
}

const template = (depth, layout, includes = true) =>
  fc.record({
    layout,
    body: fc.tuple(body(depth, { includes }), body(depth, { includes })).map((parts) => parts.flat()),
  });

/** The templates by name. `page` is to be rendered. */
export const composedSites = fc.record({
  page: template(3, fc.constantFrom(undefined, 'layout', 'layout', 'middle', 'middle')),
  middle: template(2, fc.constant('layout')),
  layout: template(3, fc.constant(undefined)),
  part: template(2, fc.constant(undefined), false).map(({ body }) => ({
    body: [...body, { kind: 'block', name: 'content', body: [{ kind: 'text', text: 'C' }] }],
  })),
});

export function sourceOf({ layout, body }) {
  const source = write(body);
  const next = source.includes('next()') ? 'function next() { n++ }' : '';
  return `${layout ? `{{extend './${layout}'}}` : ''}<% let n = 0; const own = { count: 0 }, list = []; ${next} %>${source}`;
}

const LOOPS = {
  each: ['{{each items item}}', '{{/each}}'],
  for: ['<% for (const item of items) { %>', '<% } %>'],
  forEach: ['<% items.forEach((item) => { %>', '<% }) %>'],
};

const WRITERS = {
  text: ({ text }) => text,
  read: ({ source }) => source,
  change: ({ source }) => source,
  item: () => '{{item}}',
  super: () => '{{super}}',
  stack: ({ name }) => `{{stack '${name}'}}`,
  include: ({ isEscaped }) => (isEscaped ? "<%= include('./part') %>" : "{{include './part'}}"),
  block: ({ name, body }) => `{{block '${name}'}}${write(body)}{{/block}}`,
  loop: ({ style, body }) => LOOPS[style].join(write(body)),
  ifSecond: ({ body }) => `{{if item === 2}}${write(body)}{{/if}}`,
  push: ({ name, once, first, body }) =>
    `{{push '${name}'${once ? ' once' : ''}${first ? ' first' : ''}}}${write(body)}{{/push}}`,
  component: ({ content, name, slot, takesValues }) =>
    `{{component './part'}}${write(content)}{{slot '${name}'${takesValues ? ' as value' : ''}}}${write(slot)}{{/slot}}{{/component}}`,
};

const write = (nodes) => nodes.map((node) => WRITERS[node.kind](node)).join('');
