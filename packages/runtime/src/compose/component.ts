import type { AnyFrame } from '../frame.js';
import type { BlockMap, Link } from '../host.js';
import type { Run } from '../run.js';
import { withoutMarkers } from './placeholders.js';
import { checkPartName } from './stacks.js';

const NOT_BLANK = /[^ \t\n\f\r]/;

/**
 * An include with a body, which generated code gathers by itself. It is also the blocks that the included
 * template gets. Most components have one slot or none, and a `Map` costs as much as a small include.
 */
export class PlainComponent implements BlockMap<string> {
  private firstName: string | undefined = undefined;
  private firstHtml = '';
  private otherSlots: Map<string, string> | undefined = undefined;
  private body: string | undefined = undefined;

  constructor(
    protected readonly link: Link<unknown>,
    protected readonly data: unknown,
  ) {}

  /** A slot that is filled again, as in a loop, gets both. */
  fill(name: string, html: string): void {
    if ((this.firstName ??= name) === name) this.firstHtml += html;
    else (this.otherSlots ??= new Map()).set(name, (this.otherSlots.get(name) ?? '') + html);
  }

  /** `hasText` says that the body cannot be blank, which saves flattening it to look. */
  render(body: string, hasText: boolean, inner: Run): string {
    const run = this.finish(body, hasText, inner);
    return (this.link as Link).open(run)(this.data, this, run);
  }

  /** A slot named `content` wins over the body. */
  get(name: string): string | undefined {
    if (name === this.firstName) return this.firstHtml;
    return this.otherSlots?.get(name) ?? (name === 'content' ? this.body : undefined);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  [Symbol.iterator](): Iterator<[string, string]> {
    const first = this.firstName === undefined ? [] : [[this.firstName, this.firstHtml] as const];
    const blocks = new Map([...first, ...(this.otherSlots ?? [])]);
    if (this.body !== undefined && !blocks.has('content')) blocks.set('content', this.body);
    return blocks.entries();
  }

  /** Takes the body, and gives the run for the included template. */
  protected finish(body: string, hasText: boolean, inner: Run): Run {
    if (hasText || NOT_BLANK.test(inner.fragment ? withoutMarkers(body, inner) : body)) this.body = body;
    // Its blocks are not the page's, so no fragment is looked for among them.
    return (inner.fragment ? inner.with(undefined) : inner).filled;
  }
}

/** A component whose body is written to the frame, from its opening tag to its closing one. */
export class Component extends PlainComponent {
  readonly key = 'content';
  private readonly mark: unknown;

  constructor(
    readonly frame: AnyFrame,
    link: Link<unknown>,
    data?: unknown,
  ) {
    super(link, frame.pass(data) ?? frame.data());
    this.mark = frame.begin();
  }

  close(hasText: boolean): unknown {
    const { frame } = this;
    const run = this.finish(frame.cut(this.mark), hasText, frame.inner);
    return frame.embed(this.link.open(run), this.data, this, run);
  }

  /** Forgets a body that has thrown. */
  drop(): void {
    this.frame.cut(this.mark);
  }
}

export class Slot {
  readonly key: string;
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
    this.component.fill(this.key, this.component.frame.cut(this.mark));
  }

  drop(): void {
    this.component.frame.cut(this.mark);
  }
}
