// The rules of `block` and `super`, for composition-reference.js.
//
// A template that extends a layout runs first, and keeps what its blocks print in `filled`. The layout gets these as
// `inherited`. A `super` is a hole in that content, and a layout's block that finds one runs its own body to fill it.
import { allNodes, hasContent, mapNodes } from './composition-output.js';

/** The blocks that a template hands to its layout or to an include. In a block's later turn, that block is not one. */
export const blocksOf = ({ inherited, filled, repeating = [] }) =>
  new Map([...inherited, ...[...(filled ?? [])].filter(([name]) => !repeating.includes(name))]);

/** What `super` prints. `around` is the nearest block, slot or body of a component. */
export function superHole({ around: { name, isBlock, fills }, filled, cells, blockDepth, render }) {
  if (render.isDiscarding || (isBlock && !filled)) return [];
  if (!isBlock) return [{ superOf: name, cell: {} }];
  if (!cells.has(name)) {
    cells.set(name, {});
    // A later turn of a loop may be the first to ask. The layout only sees the turn that filled the block.
    const request = { isHidden: true, inner: [{ superOf: name, cell: cells.get(name) }] };
    if (!fills) filled.set(name, [...filled.get(name), request]);
  }
  cells.get(name).isNested ||= blockDepth > 1;
  return [{ superOf: name, cell: cells.get(name) }];
}

/** What a block prints. `values` are for a slot with `as`, and `run` runs nodes in a scope. */
export function contentOfBlock({ name, body }, values, scope, run) {
  const { inherited, filled, filledRepeatedly, render } = scope;
  // A block that passes values prints its own content each time, as a block in a loop does.
  const isRepeated = scope.isRepeated || values.length > 0;
  const isFirst = !hasContent(filled?.get(name) ?? []);
  if (isRepeated && isFirst) filledRepeatedly.add(name);
  if (!isFirst && !(isRepeated && filledRepeatedly.has(name))) return filled.get(name);

  const fills = isFirst && filled !== undefined;
  const fill = (output) => (fills && filled.set(name, output), output);
  const runBody = (isDiscarding) => {
    const bodyRun = {};
    const inBody = { ...render, isDiscarding, bodyRuns: [...render.bodyRuns, bodyRun] };
    const around = { name, isBlock: true, fills };
    const repeating = [...(scope.repeating ?? []), ...(isFirst ? [] : [name])];
    const blockDepth = scope.blockDepth + 1;
    return [{ bodyRun, inner: run(body, { ...scope, render: inBody, around, repeating, blockDepth }) }];
  };
  const given = typeof inherited.get(name) === 'function' ? inherited.get(name)(values, render) : inherited.get(name);
  if (!given && !render.isDiscarding) return fill(runBody(false));

  const givenFor = (block) => (block === name ? given : [inherited.get(block)].find(Array.isArray)) ?? [];
  const isWaiting = (block) => cellsIn(givenFor(block), block).some((cell) => cell.isNested && !cell.content);
  const cells = cellsIn(givenFor(name), name);
  if (render.isDiscarding ? isWaiting(name) : cells.length > 0) {
    const own = runBody(false);
    if (cells.some((cell) => cell.isNested)) for (const cell of cellsIn(own, name)) cell.isNested = true;
    if (render.section?.isLate) render.doubts.add('in a stream, a catch shows a block whose super is filled already');
    if (cells.some((cell) => cell.isForCatch && cell.content))
      render.doubts.add('in a stream, the super of a catch stands in a block that is shown twice');
    for (const cell of cells) cell.content ??= own;
    return fill(mapNodes(given, (node) => (isSuperOf(node, name) ? own : node)));
  }
  // This block is replaced, but a block within it may be needed for a `super`.
  if (namesWithin(bodiesNamed(scope.template.body, name), render.site).some(isWaiting)) runBody(true);
  return given ?? [];
}

const isSuperOf = (node, name) => node.superOf === name && !node.cell.isOver;
const cellsIn = (output, name) => allNodes(output).flatMap((node) => (isSuperOf(node, name) ? node.cell : []));

const childrenOf = (node) => ['body', 'content', 'slot', 'placeholder', 'fallback'].flatMap((key) => node[key] ?? []);

const bodiesNamed = (nodes, name) =>
  nodes.flatMap((node) =>
    node.kind === 'block' && node.name === name ? node.body : bodiesNamed(childrenOf(node), name),
  );

const namesWithin = (nodes, site) =>
  nodes.flatMap((node) => [
    ...(node.kind === 'block' ? [node.name] : []),
    ...namesWithin(node.kind === 'include' ? site.part.body : childrenOf(node), site),
  ]);

/** Whether the nodes hold a `super` of the block or slot around them. */
export const holdsSuper = (nodes) =>
  nodes.some(
    (node) => node.kind === 'super' || (!['block', 'component'].includes(node.kind) && holdsSuper(childrenOf(node))),
  );
