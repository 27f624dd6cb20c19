// The readers by which a loop that can pause or stop early goes through its target. values/each.ts tells the kinds of
// target apart. Here each kind gets the same interface, but for an array, which is read directly and gets `null`.
import { each, entriesOf, isAsyncIterable, isOpenEnded, type Each, type Entries } from '../values/each.js';
import { markRejectionHandled, markArrayHandled, markItemsHandled, HANDLED, LARGE_COLLECTION } from './rejections.js';
import type { Run } from '../render/run.js';
import type { MaybePromise } from './thenable.js';

export interface AsyncEntries {
  /** Infinite for an iterator, whose loop ends by `isDone`. */
  readonly length: number;
  /** Whether an iterator has run out of items. */
  readonly isDone: boolean;
  /** Whether the target had no items at all. For an iterator that is only known after the first `has`. */
  readonly isEmpty: boolean;
  /** Whether there is an item at this index. For an iterator, this fetches the item. */
  has(index: number): MaybePromise<boolean>;
  value(index: number): unknown;
  key(index: number): unknown;
  close(): void;
}

/** The entries of an `each` in an async render. */
export function asyncEntriesOf(target: unknown, run?: Run): AsyncEntries | null {
  if (isAsyncIterable(target)) return new AsyncIteratorEntries(target);
  if (!Array.isArray(target)) return new SyncEntries(entriesOf(target)!);
  if (target.length < LARGE_COLLECTION || !run?.state.get(HANDLED)?.has(target)) markArrayHandled(target);
  return null;
}

/** Like `asyncEntriesOf`, where `iterate` is the template's `$each`, which a program may have replaced. */
export function asyncEntriesBy(iterate: Each, target: unknown): AsyncEntries | null {
  return iterate === each ? asyncEntriesOf(target) : new RecordedEntries(iterate, target);
}

/** The entries of a `Loop`, which may stop early, and so must not first run an open-ended iterable to its end. */
export function lazyEntriesBy(iterate: Each, target: unknown, isAsync: boolean): AsyncEntries | null {
  if (iterate !== each) return new RecordedEntries(iterate, target);
  if (isOpenEnded(target, isAsync)) return new IteratorEntries(target[Symbol.iterator](), isAsync);
  if (isAsync) return asyncEntriesOf(target);
  const entries = entriesOf(target);
  return entries && new SyncEntries(entries);
}

/**
 * The arguments of each call that `list.forEach` makes, or `null` for a plain array. The `forEach` of anything else
 * cannot pause between items, so its calls are recorded here, and the caller replays them.
 */
export function callsOf(list: unknown): unknown[][] | null {
  const collection = list as { forEach: (record: (...args: unknown[]) => void) => unknown };
  if (!Array.isArray(list) || Object.hasOwn(list, 'forEach'))
    return recordCalls((record) => collection.forEach(record));
  markArrayHandled(list);
  return null;
}

function recordCalls(loop: (record: (...args: unknown[]) => void) => unknown): unknown[][] {
  const calls: unknown[][] = [];
  loop((...args) => {
    markRejectionHandled(args[0]);
    calls.push(args);
  });
  return calls;
}

/** The entries of a Map, a Set, an object or a sync iterable. */
class SyncEntries implements AsyncEntries {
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

/** The entries that a replaced `$each` gives. That function cannot pause or stop, so it is run to its end first. */
class RecordedEntries implements AsyncEntries {
  readonly isDone = false;
  readonly isEmpty: boolean;
  readonly length: number;
  private readonly calls: unknown[][];

  constructor(iterate: Each, target: unknown) {
    this.calls = recordCalls((record) => iterate(target, record));
    this.length = this.calls.length;
    this.isEmpty = this.length === 0;
  }

  has(): boolean {
    return true;
  }

  value(index: number): unknown {
    return this.calls[index]![0];
  }

  key(index: number): unknown {
    return this.calls[index]![1];
  }

  close(): void {}
}

/** The entries of an open-ended iterable, fetched one at a time. */
class IteratorEntries implements AsyncEntries {
  readonly length = Infinity;
  isDone = false;
  isEmpty = true;
  private item: unknown = undefined;

  constructor(
    private readonly iterator: Iterator<unknown>,
    private readonly isAsync: boolean,
  ) {}

  has(): boolean {
    const result = this.iterator.next();
    if (this.isAsync) markRejectionHandled(result.value);
    if (result.done) this.isDone = true;
    else this.item = result.value;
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
    this.iterator.return?.();
  }
}

/** The entries of an async iterable or of a `for await`, fetched one at a time. */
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
