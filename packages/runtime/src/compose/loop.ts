// A loop that names `$loop` or has a `break`. It reads an iterator item by item, which other loops need not.
import { asyncEntriesOf, SyncEntries, recordCalls, type AsyncEntries } from '../async/entries.js';
import { each, entriesOf, isIterable, type Each } from '../values/each.js';
import { markRejectionHandled } from '../async/rejections.js';
import { andThen, type MaybePromise } from '../async/thenable.js';

type Item = [value: unknown, key: unknown];

/** Gives the next item, or undefined at the end. */
type Source = () => MaybePromise<Item | undefined>;

export class Loop {
  /** Of the current item. */
  index = -1;
  value: unknown = undefined;
  key: unknown = undefined;
  private readonly length: number | undefined = undefined;
  private readonly array: readonly unknown[] | undefined = undefined;
  private readonly source: Source | undefined = undefined;
  private readonly end: (() => unknown) | undefined = undefined;
  private ahead: Item | undefined = undefined;

  constructor(
    iterate: Each,
    target: unknown,
    /** Whether `last` is needed. */
    private readonly looksAhead: boolean,
    isAsync: boolean,
  ) {
    if (iterate !== each) {
      const calls = recordCalls((record) => iterate(target, record));
      let index = 0;
      [this.length, this.source] = [calls.length, () => calls.at(index++) as Item | undefined];
    } else if (isOpenEnded(target) && !(isAsync && Symbol.asyncIterator in target)) {
      const iterator = target[Symbol.iterator]();
      [this.source, this.end] = [sourceOfIterator(iterator, isAsync), () => iterator.return?.()];
    } else {
      const entries = isAsync
        ? asyncEntriesOf(target)
        : Array.isArray(target)
          ? null
          : new SyncEntries(entriesOf(target)!);
      const { length } = entries ?? (target as unknown[]);
      this.length = length === Infinity ? undefined : length;
      if (entries) [this.source, this.end] = [sourceOfEntries(entries), () => entries.close()];
      else this.array = target as unknown[];
    }
  }

  /** Moves to the next item, and says whether there was one. */
  next(): MaybePromise<boolean> {
    const { array, source } = this;
    if (array) {
      if (this.index + 1 >= this.length!) return false;
      this.value = array[(this.key = ++this.index)];
      return true;
    }
    return andThen(this.looksAhead && this.index >= 0 ? this.ahead : source!(), (item) => {
      if (!item) return false;
      this.index++;
      [this.value, this.key] = item;
      return !this.looksAhead || andThen(source!(), (ahead) => ((this.ahead = ahead), true));
    });
  }

  /** `$loop`, for the current item. */
  describe(parent?: object): object {
    const { index, length } = this;
    return { index, first: index === 0, last: this.array ? index + 1 === length : !this.ahead, length, parent };
  }

  close(): void {
    this.end?.();
  }
}

/** An iterable that does not say how many items it has, and so may never end. */
function isOpenEnded(target: unknown): target is Iterable<unknown> & object {
  if (typeof target !== 'object' || target === null || !isIterable(target)) return false;
  const { length, size } = target as { length?: unknown; size?: unknown };
  return typeof (length ?? size) !== 'number';
}

function sourceOfIterator(iterator: Iterator<unknown>, isAsync: boolean): Source {
  let index = 0;
  return () => {
    const step = iterator.next();
    if (isAsync) markRejectionHandled(step.value);
    return step.done ? undefined : [step.value, index++];
  };
}

function sourceOfEntries(entries: AsyncEntries): Source {
  let next = 0;
  const source: Source = () => {
    const index = next++;
    if (index >= entries.length || entries.isDone) return undefined;
    return andThen(entries.has(index), (has): MaybePromise<Item | undefined> =>
      has ? [entries.value(index), entries.key(index)] : source(),
    );
  };
  return source;
}
