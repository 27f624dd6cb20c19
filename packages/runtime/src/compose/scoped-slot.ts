import { andThen, type MaybePromise } from '../thenable.js';

/** What stands among the blocks for a slot with `as`. It runs the slot with a block's values, and gives its HTML. */
export type ScopedSlot = (values: readonly unknown[]) => MaybePromise<string>;

const scopedSlots = /* @__PURE__ */ new WeakSet<object>();

/** Whether a function among the blocks that a hook passes on is a slot. */
export function isScopedSlot(value: unknown): boolean {
  return scopedSlots.has(value as object);
}

/** One slot that prints what two print, for a name that is filled twice. */
export function joinSlots(first: ScopedSlot | string, second: ScopedSlot | string): ScopedSlot {
  const run = (part: ScopedSlot | string, values: readonly unknown[]): MaybePromise<string> =>
    typeof part === 'string' ? part : part(values);
  const slot: ScopedSlot = (values) => andThen(run(first, values), (a) => andThen(run(second, values), (b) => a + b));
  scopedSlots.add(slot);
  return slot;
}
