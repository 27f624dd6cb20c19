// A component whose body and slots stay in the buffer, where the runtime's `Component` would decode them to strings.
// Like a layout, its template is written after them, copies what it wants, and then moves down over them.
// That needs the body to stay as it was written until then, which the compiler's `keepsPartsInBuffer` decides.
import { checkPartName, runOfComponent, type Link } from '@onca/runtime/internal';
import type { ByteFrame, ByteRender, Range } from './byte-frame.js';

export class ByteComponent {
  /** The name of the block that the body fills, for a `super` in it. */
  readonly key = 'content';
  private readonly data: unknown;
  private readonly start: number;
  /** What stands between the slots. */
  private readonly body: Range[] = [];
  private readonly slots = new Map<string, Range[]>();
  private endOfLastSlot: number;

  constructor(
    readonly frame: ByteFrame,
    private readonly link: Link<ByteRender>,
    data?: unknown,
  ) {
    this.data = data ?? frame.data();
    this.start = this.endOfLastSlot = frame.out;
  }

  /** Gives a slot the output since `start`. One that is filled again, as in a loop, gets both. */
  fill(name: string, start: number): void {
    this.addToBody(start);
    this.endOfLastSlot = this.frame.out;
    const range = { start, length: this.frame.out - start };
    const earlier = this.slots.get(name);
    if (earlier) earlier.push(range);
    else this.slots.set(name, [range]);
  }

  /** `hasText` says that the body cannot be blank. */
  close(hasText: boolean): void {
    const { frame } = this;
    this.addToBody(frame.out);
    const blocks = new Map<string, Range>();
    for (const [name, ranges] of this.slots) blocks.set(name, frame.join(ranges));
    if (!blocks.has('content')) {
      const body = frame.join(this.body);
      if (hasText || !frame.isBlank(body)) blocks.set('content', body);
    }
    const run = runOfComponent(frame.inner);
    frame.embedOver(this.start, this.link.open(run), this.data, blocks, run);
  }

  private addToBody(end: number): void {
    const start = this.endOfLastSlot;
    if (end > start) this.body.push({ start, length: end - start });
  }
}

export class ByteSlot {
  readonly key: string;
  private readonly start: number;

  constructor(
    private readonly component: ByteComponent,
    name: unknown,
  ) {
    checkPartName(name, 'slot');
    this.key = name;
    this.start = component.frame.out;
  }

  close(): void {
    this.component.fill(this.key, this.start);
  }
}
