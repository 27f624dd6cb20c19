// A component is an include with a body. The body and each slot are captured, and become the blocks of the included
// template.
import type { BlockMap, Filling, ScopedSlot } from './blocks.js';
import type { Frame } from '../render/frame.js';
import type { Link } from '../render/host.js';
import type { Html } from '../output/html.js';
import { hasContent } from '../output/tokens.js';
import type { Run } from '../render/run.js';
import { scopedSlot, type SlotBody } from './scoped-slot.js';
import { checkPartName } from './stacks.js';
import type { Super, SuperOwner } from './supers.js';

const NOT_BLANK = /[^ \t\n\f\r]/;

/**
 * One use of a component, from its opening tag to its closing tag. The object also serves as the map of blocks that the
 * included template gets. Its first slot is kept in plain fields, since most components have one slot or none, and
 * making a `Map` costs as much as a small include.
 */
export class Component implements BlockMap, SuperOwner {
  readonly key = 'content';
  superHole: Super | undefined = undefined;
  private firstName: string | undefined = undefined;
  private first: Filling = '';
  private others: Map<string, Filling> | undefined = undefined;
  private body: Html | undefined = undefined;
  private readonly data: unknown;
  private readonly start: unknown;

  constructor(
    readonly frame: Frame,
    private readonly link: Link,
    data?: unknown,
  ) {
    this.data = frame.dataFor(data);
    this.start = frame.begin();
  }

  /** Fills a slot. If the slot is filled again, as in a loop, the new content is added after the old. */
  fill(name: unknown, filling: Filling): void {
    checkPartName(name, 'slot');
    if ((this.firstName ??= name) === name) this.first = joined(this.first, filling);
    else (this.others ??= new Map()).set(name, joined(this.others.get(name) ?? '', filling));
  }

  /**
   * Fills a slot that has `as`. The body is code of the calling template, and runs when the component shows the slot.
   */
  fillScoped(name: unknown, body: SlotBody): void {
    this.fill(name, scopedSlot(this.frame, name as string, body));
  }

  /**
   * Ends the body, and renders the component. If the body is only white space, the component's own `content` block
   * stays in place. `hasText` says that the compiler has seen text in the body, which saves flattening the body to look
   * for any.
   */
  close(hasText: boolean): unknown {
    const { frame } = this;
    const body = frame.cut(this.start);
    if (hasText || !isBlank(body, frame.inner)) this.body = body;
    const run = (frame.inner.fragment ? withOwnBlocks(frame.inner) : frame.inner).filledRun;
    return frame.embed(this.link.open(run), this.data, this, run);
  }

  /** Forgets a body that has thrown. */
  drop(): void {
    this.frame.cut(this.start);
  }

  /** A slot named `content` wins over the body. */
  get(name: string): Filling | undefined {
    if (name === this.firstName) return this.first;
    return this.others?.get(name) ?? (name === 'content' ? this.body : undefined);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  [Symbol.iterator](): Iterator<[string, Filling]> {
    const first = this.firstName === undefined ? [] : [[this.firstName, this.first] as const];
    const blocks = new Map([...first, ...(this.others ?? [])]);
    if (this.body !== undefined && !blocks.has('content')) blocks.set('content', this.body);
    return blocks.entries();
  }
}

export function isBlank(html: Html, { state }: Pick<Run, 'state'>): boolean {
  return !hasContent(html, state, (text) => (typeof text === 'string' ? NOT_BLANK.test(text) : !text.isBlank()));
}

/** A component's blocks are not the page's, so no fragment is looked for among them. */
function withOwnBlocks(inner: Run): Run {
  const run = inner.copy(inner.output);
  run.hasOwnBlocks = true;
  return run;
}

function joined(first: Filling, second: Filling): Filling {
  if (first === '') return second;
  if (typeof first === 'function' || typeof second === 'function') {
    const show = (filling: Filling): ScopedSlot =>
      typeof filling === 'function' ? filling : (place) => place.append(filling);
    return (place, values) => place.after(show(first)(place, values), () => show(second)(place, values));
  }
  if (typeof first === 'string' && typeof second === 'string') return first + second;
  // An array in `first` belongs to this slot alone, so it may be changed. Nesting a new array at each turn of a loop
  // would exhaust the call stack when the output is read.
  return Array.isArray(first) ? (first.push(second), first) : [first, second];
}
