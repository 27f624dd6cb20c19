import type { StateKey } from '../render/render-state.js';

/** The key of a render's `Pauses`. Only a stream has them, since no other render can be stopped. */
export const PAUSES: StateKey<Pauses> = 'pauses';

/** The callbacks of a task that has paused. Exactly one of the three is called. */
interface Waiter {
  onValue(value: unknown): void;
  onReason(reason: unknown): void;
  onStop(reason: unknown): void;
}

/**
 * The only reference from a promise to the task that waits for it. A promise may stay pending for ever, so `stop`
 * clears this reference, and the render's memory can be freed.
 */
interface Pause {
  waiter: Waiter | undefined;
}

/** The places at which the tasks of a render are waiting, and the means to end them all there. */
export class Pauses {
  /** Set once the render has ended, in whichever way. */
  stopped: { reason: unknown } | undefined = undefined;
  private readonly open = new Set<Pause>();

  waitFor(promise: unknown, waiter: Waiter): void {
    const pause: Pause = { waiter };
    follow(promise, pause, this.open.add(pause));
    if (this.stopped) this.stop(this.stopped.reason);
  }

  stop(reason: unknown): void {
    const { reason: first } = (this.stopped ??= { reason });
    for (const pause of this.open) take(pause, this.open)?.onStop(first);
  }
}

/** Not a method, so that the closures which the promise holds do not keep the rest of the render alive. */
function follow(promise: unknown, pause: Pause, open: Set<Pause>): void {
  void Promise.resolve(promise).then(
    (value) => take(pause, open)?.onValue(value),
    (reason: unknown) => take(pause, open)?.onReason(reason),
  );
}

function take(pause: Pause, open: Set<Pause>): Waiter | undefined {
  const { waiter } = pause;
  pause.waiter = undefined;
  open.delete(pause);
  return waiter;
}
