import type { BlockMap, Blocks, Filling } from './blocks.js';
import type { Html } from '../output/html.js';

/**
 * The blocks that a template gives its layout: those that it has filled itself, over those that it has inherited. The
 * inherited blocks are never written to. So when an included template extends a layout, the blocks that it fills do not
 * leak into the template that included it.
 */
export class FilledBlocks implements BlockMap {
  /** The names of the blocks that the template fills from within a loop. */
  inLoop: Set<string> | undefined = undefined;
  /** Those of `inLoop` whose body is running once more, innermost last. */
  repeating: string[] | undefined = undefined;
  private readonly own = new Map<string, Html>();
  /** Each `fill` in order, so that `remember` can rebuild an earlier state. Undefined until the first `remember`. */
  private history: [string, Html][] | undefined = undefined;

  constructor(private readonly inherited: Blocks) {}

  fill(name: string, html: Html): void {
    this.own.set(name, html);
    this.history?.push([name, html]);
  }

  getOwn(name: string): Html | undefined {
    return this.own.get(name);
  }

  /**
   * Gives a function that makes a copy of these blocks as they are now. Most such functions are never called, so
   * nothing is copied until the call.
   */
  remember(): () => FilledBlocks {
    const history = (this.history ??= [...this.own]);
    const { length } = history;
    const repeating = this.repeating?.slice();
    return () => {
      const copy = new FilledBlocks(this.inherited);
      for (const [name, html] of history.slice(0, length)) copy.fill(name, html);
      copy.inLoop = new Set(this.inLoop);
      copy.repeating = repeating;
      return copy;
    };
  }

  /**
   * These blocks without those that are `repeating`. Such a block is filled with the content of its first turn, which an
   * include in its body would otherwise show in every later turn, if that has a block of the same name.
   */
  forIncludes(): BlockMap {
    const { repeating } = this;
    if (!repeating?.length) return this;
    const blocks = new FilledBlocks(this.inherited);
    for (const [name, html] of this.own) if (!repeating.includes(name)) blocks.fill(name, html);
    return blocks;
  }

  get(name: string): Filling | undefined {
    return this.own.get(name) ?? this.inherited?.get(name);
  }

  has(name: string): boolean {
    return this.own.has(name) || this.inherited?.has(name) === true;
  }

  [Symbol.iterator](): Iterator<[string, Filling]> {
    return new Map([...(this.inherited ?? []), ...this.own]).entries();
  }
}
