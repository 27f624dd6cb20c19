import type { StateKey } from '../render/render-state.js';

/** Set in a stream, which is the only render that can be stopped. */
export const PAUSES: StateKey<Pauses> = 'pauses';

/** A task that has paused. One of the three is called. */
interface Waiter {
  onValue(value: unknown): void;
  onReason(reason: unknown): void;
  onStop(reason: unknown): void;
}

/** A promise may take long, or for ever. So it holds its task only through this, which `stop` can empty. */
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

/** Apart from the class, so that its closures hold nothing else of the render. */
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
