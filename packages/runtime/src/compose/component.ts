import type { AnyFrame } from '../frame.js';
import type { Link } from '../host.js';
import type { Place } from './places.js';
import { checkPartName } from './stacks.js';

const NOT_BLANK = /[^ \t\n\f\r]/;

/** An include with a body, from its opening tag to its closing one. */
export class Component {
  readonly key = 'content';
  /** The place of `super` in the body. */
  place: Place | undefined = undefined;
  readonly blocks = new Map<string, string>();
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
    const { frame, blocks } = this;
    const body = frame.cut(this.mark);
    if ((hasText || NOT_BLANK.test(body)) && !blocks.has('content')) blocks.set('content', body);
    // Its blocks are not the page's, so no fragment is looked for among them.
    const run = frame.inner.fragment ? frame.inner.with(undefined) : frame.inner;
    return frame.embed(this.link.open(run), this.data, blocks, run);
  }

  /** Forgets a body that has thrown. */
  drop(): void {
    this.frame.cut(this.mark);
  }
}

export class Slot {
  readonly key: string;
  place: Place | undefined = undefined;
  private readonly mark: unknown;

  constructor(
    private readonly component: Component,
    name: unknown,
  ) {
    checkPartName(name, 'slot');
    this.key = name;
    this.mark = component.frame.begin();
  }

  /** A slot that is filled again, as in a loop, gets both. */
  close(): void {
    const { frame, blocks } = this.component;
    blocks.set(this.key, (blocks.get(this.key) ?? '') + frame.cut(this.mark));
  }

  drop(): void {
    this.component.frame.cut(this.mark);
  }
}
