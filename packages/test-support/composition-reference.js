// What docs/syntax.md says of layouts, blocks, components and stacks, as an interpreter of the trees of composed-sites.js.
// It shares nothing with the engine: it runs the whole page for a fragment, and output is a tree, with no tokens.
//
// Output is an array of strings and of these:
//   { block, inner }   what a block printed       { escaped }   output that is to be escaped
//   { stack }          a stack                    { superOf, cell }   `super`, whose content a layout puts in the cell
import { CHANGES, READS } from './composed-sites.js';

/** Loops around `super` and stacks multiply, so a small site can have a huge page. */
const MAX_STEPS = 20_000;
const TOO_LARGE = new Error('the page is too large');
let steps = 0;

function step() {
  if (++steps > MAX_STEPS) throw TOO_LARGE;
}

/** Gives the page, and a function that gives a block's part of it. Undefined if the page is too large. */
export function renderPlainly(site, items) {
  steps = 0;
  try {
    return renderSite(site, items);
  } catch (error) {
    if (error === TOO_LARGE) return undefined;
    throw error;
  } finally {
    steps = -Infinity;
  }
}

function renderSite(site, items) {
  const render = { site, items, shared: { data: 0 }, pushes: [], pushedOnce: new Set(), isDiscarding: false };
  const output = runTemplate(site.page, new Map(), render, true);
  // A stack or a `super` that is printed within itself has no end.
  const expand = (nodes, around = []) =>
    nodes.flatMap((node) => {
      step();
      if (node.isSilent) return [];
      if (around.includes(node.cell ?? node.stack)) throw TOO_LARGE;
      if (node.superOf) return expand(node.cell.content ?? [], [...around, node.cell]);
      if (!node.stack) return mapInner(node, (inner) => expand(inner, around));
      const pushes = render.pushes.filter(({ name }) => name === node.stack);
      const inOrder = [true, false].flatMap((isFirst) => pushes.filter(({ first }) => first === isFirst));
      return inOrder.flatMap(({ output }) => expand(output, [...around, node.stack]));
    });
  const page = expand(output);
  return { page: textOf(page), fragment: (name) => textOf(partsOf(page, name)) };
}

const innerOf = (node) => (step(), node.inner ?? node.escaped ?? []);
const mapInner = (node, change) =>
  (step(), node.inner)
    ? { ...node, inner: change(node.inner) }
    : node.escaped
      ? { escaped: change(node.escaped) }
      : node;

const escape = (text) => text.replace(/["&'<>]/g, (special) => `&#${special.charCodeAt(0)};`);
/** A stack or a `super` counts as content, whatever it turns out to be. */
const textOf = (nodes) =>
  nodes
    .map((node) =>
      typeof node === 'string'
        ? node
        : node.escaped
          ? escape(textOf(node.escaped))
          : node.inner
            ? textOf(node.inner)
            : '?',
    )
    .join('');

const partsOf = (nodes, name) =>
  nodes.flatMap((node) =>
    node.block === name ? node : node.escaped ? { escaped: partsOf(node.escaped, name) } : partsOf(innerOf(node), name),
  );

const cellsIn = (nodes, name) =>
  nodes.flatMap((node) => (node.superOf === name ? node.cell : cellsIn(innerOf(node), name)));

function runTemplate(template, inherited, render, isPage) {
  const counters = { variable: 0, object: 0, array: 0 };
  const filled = template.layout && new Map();
  const scope = { template, inherited, filled, filledInLoop: new Set(), cells: new Map(), counters, render, isPage };
  const output = run(template.body, scope);
  return filled ? runTemplate(render.site[template.layout], blocksOf(scope), render, isPage) : output;
}

const blocksOf = ({ inherited, filled }) => new Map([...inherited, ...(filled ?? [])]);
const counterOf = (kind, { counters, render }) => (kind === 'data' ? render.shared : counters);
const run = (nodes, scope) => nodes.flatMap((node) => TAGS[node.kind](node, scope));

const TAGS = {
  text: ({ text }) => text,
  item: (_, { item }) => String(item),
  read: ({ source }, scope) => String(counterOf(READS[source], scope)[READS[source]]),
  change({ source }, scope) {
    counterOf(CHANGES[source], scope)[CHANGES[source]]++;
    return [];
  },
  loop: ({ body }, scope) => scope.render.items.flatMap((item) => run(body, { ...scope, item })),
  ifSecond: ({ body }, scope) => (scope.item === 2 ? run(body, scope) : []),
  stack: ({ name }) => ({ stack: name }),

  push(node, scope) {
    const { render } = scope;
    const push = { name: node.name, first: node.first };
    if (!render.isDiscarding) {
      if (node.once && render.pushedOnce.has(node)) return [];
      render.pushedOnce.add(node);
      render.pushes.push(push);
    }
    push.output = run(node.body, scope);
    return [];
  },

  include({ isEscaped }, scope) {
    const output = runTemplate(scope.render.site.part, blocksOf(scope), scope.render, scope.isPage);
    return isEscaped ? { escaped: output } : output;
  },

  component({ content, name, slot, takesValues }, scope) {
    const body = run(content, { ...scope, around: { name: 'content' } });
    const runSlot = () => run(slot, { ...scope, around: { name } });
    const blocks = new Map([[name, takesValues ? runSlot : runSlot()]]);
    if (textOf(body).trim() !== '') blocks.set('content', body);
    return runTemplate(scope.render.site.part, blocks, scope.render, false);
  },

  super(_, { around: { name, isBlock, fills }, filled, cells, blockDepth, render }) {
    if (render.isDiscarding || (isBlock && !filled)) return [];
    if (!isBlock) return { superOf: name, cell: {} };
    if (!cells.has(name)) {
      cells.set(name, {});
      // A later turn of a loop may be the first to ask.
      if (!fills) filled.set(name, [...filled.get(name), { superOf: name, cell: cells.get(name), isSilent: true }]);
    }
    cells.get(name).isNested ||= blockDepth > 1;
    return { superOf: name, cell: cells.get(name) };
  },

  block(node, scope) {
    const inner = contentOfBlock(node, scope);
    return scope.isPage ? { block: node.name, inner } : inner;
  },
};

function contentOfBlock({ name, body }, scope) {
  const { inherited, filled, filledInLoop, render } = scope;
  const isInLoop = scope.item !== undefined;
  const isFirst = textOf(filled?.get(name) ?? []) === '';
  if (isInLoop && isFirst) filledInLoop.add(name);
  if (!isFirst && !(isInLoop && filledInLoop.has(name))) return filled.get(name);

  const wasDiscarding = render.isDiscarding;
  const fills = isFirst && filled !== undefined;
  const runBody = (isDiscarding) => {
    render.isDiscarding = isDiscarding;
    const around = { name, isBlock: true, fills };
    const output = run(body, { ...scope, around, blockDepth: (scope.blockDepth ?? 0) + 1 });
    render.isDiscarding = wasDiscarding;
    return output;
  };
  const fill = (output) => (fills && filled.set(name, output), output);
  // A slot that takes values runs at each of its blocks.
  const given = typeof inherited.get(name) === 'function' ? inherited.get(name)() : inherited.get(name);
  const givenFor = (block) => (block === name ? given : [inherited.get(block)].find(Array.isArray)) ?? [];
  if (!given && !wasDiscarding) return fill(runBody(false));

  const isWaiting = (block) => cellsIn(givenFor(block), block).some((cell) => cell.isNested && !cell.content);
  if (wasDiscarding ? isWaiting(name) : cellsIn(given, name).length > 0) {
    const own = runBody(false);
    const isNested = cellsIn(given, name).some((cell) => cell.isNested);
    for (const cell of cellsIn(own, name)) cell.isNested ||= isNested;
    for (const cell of cellsIn(given, name)) cell.content ??= own;
    return fill(withSuper(given, name, own));
  }
  if (namesWithin(blocksNamed(scope.template.body, name), render.site).some(isWaiting)) runBody(true);
  return given ?? [];
}

const withSuper = (nodes, name, own) =>
  nodes.flatMap((node) =>
    node.superOf === name ? (node.isSilent ? [] : own) : mapInner(node, (inner) => withSuper(inner, name, own)),
  );

const childrenOf = (node) => [...(node.body ?? node.content ?? []), ...(node.slot ?? [])];

const blocksNamed = (nodes, name) =>
  nodes.flatMap((node) =>
    node.kind === 'block' && node.name === name ? node.body : blocksNamed(childrenOf(node), name),
  );

const namesWithin = (nodes, site) =>
  nodes.flatMap((node) => [
    ...(node.kind === 'block' ? [node.name] : []),
    ...namesWithin(node.kind === 'include' ? site.part.body : childrenOf(node), site),
  ]);
