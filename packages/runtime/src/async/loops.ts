// Async loops whose bodies could not be inlined, and so stay callbacks. Each call is finished before the next.
import type { Each, Visit } from '../values/each.js';
import { markItemsHandled } from './rejections.js';
import { asyncEntriesBy, callsOf, AsyncIteratorEntries } from './entries.js';
import { drive, isTask, type Task } from './task.js';

export function* eachTask(iterate: Each, source: unknown, visit: Visit, otherwise?: () => unknown): Task<void> {
  const target: unknown = yield source;
  const count = yield* visitEntries(iterate, target, visit);
  if (count === 0 && otherwise) yield* finish(otherwise());
}

/** `list.forEach(visit)`. `isSkipped` is set where an optional chain has ended before the call. */
export function* forEachTask(list: unknown, visit: (...args: unknown[]) => unknown, isSkipped = false): Task<void> {
  const calls = isSkipped ? [] : callsOf(list);
  const items = calls ?? (list as unknown[]);
  for (let index = 0, { length } = items; index < length; index++) {
    if (index in items) yield* finish(calls ? visit(...calls[index]!) : visit(items[index], index, list));
  }
}

/** The same loops as functions that give a promise: for modules of format 1, and for code that is no generator. */
export const eachAsync = /* @__PURE__ */ drive(eachTask);
export const forEachAsync = /* @__PURE__ */ drive(forEachTask);

interface ForAwaitStep {
  readonly value: unknown;
  /** Fetches `value`, and says whether there was one. */
  next(): Promise<boolean>;
}

/**
 * Lets a task run a `for await` as a plain `for…of`. Each turn gets the same step, waits for `step.next()`, and then
 * reads `step.value`. Leaving the `for…of` early closes the source.
 */
export function* steps(source: AsyncIterable<unknown> | Iterable<unknown>): Generator<ForAwaitStep> {
  if (Array.isArray(source)) markItemsHandled(source);
  const entries = new AsyncIteratorEntries(source);
  const step: ForAwaitStep = {
    get value() {
      return entries.value();
    },
    next: () => entries.has(),
  };
  try {
    for (;;) yield step;
  } finally {
    entries.close();
  }
}

/** Gives the number of items that it has visited. */
function* visitEntries(iterate: Each, target: unknown, visit: Visit): Task<number> {
  const entries = asyncEntriesBy(iterate, target);
  const list = target as unknown[];
  let count = 0;
  try {
    for (let index = 0, { length } = entries ?? list; index < length && !entries?.isDone; index++) {
      if (entries && !(yield entries.has(index))) continue;
      count++;
      yield* finish(entries ? visit(entries.value(index), entries.key(index)) : visit(list[index], index));
    }
  } finally {
    entries?.close();
  }
  return count;
}

function* finish(result: unknown): Task {
  return isTask(result) ? yield* result : yield result;
}
