interface Timers {
  setImmediate?: (callback: () => void) => unknown;
  clearImmediate: (timer: unknown) => void;
  setTimeout: (callback: () => void) => unknown;
  clearTimeout: (timer: unknown) => void;
}

/** Calls back at the next turn of the event loop, and gives a function that cancels the call. */
export function atNextTurn(callback: () => void): () => void {
  const { setImmediate, clearImmediate, setTimeout, clearTimeout } = globalThis as unknown as Timers;
  const timer = (setImmediate ?? setTimeout)(callback);
  return () => (setImmediate ? clearImmediate : clearTimeout)(timer);
}
