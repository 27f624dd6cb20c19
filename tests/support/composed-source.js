// Writes the trees of composed-sites.js as templates.
// These need the data `items`, `shared: { count: 0 }` and `wait`, a function that gives '' or a promise of ''.

/** The message of the only error that a site is meant to throw. */
export const PLANNED_FAILURE = /reading 'planned'/;

/** The site's sources by file name. */
export const filesOf = (site) =>
  Object.fromEntries(Object.entries(site).map(([name, template]) => [`${name}.art`, sourceOf(template)]));

function sourceOf({ layout, hasTry, body }) {
  const source = write(body);
  return [
    layout ? `{{extend './${layout}'}}` : '',
    '<% let n = 0; const own = { count: 0 }, list = []; %>',
    source.includes('next()') ? '<% function next() { n++ } %>' : '',
    // This changes no output, but the engine compiles a template with `try` in another way.
    hasTry ? '<% try {} finally {} %>' : '',
    source,
  ].join('');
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
  value: ({ index }) => `{{value${index}}}`,
  wait: () => '{{wait(rank)}}',
  fail: () => '{{if isBroken}}{{absent.planned}}{{/if}}',
  super: () => '{{super}}',
  stack: ({ name }) => `{{stack '${name}'}}`,
  include: ({ isEscaped }) => (isEscaped ? "<%= include('./part') %>" : "{{include './part'}}"),
  fragment: ({ names }) => `{{include './other#${names.join()}'}}`,
  loop: ({ style, body }) => LOOPS[style].join(write(body)),
  ifSecond: ({ body }) => `{{if item === 2}}${write(body)}{{/if}}`,
  block: ({ name, values, body }) =>
    `{{block '${name}'${values.length > 0 ? ` with ${values.join(', ')}` : ''}}}${write(body)}{{/block}}`,
  push: ({ name, once, key, first, body }) =>
    `{{push '${name}'${once ? ' once' : ''}${key ? ` '${key}'` : ''}${first ? ' first' : ''}}}${write(body)}{{/push}}`,

  component({ content, name, slot, takesValues, isInLoop }) {
    const tag = `{{slot '${name}'${takesValues ? ' as value0, value1' : ''}}}${write(slot)}{{/slot}}`;
    return `{{component './part'}}${write(content)}${isInLoop ? LOOPS.each.join(tag) : tag}{{/component}}`;
  },

  defer({ name, isBroken, rank, placeholder, fallback }) {
    const data = `{items, shared, wait, isBroken: ${isBroken}, rank: ${rank}}`;
    return `{{defer './${name}' ${data} }}${write(placeholder)}${fallback ? `{{catch}}${write(fallback)}` : ''}{{/defer}}`;
  },
};

const write = (nodes) => nodes.map((node) => WRITERS[node.kind](node)).join('');
