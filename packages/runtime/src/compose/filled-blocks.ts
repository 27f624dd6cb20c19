import type { BlockMap, Blocks } from '../host.js';

/**
 * The blocks that a template gives its layout: its own, over those that it was given itself.
 * Those are not written to, so the blocks of an included layout do not reach the template that included it.
 */
export class FilledBlocks<Html> implements BlockMap<Html> {
  readonly own = new Map<string, Html>();

  constructor(private readonly inherited: Blocks<Html>) {}

  get(name: string): Html | undefined {
    return this.own.get(name) ?? this.inherited?.get(name);
  }

  has(name: string): boolean {
    return this.own.has(name) || this.inherited?.has(name) === true;
  }

  [Symbol.iterator](): Iterator<[string, Html]> {
    return new Map([...(this.inherited ?? []), ...this.own]).entries();
  }
}
