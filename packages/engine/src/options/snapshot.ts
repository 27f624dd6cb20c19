import { isPlain, isRegExp, keysOf, namesOf, type Dictionary } from './keys.js';
import { MAX_OPTION_DEPTH } from './merge.js';
import { OPTIONS } from './table.js';
import { isOption, viewsIn } from './validate.js';

/** How many values within one of the program's own options are compared. It may be a whole request. */
const MAX_VALUES = 256;

/** What an object held at one moment. Comparing with it is far cheaper than merging and validating again. */
export class Snapshot {
  private constructor(
    /** Undefined for an array. */
    private readonly keys: readonly string[] | undefined,
    private readonly values: readonly unknown[],
    private readonly list: (object: object) => string[] = keysOf,
  ) {}

  /** `sharesImports`: the settings hold the very object, and read its values at each render. */
  static ofOptions(options: object, sharesImports = false): Snapshot {
    const keys = keysOf(options);
    const values = keys.map((key) => {
      const value = (options as Dictionary)[key];
      // These two choose the template, and do not change how it is compiled.
      if (key === 'filename' || key === 'source') return ANYTHING;
      if (!isObject(value)) return value;
      if (key === 'imports')
        return sharesImports ? new SameObject([[value, Snapshot.ofImports(value)]]) : Snapshot.ofImports(value);
      if (OPTIONS.get(key)?.isEditedInPlace) return Snapshot.ofContents(value, 0);
      return isOption(key) || value === viewsIn(options) ? value : Snapshot.ofGraph(value);
    });
    return new Snapshot(keys, values);
  }

  static ofObject(object: object): Snapshot {
    return Snapshot.ofFields(object, (field) => Snapshot.ofContents(field, 1));
  }

  private static ofImports(imports: object): Snapshot {
    const names = namesOf(imports);
    return new Snapshot(
      names,
      names.map((name) => (imports as Dictionary)[name]),
      namesOf,
    );
  }

  private static ofContents(value: unknown, depth: number): unknown {
    if (!isObject(value) || isRegExp(value) || depth >= MAX_OPTION_DEPTH) return value;
    const parts = Snapshot.ofFields(value, (field) => Snapshot.ofContents(field, depth + 1));
    // A rule may be an instance of a class, and then its `use` is not among the keys.
    return Array.isArray(value) || isPlain(value) ? parts : new SameObject([[value, parts]]);
  }

  /** An object and those that it leads to, nearest first. A hook may read any of them. */
  private static ofGraph(root: object): SameObject {
    const reached = new Set([root]);
    const objects: [object, Snapshot][] = [];
    let left = MAX_VALUES;
    for (const object of reached) {
      const size = Array.isArray(object)
        ? object.length
        : ArrayBuffer.isView(object)
          ? Infinity
          : keysOf(object).length;
      if (size > left) continue;
      left -= size;
      objects.push([object, Snapshot.ofFields(object, (field) => (isObject(field) && reached.add(field), field))]);
    }
    return new SameObject(objects, root);
  }

  private static ofFields(object: object, take: (field: unknown) => unknown): Snapshot {
    if (Array.isArray(object))
      return new Snapshot(
        undefined,
        Array.from(object, (item) => take(item)),
      );
    const keys = keysOf(object);
    return new Snapshot(
      keys,
      keys.map((key) => take((object as Dictionary)[key])),
    );
  }

  matches(object: unknown): boolean {
    const { keys, values } = this;
    if (!isObject(object)) return false;
    if (!keys) {
      if (!Array.isArray(object) || object.length !== values.length) return false;
      for (let index = 0; index < values.length; index++) if (!isSame(values[index], object[index])) return false;
      return true;
    }
    if (this.list !== keysOf) return this.matchesKeys(object, keys);
    // V8 reads a plain object's values fastest in a `for…in`. It sees the same keys, or under pollution more.
    let count = 0;
    for (const key in object) {
      const value = (object as Dictionary)[key];
      if (keys[count] !== key) return this.matchesKeys(object, keys);
      if (values[count] !== value && !isSame(values[count], value)) return false;
      count++;
    }
    return count === keys.length;
  }

  private matchesKeys(object: object, keys: readonly string[]): boolean {
    const current = this.list(object);
    return (
      current.length === keys.length &&
      keys.every((key, index) => current[index] === key && isSame(this.values[index], (object as Dictionary)[key]))
    );
  }
}

const ANYTHING = Symbol('anything');

/** Matches only the same object, and only while it and the objects that it leads to are unchanged. */
class SameObject {
  constructor(
    readonly objects: readonly (readonly [object, Snapshot])[],
    readonly identity: object = objects[0]![0],
  ) {}
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isSame(before: unknown, now: unknown): boolean {
  if (before === now || before === ANYTHING) return true;
  if (!isObject(before)) return Object.is(before, now);
  if (before instanceof Snapshot) return before.matches(now);
  if (before instanceof SameObject)
    return before.identity === now && before.objects.every(([object, fields]) => fields.matches(object));
  return isRegExp(before) && isRegExp(now) && before.source === now.source && before.flags === now.flags;
}
