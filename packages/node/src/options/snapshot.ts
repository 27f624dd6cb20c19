import { types } from 'node:util';
import { isPlain, keysOf, type Dictionary } from './keys.js';
import { MAX_OPTION_DEPTH } from './merge.js';

/** The options whose contents programs edit in place. Any other value is the same while it is the same object. */
const EDITED = new Set(['rules', 'ignore', 'htmlMinifierOptions', 'root']);

/** What an object held at one moment. Comparing with it is far cheaper than merging and validating again. */
export class Snapshot {
  private constructor(
    /** Undefined for an array. */
    private readonly keys: readonly string[] | undefined,
    private readonly values: readonly unknown[],
  ) {}

  /** `ownImports` are the engine's own, which it watches itself. Any others are copied, and so compared by content. */
  static ofOptions(options: object, ownImports?: object): Snapshot {
    const keys = keysOf(options);
    const values = keys.map((key) => {
      const value = (options as Dictionary)[key];
      // These two say which template, not how to compile it.
      if (key === 'filename' || key === 'source') return ANYTHING;
      if (key === 'imports' && value !== ownImports) return Snapshot.of(value, MAX_OPTION_DEPTH - 1);
      return EDITED.has(key) ? Snapshot.of(value, 0) : value;
    });
    return new Snapshot(keys, values);
  }

  private static of(value: unknown, depth: number): unknown {
    if (typeof value !== 'object' || value === null || types.isRegExp(value) || depth >= MAX_OPTION_DEPTH) return value;
    if (Array.isArray(value))
      return new Snapshot(
        undefined,
        Array.from(value, (item) => Snapshot.of(item, depth + 1)),
      );
    const keys = keysOf(value);
    // A rule may be an instance of a class, and then its `use` is not among the keys.
    const parts = new Snapshot(
      keys,
      keys.map((key) => Snapshot.of((value as Dictionary)[key], depth + 1)),
    );
    return isPlain(value) ? parts : new Instance(value, parts);
  }

  matches(object: unknown): boolean {
    const { keys, values } = this;
    if (typeof object !== 'object' || object === null) return false;
    if (!keys) {
      if (!Array.isArray(object) || object.length !== values.length) return false;
      for (let index = 0; index < values.length; index++) if (!isSame(values[index], object[index])) return false;
      return true;
    }
    // V8 reads a plain object's values fastest in a `for…in`. It sees the same keys, or under pollution more.
    let count = 0;
    for (const key in object) {
      const value = (object as Dictionary)[key];
      if (keys[count] !== key || (values[count] !== value && !isSame(values[count], value)))
        return this.matchesKeys(object, keys);
      count++;
    }
    return count === keys.length;
  }

  private matchesKeys(object: object, keys: readonly string[]): boolean {
    const current = keysOf(object);
    return (
      current.length === keys.length &&
      keys.every((key, index) => current[index] === key && isSame(this.values[index], (object as Dictionary)[key]))
    );
  }
}

const ANYTHING = Symbol('anything');

class Instance {
  constructor(
    readonly identity: object,
    readonly parts: Snapshot,
  ) {}
}

function isSame(before: unknown, now: unknown): boolean {
  if (before === now || before === ANYTHING) return true;
  if (before instanceof Snapshot) return before.matches(now);
  if (before instanceof Instance) return before.identity === now && before.parts.matches(now);
  if (types.isRegExp(before) && types.isRegExp(now)) return before.source === now.source && before.flags === now.flags;
  return Object.is(before, now);
}
