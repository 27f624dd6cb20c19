// The items that an `each` or a `forEach` goes through in an async render. An array needs no wrapper, and gets `null`.
import { entriesOf, type Entries } from '../values/each.js';
import { markRejectionHandled, markArrayHandled, markItemsHandled, HANDLED, LARGE_COLLECTION } from './rejections.js';
import type { Run } from '../render/run.js';
import type { MaybePromise } from './thenable.js';

export interface AsyncEntries {
  /** Infinite for a stream. */
  readonly length: number;
  /** Whether a stream has no more items, and whether it had none. */
  readonly isDone: boolean;
  readonly isEmpty: boolean;
  /** For a stream, this fetches the item. */
  has(index: number): MaybePromise<boolean>;
  value(index: number): unknown;
  key(index: number): unknown;
  close(): void;
}

/** The entries of `each`. */
export function asyncEntriesOf(target: unknown, run?: Run): AsyncEntries | null {
  if (isAsyncIterable(target)) return new AsyncIteratorEntries(target as AsyncIterable<unknown>);
  if (!Array.isArray(target)) return new SyncEntries(entriesOf(target)!);
  if (target.length < LARGE_COLLECTION || !run?.state.get(HANDLED)?.has(target)) markArrayHandled(target);
  return null;
}

/** The arguments of each call that `list.forEach` makes. Another `forEach` than the array's cannot pause, so its calls are recorded and then replayed. */
export function callsOf(list: unknown): unknown[][] | null {
  const collection = list as { forEach: (record: (...args: unknown[]) => void) => unknown };
  if (!Array.isArray(list) || Object.hasOwn(list, 'forEach'))
    return recordCalls((record) => collection.forEach(record));
  markArrayHandled(list);
  return null;
}

export function recordCalls(loop: (record: (...args: unknown[]) => void) => unknown): unknown[][] {
  const calls: unknown[][] = [];
  loop((...args) => {
    markRejectionHandled(args[0]);
    calls.push(args);
  });
  return calls;
}

/** The entries of a Map, a Set, an object or a sync iterable. */
export class SyncEntries implements AsyncEntries {
  readonly isDone = false;
  readonly isEmpty: boolean;
  readonly length: number;

  constructor(private readonly entries: Entries) {
    markItemsHandled(entries.values);
    this.length = entries.length;
    this.isEmpty = entries.length === 0;
  }

  has(index: number): boolean {
    return this.entries.has(index);
  }

  value(index: number): unknown {
    // A getter may return a promise that nothing has marked yet.
    const value = this.entries.value(index);
    markRejectionHandled(value);
    return value;
  }

  key(index: number): unknown {
    return this.entries.keys[index];
  }

  close(): void {}
}

export class AsyncIteratorEntries implements AsyncEntries {
  readonly length = Infinity;
  isDone = false;
  isEmpty = true;
  private item: unknown = undefined;
  private readonly iterator: AsyncGenerator;

  constructor(source: AsyncIterable<unknown> | Iterable<unknown>) {
    this.iterator = (async function* () {
      yield* source;
    })();
  }

  async has(): Promise<boolean> {
    const result = await this.iterator.next();
    this.item = result.value;
    this.isDone = result.done === true;
    this.isEmpty &&= this.isDone;
    return !this.isDone;
  }

  value(): unknown {
    return this.item;
  }

  key(index: number): number {
    return index;
  }

  close(): void {
    markRejectionHandled(this.iterator.return(undefined));
  }
}

function isAsyncIterable(value: unknown): boolean {
  return typeof (value as Partial<AsyncIterable<unknown>> | null | undefined)?.[Symbol.asyncIterator] === 'function';
}
