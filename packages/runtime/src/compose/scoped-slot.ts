// A slot with `as` is code of the template that calls a component, and runs whenever the component reaches its block.
import { assertNotPromise } from '../async/task.js';
import type { ScopedSlot, WritingPlace } from './blocks.js';
import type { Frame } from '../render/frame.js';
import type { Output } from '../output/output.js';
import type { MaybePromise } from '../async/thenable.js';
import type { SuperOwner } from './supers.js';

export type SlotBody = (slot: SuperOwner, values: readonly unknown[]) => unknown;

export function scopedSlot(frame: Frame, name: string, body: SlotBody): ScopedSlot {
  const [strand, output, branch] = [frame.currentStrand(), frame.output, frame.branchHere()];
  const run = (values: readonly unknown[]): unknown => body({ key: name, superHole: undefined }, values);
  /** The output of the last finished `writeApart`, reused so that a loop does not fork one for each row. */
  let spare: Output | undefined;

  /**
   * For a caller and a component that share one output. The caller takes the component's tail over, writes the slot,
   * and hands the tail back.
   */
  const writeInPlace = (place: WritingPlace, values: readonly unknown[]): unknown => {
    const waiting = frame.within(strand, () => {
      frame.out = place.out;
      const result = frame.drive(run(values));
      if (result !== undefined) return frame.after(result, () => frame.out);
      place.out = frame.out;
      return undefined;
    });
    return waiting && whenDone(place, waiting, (tail) => (place.out = tail));
  };

  /**
   * For a caller or a component with an output of its own, as with `try`. The slot is captured in a new strand, and
   * then appended. Several such captures may run side by side.
   */
  const writeApart = (place: WritingPlace, values: readonly unknown[]): unknown => {
    const own = branch(place.inner.pushes, spare);
    spare = undefined;
    const captured = frame.within(own, () => frame.capture(() => run(values)));
    return whenDone(place, captured, (html) => {
      spare = own.inner.output;
      place.append(html);
    });
  };

  return (place, values) => (place.output === output ? writeInPlace : writeApart)(place, values);
}

function whenDone<Value>(place: WritingPlace, value: MaybePromise<Value>, next: (value: Value) => unknown): unknown {
  return place.after(place.isAsync ? value : (assertNotPromise(value) as Value), next);
}
