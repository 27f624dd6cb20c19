import type { AnyFrame } from '../frame.js';
import type { BlockMap, Link } from '../host.js';
import type { Run } from '../run.js';
import { isThenable, type MaybePromise } from '../thenable.js';
import { withoutMarkers } from './placeholders.js';
import { joinSlots, type ScopedSlot } from './scoped-slot.js';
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
    if (hasText || !isBlankBody(body, inner)) this.body = body;
    return runOfComponent(inner);
  }
}

/** A component whose body is written to the frame, from its opening tag to its closing one. */
export class Component extends PlainComponent {
  readonly key = 'content';
  private readonly mark: unknown;
  /** The slots with `as`. They win over the others, and hold what those of the same name have printed. */
  private scoped: Map<string, ScopedSlot> | undefined = undefined;
  /** The last run of one of those, while it waits. */
  private running: PromiseLike<unknown> | undefined = undefined;

  constructor(
    readonly frame: AnyFrame,
    link: Link<unknown>,
    data?: unknown,
  ) {
    super(link, frame.pass(data) ?? frame.data());
    this.mark = frame.begin();
  }

  override fill(name: string, html: string): void {
    const scoped = this.scoped?.get(name);
    if (scoped) this.scoped!.set(name, joinSlots(scoped, html));
    else super.fill(name, html);
  }

  /** A slot with `as`. Its body writes to the frame, while that waits for the component. */
  fillScoped(name: unknown, body: (slot: { key: string }, values: readonly unknown[]) => unknown): void {
    checkPartName(name, 'slot');
    const capture = this.frame.capturer();
    const slot: ScopedSlot = (values) => this.inTurn(() => capture(() => body({ key: name }, values)));
    const earlier = this.get(name) ?? '';
    // So that the name is listed.
    super.fill(name, '');
    (this.scoped ??= new Map()).set(name, joinSlots(earlier, slot));
  }

  /** A slot with `as` is given in the place of HTML. Whoever opens a block looks for that. */
  override get(name: string): string | undefined {
    return (this.scoped?.get(name) as string | undefined) ?? super.get(name);
  }

  override [Symbol.iterator](): Iterator<[string, string]> {
    const plain = { [Symbol.iterator]: () => super[Symbol.iterator]() };
    return new Map([...plain].map(([name]) => [name, this.get(name)!])).entries();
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

  /** The runs share the frame's output, so where the component reaches blocks side by side, each waits for the one before. */
  private inTurn(run: () => MaybePromise<string>): MaybePromise<string> {
    const html = this.running ? this.running.then(run, run) : run();
    if (!isThenable(html)) return html;
    const end = (): void => {
      if (this.running === html) this.running = undefined;
    };
    (this.running = html).then(end, end);
    return html;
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

/** A body of white space alone leaves the component's own `content` block in place. */
export function isBlankBody(body: string, inner: Run): boolean {
  return !NOT_BLANK.test(inner.fragment ? withoutMarkers(body, inner) : body);
}

/** A component's blocks are not the page's, so no fragment is looked for among them. */
export function runOfComponent(inner: Run): Run {
  return (inner.fragment ? inner.with(undefined) : inner).filled;
}
