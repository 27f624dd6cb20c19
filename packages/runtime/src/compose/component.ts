import type { AnyFrame } from '../frame.js';
import type { BlockMap, Link } from '../host.js';
import type { Place } from './places.js';
import { checkPartName } from './stacks.js';

const NOT_BLANK = /[^ \t\n\f\r]/;

/**
 * An include with a body, from its opening tag to its closing one. It is also the blocks that the included
 * template gets: they are few, and a `Map` for them would cost as much as a small include.
 */
export class Component implements BlockMap<string> {
  readonly key = 'content';
  /** The place of `super` in the body. */
  place: Place | undefined = undefined;
  /** The slot that was filled last, which leads to the others. */
  lastSlot: Slot | undefined = undefined;
  private body: string | undefined = undefined;
  private readonly mark: unknown;
  private readonly data: unknown;

  constructor(
    readonly frame: AnyFrame,
    private readonly link: Link<unknown>,
    data?: unknown,
  ) {
    this.data = frame.pass(data) ?? frame.data();
    this.mark = frame.begin();
  }

  /** Renders it. `hasText` says that the body cannot be blank, which saves flattening it to look. */
  close(hasText: boolean): unknown {
    const { frame } = this;
    const body = frame.cut(this.mark);
    if (hasText || NOT_BLANK.test(body)) this.body = body;
    // Its blocks are not the page's, so no fragment is looked for among them.
    const run = frame.inner.fragment ? frame.inner.with(undefined) : frame.inner;
    return frame.embed(this.link.open(run), this.data, this, run);
  }

  /** Forgets a body that has thrown. */
  drop(): void {
    this.frame.cut(this.mark);
  }

  /** A slot that is filled again, as in a loop, gets both. One named `content` wins over the body. */
  get(name: string): string | undefined {
    let html: string | undefined;
    for (let slot = this.lastSlot; slot; slot = slot.previous) {
      if (slot.key === name) html = html === undefined ? slot.html : slot.html + html;
    }
    return html ?? (name === 'content' ? this.body : undefined);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  [Symbol.iterator](): Iterator<[string, string]> {
    const slots: Slot[] = [];
    for (let slot = this.lastSlot; slot; slot = slot.previous) slots.push(slot);
    const blocks = new Map<string, string>();
    for (const { key, html } of slots.reverse()) blocks.set(key, (blocks.get(key) ?? '') + html);
    if (this.body !== undefined && !blocks.has('content')) blocks.set('content', this.body);
    return blocks.entries();
  }
}

export class Slot {
  readonly key: string;
  place: Place | undefined = undefined;
  html = '';
  previous: Slot | undefined = undefined;
  private readonly mark: unknown;

  constructor(
    private readonly component: Component,
    name: unknown,
  ) {
    checkPartName(name, 'slot');
    this.key = name;
    this.mark = component.frame.begin();
  }

  close(): void {
    const { component } = this;
    this.html = component.frame.cut(this.mark);
    this.previous = component.lastSlot;
    component.lastSlot = this;
  }

  drop(): void {
    this.component.frame.cut(this.mark);
  }
}
