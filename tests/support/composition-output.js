// The output of composition-reference.js: a tree, which becomes text once the whole page has run.
//
// Output is an array of strings, holes and groups.
//   { stack, page }         a hole for a stack. `page` is set within an included fragment
//   { superOf, cell }       a hole for `super`. A layout puts its block's output in `cell.content`
//   { inner, block }        what a block of the page shows
//   { inner, bodyRun }      what one run of a block's body printed
//   { inner, section }      what a section or its `catch` printed
//   { inner, isEscaped }    output that is to be escaped
//   { inner, isHidden }     output that is not shown, but whose `super` still makes the layout's block run
//
// A push is { name, first, output, turn }. Pushes with the same `turn` are one `once`: only the first is shown.

/** Loops around `super` and stacks multiply, so a small site can have a huge page. */
export class TooLarge extends Error {}
const MAX_NODES = 20_000;

/** Gives a function to call for each node, which throws when there have been too many. */
export function sizeLimit() {
  let count = 0;
  return () => {
    if (++count > MAX_NODES) throw new TooLarge();
  };
}

/** Fills each `super`, and each stack if `pushes` are given. A hole within itself is empty. */
export function fillHoles(output, pushes) {
  const count = sizeLimit();
  const fill = (nodes, around) =>
    nodes.flatMap((node) => {
      count();
      if (node.isHidden) return [];
      if (node.superOf) {
        const { content = [] } = node.cell;
        return around.includes(content) ? [] : fill(content, [...around, content]);
      }
      if (node.stack && pushes) {
        if (around.includes(node.stack)) return [];
        const own = pushes.filter(({ name, onlyIn }) => name === node.stack && (!onlyIn || onlyIn === node.page));
        return asShown(own).flatMap((push) => fill(push.output, [...around, node.stack]));
      }
      return node.inner ? { ...node, inner: fill(node.inner, around) } : node;
    });
  return fill(output, []);
}

/** One push for each `once`, and those with `first` before the rest. */
export function asShown(pushes) {
  const shown = pushes.filter((push) => !push.turn || push === pushes.find(({ turn }) => turn === push.turn));
  return [...shown.filter(({ first }) => first), ...shown.filter(({ first }) => !first)];
}

/** The text of output whose holes are filled. */
export const textOf = (nodes) =>
  nodes.map((node) => (node.isEscaped ? escape(textOf(node.inner)) : node.inner ? textOf(node.inner) : node)).join('');

/** Whether output has any text that matches. A hole or a running section counts, whatever it turns out to be. */
export const hasContent = (nodes, pattern = /[^]/) =>
  nodes.some((node) => {
    if (typeof node === 'string') return pattern.test(node);
    return !node.isHidden && (!node.inner || node.section?.isLate || hasContent(node.inner, pattern));
  });

/** Each place where the block is shown. */
export const partsOf = (nodes, name) =>
  nodes.flatMap((node) => {
    if (node.block === name) return node;
    const parts = partsOf(node.inner ?? [], name);
    return node.isEscaped ? { ...node, inner: parts } : parts;
  });

/** The nodes at every depth. */
export function allNodes(output) {
  const count = sizeLimit();
  const flatten = (nodes) => nodes.flatMap((node) => (count(), [node, ...flatten(node.inner ?? [])]));
  return flatten(output);
}

/** A copy in which `change` has replaced each node, from the inside out. */
export const mapNodes = (nodes, change) =>
  nodes.flatMap((node) => change(node.inner ? { ...node, inner: mapNodes(node.inner, change) } : node));

const escape = (text) => text.replace(/["&'<>]/g, (special) => `&#${special.charCodeAt(0)};`);
