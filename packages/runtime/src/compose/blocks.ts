import type { Html } from '../output/html.js';
import type { Output, Tail } from '../output/output.js';
import type { Run } from '../render/run.js';
import type { MaybePromise } from '../async/thenable.js';
import { withoutPrototype } from '../values/pollution.js';

/** The blocks that a child template or a component's caller has filled, by name. */
export type Blocks<Content = Filling> = BlockMap<Content> | undefined;

/** As much of a `Map` as templates need. */
export interface BlockMap<Content = Filling> extends Iterable<[string, Content]> {
  get(name: string): Content | undefined;
  has(name: string): boolean;
}

/** What a child template or a component's caller puts in place of a block's own content. */
export type Filling = Html | ScopedSlot;

/** A slot with `as`. It runs with the values of the block that shows it, and writes where that block stands. */
export type ScopedSlot = (place: WritingPlace, values: readonly unknown[]) => MaybePromise<unknown>;

/** What a slot needs of the template in which it is shown. */
export interface WritingPlace {
  out: Tail;
  readonly output: Output;
  readonly inner: Run;
  readonly isAsync: boolean;
  append(html: Html): void;
  after<Value, Result>(value: MaybePromise<Value>, next: (value: Value) => MaybePromise<Result>): MaybePromise<Result>;
}

const slotsGivenToHooks = /* @__PURE__ */ new WeakSet<object>();

/** Registers a slot that is given to a hook, so that `blocksFrom` accepts the slot when the hook passes it on. */
export function slotForHook(slot: ScopedSlot): ScopedSlot {
  slotsGivenToHooks.add(slot);
  return slot;
}

/**
 * Reads the blocks that a hook, a caller or a template gives as an object. Anything but an object means no blocks,
 * since `list.map(render)` passes an index in this position.
 */
export function blocksFrom(given: unknown): Blocks {
  if (typeof given !== 'object' || given === null) return undefined;
  return new Map(
    Object.entries(given).filter(
      (entry): entry is [string, Filling] => typeof entry[1] === 'string' || slotsGivenToHooks.has(entry[1] as object),
    ),
  );
}

/** Makes the object `$blocks`. Only a template that does more with `$blocks` than read members by name needs it. */
export function blockNames(blocks: Blocks<unknown>): object {
  return withoutPrototype(Object.fromEntries(Array.from(blocks ?? [], ([name]) => [name, true])));
}
