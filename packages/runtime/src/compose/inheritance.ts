// This folder has the tags that put a page together from several templates. Each works on the `Frame` of the running
// template, and has only two means, whatever the kind of output. It can capture some output and show it elsewhere, as a
// block, a slot and a push do. Or it can print a hole that is filled later, as `stack` and `super` do. A fragment
// (fragment.ts) runs the same tags, but skips the blocks that it does not need.
//
// This file has the rules of `extend`, `block` and `super`. A template that extends a layout runs first. Its blocks are
// captured into `FilledBlocks`, and the rest of its output is dropped. The layout then runs with those blocks as its
// inherited blocks, and shows them in place of its own.
import type { ScopedSlot } from './blocks.js';
import type { Frame } from '../render/frame.js';
import type { Html } from '../output/html.js';
import { hasContent } from '../output/tokens.js';
import type { MaybePromise } from '../async/thenable.js';
import { FilledBlocks } from './filled-blocks.js';
import { pushListOf } from './pushes.js';
import { Super, SuperRequest, Supers, SUPERS, type SuperOwner } from './supers.js';

/** A block whose body is running. */
export class OpenBlock implements SuperOwner {
  /**
   * The start of the capture of the body. Undefined if nothing needs the content, which then stays where it is written.
   */
  start: unknown = undefined;
  /**
   * The content that a child template gives this block. Set only where the block's own body runs too, for a `super`.
   */
  replacement: Html | undefined = undefined;
  /** With a replacement: the push list's `isDiscarding` from before the block, to be restored at its end. */
  wasDiscarding = false;
  /** In a fragment: how many entries the list of pushes had before. */
  pushesBefore = 0;
  /** In a later turn of a loop: the list of `FilledBlocks` that has the block's name until the block ends. */
  repeatingIn: string[] | undefined = undefined;

  constructor(
    readonly key: string,
    /** Whether the block's content is passed to the layout. */
    readonly fills: boolean,
    /** How many blocks are open around this block. */
    readonly depth: number,
  ) {}
}

export function extend(frame: Frame, offset: number, name: unknown, given?: unknown): void {
  const { host, layout } = frame;
  const data = given === undefined || given === null ? undefined : frame.dataFor(given);
  const filled = layout?.filled ?? new FilledBlocks(frame.inherited);
  frame.layout = { offset, link: host.link(name, true), data, filled, supers: layout?.supers };
  frame.fragment?.decide(host.outlined, name as string);
}

/**
 * Ends a template that has `extend`. Drops the template's output since `start`, renders the layout in its place, and
 * gives the tail. If no `extend` has run, the template's output stays.
 */
export function showLayout(frame: Frame, start: unknown): unknown {
  const { layout, inner } = frame;
  const own = frame.cut(start);
  if (!layout) return (frame.append(own), frame.out);
  const end = frame.embed(layout.link.open(inner), layout.data ?? frame.data(), layout.filled, inner.filledRun);
  return frame.after(end, () => {
    // All of this template's layouts have run, so its `super` holes are closed. Otherwise a page that includes this
    // template could fill them from blocks of the same names.
    if (layout.supers) for (const hole of layout.supers.values()) hole.block = undefined;
    return frame.out;
  });
}

/**
 * Starts a block. If the result is an `OpenBlock`, the caller runs the body and then `closeBlock`. Otherwise the body
 * is skipped. `isRepeated` says that the tag stands in a loop or a function, where each turn prints content of its own.
 * `values` are passed to a slot with `as`, and if that slot has to wait, the result is a promise.
 */
export function enterBlock(
  frame: Frame,
  name: unknown,
  isRepeated = false,
  values?: readonly unknown[],
): MaybePromise<OpenBlock | undefined> {
  const key = typeof name === 'string' ? name : String(name);
  if (frame.fragment?.roleOfBlock(key, frame.host.outlined) === 'skipped') return skip(frame, key);
  let fills = false;
  const { filled } = frame;
  if (filled) {
    // If a template fills two blocks of one name, the first wins, unless it is empty.
    const earlier = filled.getOwn(key);
    fills = earlier === undefined || !hasContent(earlier, frame.inner.state, (written) => written !== '');
    if (fills && isRepeated) (filled.inLoop ??= new Set()).add(key);
    if (!fills && !(isRepeated && filled.inLoop?.has(key))) return show(frame, key, earlier, false, false);
  }
  const filling = frame.inherited?.get(key);
  return typeof filling === 'function'
    ? showSlot(frame, key, filling, fills, values)
    : show(frame, key, filling, fills, true);
}

/** Ends a block, and gives its content if that was captured. */
export function closeBlock(frame: Frame, block: OpenBlock): Html | undefined {
  const { key, start, replacement } = block;
  frame.openBlocks = block.depth;
  block.repeatingIn?.pop();
  if (start === undefined) return undefined;
  const { fragment, inner } = frame;
  let html = frame.cut(start);
  if (fragment) html = fragment.withPushes(html, pushListOf(inner), block.pushesBefore);
  if (replacement !== undefined) {
    const pushes = pushListOf(inner);
    html = pushes.isDiscarding ? replacement : inner.state.get(SUPERS)!.fill(replacement, key, html);
    pushes.isDiscarding = block.wasDiscarding;
  }
  frame.append(html);
  if (block.fills) frame.filled!.fill(key, html);
  if (fragment) frame.append(fragment.endOf(key));
  return html;
}

/**
 * Handles an error in a block's body. The error is thrown on, unless a fragment runs the block only for its side
 * effects. Then it is reported, and the block is left out.
 */
export function failBlock(frame: Frame, block: OpenBlock, error: unknown, offset: number): void {
  const { host } = frame;
  frame.openBlocks = block.depth;
  block.repeatingIn?.pop();
  if (block.replacement !== undefined) pushListOf(frame.inner).isDiscarding = block.wasDiscarding;
  if (frame.fragment?.roleOfBlock(block.key, host.outlined) !== 'for-effects') throw error;
  frame.cut(block.start);
  skip(frame, block.key);
  host.report?.(host.fail(error, offset));
}

/** Prints the hole of a `super` tag. `offset` is the tag's place in the source. */
export function printSuper(frame: Frame, owner: SuperOwner, offset: number): void {
  frame.append(superFor(frame, owner, offset) ?? '');
}

/**
 * For a `super` that the layout cannot find in the block's content, since it stands in a `push`, or in a `catch` that
 * may run after the layout has ended. Asks the layout to render its own content for the block all the same.
 */
export function requestSuper(frame: Frame, owner: SuperOwner, offset: number): void {
  const hole = superFor(frame, owner, offset);
  if (hole) frame.append(new SuperRequest(hole));
}

/**
 * The inherited content of a block. Undefined if there is none, or if it is a slot with `as`, which has no HTML until
 * it runs.
 */
export function inheritedHtml({ inherited }: Frame, key: string): Html | undefined {
  const filling = inherited?.get(key);
  return typeof filling === 'function' ? undefined : filling;
}

/** A block that a fragment leaves out counts as filled all the same. */
function skip({ filled }: Frame, key: string): undefined {
  if (filled?.has(key) === false) filled.fill(key, '');
}

/** Prints what replaces a block, or else opens its body. */
function show(
  frame: Frame,
  key: string,
  html: Html | undefined,
  fills: boolean,
  isInherited: boolean,
): OpenBlock | undefined {
  const { fragment, inner } = frame;
  if (fragment) frame.append(fragment.startOf(key));
  const supers = inner.state.get(SUPERS);
  if (html === undefined && !(supers && pushListOf(inner).isDiscarding)) return openBody(frame, key, fills, fills);
  const block = supers && isInherited ? openForSuper(frame, key, html ?? '', fills, supers) : undefined;
  if (block) return block;
  frame.append(html ?? '');
  if (fragment) frame.append(fragment.endOf(key));
  return undefined;
}

function showSlot(
  frame: Frame,
  key: string,
  slot: ScopedSlot,
  fills: boolean,
  values: readonly unknown[] | undefined,
): MaybePromise<OpenBlock | undefined> {
  // In a template that extends a layout, an outermost block is not shown, but passed to the layout. So the slot is left
  // for the layout to run, unless this tag has values for the slot.
  const isForLayout = frame.filled !== undefined && frame.openBlocks === 0;
  if (isForLayout && !values) return undefined;
  const showPrinted = (html: Html): OpenBlock | undefined => {
    if (isForLayout && fills) frame.filled.fill(key, html);
    return show(frame, key, html, fills, true);
  };
  // Only a template with its own text can catch an error and go on, so only there must the capture be ended when the
  // slot throws.
  if (frame.hasOwnText)
    return frame.after(
      frame.capture(() => slot(frame, values ?? [])),
      showPrinted,
    );
  const start = frame.begin();
  const waiting = slot(frame, values ?? []);
  return waiting === undefined
    ? showPrinted(frame.cut(start))
    : frame.after(waiting, () => showPrinted(frame.cut(start)));
}

function openBody(frame: Frame, key: string, fills: boolean, needsContent: boolean): OpenBlock {
  const block = new OpenBlock(key, fills, frame.openBlocks++);
  const { fragment, filled } = frame;
  if (!fills && filled?.inLoop?.has(key)) (block.repeatingIn = filled.repeating ??= []).push(key);
  if (fragment) block.pushesBefore = pushListOf(frame.inner).entries.length;
  if (needsContent || fragment || frame.hasOwnText) block.start = frame.begin();
  return block;
}

/**
 * Opens a block whose own content is replaced, if a `super` needs the body to run all the same. Either the `super` is
 * for this block, or it is for a block nested in this one. In the second case the rest of the body is discarded, with
 * its pushes and its other blocks.
 */
function openForSuper(
  frame: Frame,
  key: string,
  replacement: Html,
  fills: boolean,
  supers: Supers,
): OpenBlock | undefined {
  if (!supers.blocks.has(key) && supers.nested.size === 0) return undefined;
  const pushes = pushListOf(frame.inner);
  const supersOf = (block: string): Super[] =>
    supers.findIn(block === key ? replacement : (inheritedHtml(frame, block) ?? ''), block);
  const isWaiting = (block: string): boolean =>
    supers.nested.has(block) && supersOf(block).some(({ own }) => own === undefined);

  const isWanted = pushes.isDiscarding ? isWaiting(key) : supersOf(key).length > 0;
  if (!isWanted && !supers.holdsWaitingBlock(frame.host.outlined, key, isWaiting)) return undefined;
  const block = openBody(frame, key, fills && isWanted, true);
  block.replacement = replacement;
  block.wasDiscarding = pushes.isDiscarding;
  pushes.isDiscarding = !isWanted;
  return block;
}

function superFor(
  { layout, filled, inner, host, openBlocks }: Frame,
  owner: SuperOwner,
  offset: number,
): Super | undefined {
  const { key } = owner;
  const isBlock = owner instanceof OpenBlock;
  // Without a layout there is nothing that a block replaces.
  if (pushListOf(inner).isDiscarding || (isBlock && !layout)) return undefined;
  const supers = inner.state.get(SUPERS) ?? inner.state.set(SUPERS, new Supers(inner.state));
  supers.blocks.add(key);
  const create = (): Super => new Super(key, (error) => host.fail(error, offset));
  if (!isBlock) return (owner.superHole ??= create());

  if (openBlocks > 1) supers.nested.add(key);
  // All turns of a loop share one hole, since the layout only sees the first turn.
  const holes = (layout!.supers ??= new Map<string, Super>());
  if (holes.has(key)) return holes.get(key);
  const hole = create();
  holes.set(key, hole);
  const first = owner.fills ? undefined : filled!.getOwn(key);
  if (first !== undefined) filled!.fill(key, [first, new SuperRequest(hole)]);
  return hole;
}
