// What docs/syntax.md and docs/streaming.md say of templates that use one another, as an interpreter of the trees of
// composed-sites.js. It shares nothing with the engine: it runs the whole page for a fragment, runs every section at
// its tag, and builds the tree that composition-output.js describes.
//
// A `scope` is what a tag sees from where it is written. Its `render` is what the tag gets from whatever is running it.
// Where the docs leave a result open, the reference notes that in `doubts` and promises nothing for the site.
import { CHANGES, READS } from './composed-sites.js';
import { blocksOf, contentOfBlock, holdsSuper, superHole } from './composition-blocks.js';
import {
  allNodes,
  fillHoles,
  hasContent,
  mapNodes,
  partsOf,
  sizeLimit,
  textOf,
  TooLarge,
} from './composition-output.js';
import { sendPlainly } from './composition-stream.js';

/** What `fail` throws. */
class Failure extends Error {}

/**
 * Gives `{ page, fragment }`, where `fragment` gives a block's part of the page, or `{ fails: true }`.
 * Either comes with `doubts`. Undefined if the page is too large.
 */
export const renderPlainly = (site, items) =>
  runSite(site, items, false, (output, { pushes, doubts, fragmentDoubts }) => {
    const page = fillHoles(output, pushes);
    doubtCycles(page, doubts);
    return { page: textOf(page), fragment: (name) => textOf(partsOf(page, name)), fragmentDoubts };
  });

/** Gives `{ text, latePushes, doubts }` for one of the `streamedSites`. Undefined if the page is too large. */
export const streamPlainly = (site, items) =>
  runSite(site, items, true, (output, render) => {
    doubtCycles(fillHoles(output), render.doubts);
    return sendPlainly(output, render);
  });

/** A `catch` may show a block whose `super` shows the section again. Such a page is endless, and may be cut anywhere. */
function doubtCycles(page, doubts) {
  const holdsItself = ({ section, inner }) => section && allNodes(inner).some((node) => node.section === section);
  if (allNodes(page).some(holdsItself)) doubts.add('a section is printed within itself');
}

function runSite(site, items, isStream, finish) {
  const render = {
    // A copy has no node twice, which `once` relies on.
    site: JSON.parse(JSON.stringify(site)),
    items,
    isStream,
    shared: { data: 0 },
    pushes: [],
    sections: [],
    bodyRuns: [],
    doubts: new Set(),
    fragmentDoubts: new Set(),
    count: sizeLimit(),
  };
  try {
    return { ...finish(runTemplate('page', new Map(), render, { isPage: true }), render), doubts: render.doubts };
  } catch (error) {
    if (error instanceof Failure) return { fails: true, doubts: render.doubts };
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

/** `isPage` says whether a fragment can ask for the template's blocks, and `isBroken` whether `fail` throws. */
function runTemplate(name, inherited, render, { isPage, isBroken }) {
  const template = render.site[name];
  const scope = {
    template,
    render,
    isPage,
    isBroken,
    counters: { variable: 0, object: 0, array: 0 },
    inherited,
    filled: template.layout && new Map(),
    filledRepeatedly: new Set(),
    cells: new Map(),
    blockDepth: 0,
  };
  const output = run(template.body, scope);
  if (!template.layout) return output;
  const page = runTemplate(template.layout, blocksOf(scope), render, scope);
  // A template that includes this one may have blocks of the same names, and must not fill these.
  for (const cell of scope.cells.values()) cell.isOver = true;
  return page;
}

const run = (nodes, scope) => nodes.flatMap((node) => (scope.render.count(), TAGS[node.kind](node, scope)));
const counterOf = (kind, { counters, render }) => (kind === 'data' ? render.shared : counters);
const turnsOfLoop = (scope) => scope.render.items.map((item) => ({ ...scope, item, isRepeated: true }));

const TAGS = {
  text: ({ text }) => text,
  item: (_, { item }) => String(item),
  value: ({ index }, { values }) => String(values[index] ?? ''),
  wait: () => [],
  read: ({ source }, scope) => String(counterOf(READS[source], scope)[READS[source]]),
  change({ source }, scope) {
    if (scope.isInCatch && source.includes('next()'))
      scope.render.doubts.add(
        'a catch has the variables as they were at its tag, and calls a function that changes one',
      );
    counterOf(CHANGES[source], scope)[CHANGES[source]]++;
    return [];
  },
  fail(_, { isBroken }) {
    if (isBroken) throw new Failure();
    return [];
  },
  loop: ({ body }, scope) => turnsOfLoop(scope).flatMap((turn) => run(body, turn)),
  ifSecond: ({ body }, scope) => (scope.item === 2 ? run(body, scope) : []),
  stack: ({ name }, { render }) => ({ stack: name, page: render.includedPage }),
  super: (_, scope) => superHole(scope),

  block(node, scope) {
    const values = node.values.map((name) => (name === 'item' ? scope.item : scope.counters.variable));
    const inner = contentOfBlock(node, values, scope, run);
    return scope.isPage ? { block: node.name, inner } : inner;
  },

  include({ isEscaped }, scope) {
    const inner = runTemplate('part', blocksOf(scope), scope.render, scope);
    return isEscaped ? { isEscaped, inner } : inner;
  },

  component({ content, name, slot, takesValues, isInLoop }, scope) {
    const body = run(content, { ...scope, around: { name: 'content' } });
    const turns = isInLoop ? turnsOfLoop(scope) : [scope];
    const runSlot = (more) => turns.flatMap((turn) => run(slot, { ...turn, around: { name }, ...more }));
    const withValues = (values, render) => runSlot({ values, render, isRepeated: true });
    const blocks = new Map([[name, takesValues ? withValues : runSlot()]]);
    if (hasContent(body, /\S/)) blocks.set('content', body);
    return runTemplate('part', blocks, scope.render, { isPage: false, isBroken: scope.isBroken });
  },

  push,
  defer,
  fragment: includeFragment,
};

/** A `once` that has had its turn is still listed, since a fragment or a stream may leave out the earlier push. */
function push(node, scope) {
  const { pushes, section, bodyRuns, isDiscarding, includedPage, doubts, fragmentDoubts } = scope.render;
  const turn = node.once && (node.key ? `${node.name} ${node.key}` : node);
  const isFixed = node.body.every(({ kind }) => kind === 'text');
  if (turn && !isFixed && includedPage) doubts.add("an included fragment's once has content that may vary");
  if (isDiscarding) return (run(node.body, scope), []);

  const earlier = turn && pushes.find((push) => push.turn === turn && !push.onlyIn);
  const output = earlier ? earlier.output : [];
  pushes.push({ name: node.name, first: node.first, turn: turn || undefined, output, section, bodyRuns });
  if (!earlier) output.push(...run(node.body, scope));
  else if (!isFixed && scope.isBroken) fragmentDoubts.add('a once may fail if the block that pushed it is skipped');
  return [];
}

function defer({ name, isBroken, rank, fallback }, scope) {
  const { pushes, sections, isStream } = scope.render;
  const section = { parent: scope.render.section, rank, isLate: isStream };
  const render = { ...scope.render, section };
  sections.push(section);
  // A stream runs the layout before it knows whether the `catch` will need its `super`.
  const request = isStream && holdsSuper(fallback) ? [{ isHidden: true, inner: superHole(scope) }] : [];
  for (const { cell } of request[0]?.inner ?? []) cell.isForCatch = true;
  const [pushesBefore, sectionsBefore] = [pushes.length, sections.length];
  try {
    return [...request, { section, inner: runTemplate(name, new Map(), render, { isPage: false, isBroken }) }];
  } catch (error) {
    if (!(error instanceof Failure) || !fallback) throw error;
    pushes.length = pushesBefore;
    sections.length = sectionsBefore;
    // The blocks of a late `catch` come too late to fill the layout.
    const copies = isStream && {
      filled: scope.filled && new Map(scope.filled),
      filledRepeatedly: new Set(scope.filledRepeatedly),
    };
    return [...request, { section, inner: run(fallback, { ...scope, render, isInCatch: true, ...copies }) }];
  }
}

/** Runs the page `other` with a list of pushes of its own, and takes the requested blocks from it. */
function includeFragment({ names }, { render, isBroken }) {
  const own = { ...render, includedPage: {}, pushes: [], bodyRuns: [] };
  let page;
  try {
    page = fillHoles(runTemplate('other', new Map(), own, { isPage: true, isBroken }));
  } catch (error) {
    if (error instanceof Failure) render.doubts.add('an included fragment may skip what fails in its page');
    throw error;
  }
  const parts = names.flatMap((name) => partsOf(page, name));
  const shownRuns = allNodes(parts).map((node) => node.bodyRun);
  for (const push of own.pushes) {
    if (allNodes(push.output).some((node) => node.block || node.stack))
      render.doubts.add("a push of an included fragment's page holds a block or a stack");
    const isBrought = push.bodyRuns.some((bodyRun) => shownRuns.includes(bodyRun));
    render.pushes.push({ ...push, bodyRuns: render.bodyRuns, onlyIn: isBrought ? undefined : own.includedPage });
  }
  // The blocks are those of `other`, so a fragment of the including page cannot ask for them.
  return mapNodes(parts, (node) => (node.block ? node.inner : node));
}
