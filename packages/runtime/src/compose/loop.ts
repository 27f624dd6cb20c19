// The state of an `each` that names `$loop` or has a `break`. Generated code calls `next` before each turn, and `close`
// at the end. Other loops are generated as plain `for` loops, and have no such object.
import { lazyEntriesBy, type AsyncEntries } from '../async/entries.js';
import type { Each } from '../values/each.js';
import { isThenable, type MaybePromise } from '../async/thenable.js';

type Item = [value: unknown, key: unknown];

export class Loop {
  /** The position of the current item, from 0. */
  index = -1;
  value: unknown = undefined;
  key: unknown = undefined;
  private readonly length: number | undefined = undefined;
  private readonly array: readonly unknown[] | undefined = undefined;
  private readonly entries: AsyncEntries | undefined = undefined;
  /** How many of `entries` have been asked for. */
  private fetched = 0;
  /** With `looksAhead`: the item after the current one. */
  private ahead: Item | undefined = undefined;

  constructor(
    iterate: Each,
    target: unknown,
    /** Whether the template needs `$loop.last`, for which the next item must be fetched early. */
    private readonly looksAhead: boolean,
    isAsync: boolean,
  ) {
    const entries = lazyEntriesBy(iterate, target, isAsync);
    const { length } = entries ?? (target as unknown[]);
    this.length = length === Infinity ? undefined : length;
    if (entries) this.entries = entries;
    else this.array = target as unknown[];
  }

  /** Moves to the next item, and says whether there was one. */
  next(): MaybePromise<boolean> {
    const { array } = this;
    if (array) {
      if (this.index + 1 >= this.length!) return false;
      this.value = array[(this.key = ++this.index)];
      return true;
    }
    const item = this.looksAhead && this.index >= 0 ? this.ahead : this.fetch();
    return isThenable(item) ? item.then((fetched) => this.moveTo(fetched)) : this.moveTo(item);
  }

  /** `$loop`, for the current item. */
  describe(parent?: object): object {
    const { index, length } = this;
    return { index, first: index === 0, last: this.array ? index + 1 === length : !this.ahead, length, parent };
  }

  close(): void {
    this.entries?.close();
  }

  private moveTo(item: Item | undefined): MaybePromise<boolean> {
    if (!item) return false;
    this.index++;
    this.value = item[0];
    this.key = item[1];
    if (!this.looksAhead) return true;
    const ahead = this.fetch();
    return isThenable(ahead) ? ahead.then((fetched) => this.keepAhead(fetched)) : this.keepAhead(ahead);
  }

  private keepAhead(item: Item | undefined): true {
    this.ahead = item;
    return true;
  }

  /** The next item of `entries`, or undefined at the end. */
  private fetch(): MaybePromise<Item | undefined> {
    const entries = this.entries!;
    const index = this.fetched++;
    if (index >= entries.length || entries.isDone) return undefined;
    const has = entries.has(index);
    return typeof has === 'boolean' ? this.itemAt(index, has) : has.then((found) => this.itemAt(index, found));
  }

  private itemAt(index: number, isThere: boolean): MaybePromise<Item | undefined> {
    const entries = this.entries!;
    return isThere ? [entries.value(index), entries.key(index)] : this.fetch();
  }
}
