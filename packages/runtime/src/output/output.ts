// A render writes to one output, and only ever appends to it.
//
// The end of the output is its tail: the running string, or a position in a buffer of bytes. A template gets the tail
// as an argument, writes its text and values to it, and returns the new tail. Only composition calls the `Output`:
//
//   a block, a slot, a push   is captured: `begin` and `end` give what was written between them, as `Html`
//   showing a capture         is `put`, which adds it to a list and copies nothing
//   a stack, super, a section is a `Hole` in that list, since its content comes later
//
// When the last template has ended, one `Walk` over the list fills the holes, and `join` makes the page of it.
import { textOfWritten, type Html, type Written } from './html.js';

export type Tail = string | number;

/** `Page` is the type of the finished page that `join` makes. */
export abstract class Output<Page = unknown> {
  /** All that stands before the tail. A capture is the entries from some index on. */
  protected readonly parts: Html[] = [];

  /** The tail to go on with after `begin`, and at the start of a page. */
  abstract get emptyTail(): Tail;

  /** Starts a capture, and gives its start, for `end`. */
  begin(tail: Tail): number {
    return this.parts.push(this.seal(tail));
  }

  /**
   * Ends a capture: takes everything from `start` on out of the output, and gives it. That includes inner captures
   * which an error has left open. If the result is an array, the array is new, and the caller may change it.
   */
  end(start: number, tail: Tail): Html {
    const { parts } = this;
    const last = this.seal(tail);
    if (parts.length === start) return last;
    if (last !== '') parts.push(last);
    return parts.length === start + 1 && !Array.isArray(parts[start]) ? parts.pop()! : parts.splice(start);
  }

  /** The tail to go on with after the `end` of a capture. */
  abstract resume(): Tail;

  put(tail: Tail, html: Html): Tail {
    if (typeof html === 'string') return this.write(tail, html);
    const before = this.seal(tail);
    if (before !== '') this.parts.push(before);
    this.parts.push(html);
    return this.emptyTail;
  }

  /** Makes an empty output of the same kind, for a strand or a section that writes side by side with this output. */
  abstract fork(): Output<Page>;

  /** Gives up the memory of this output and of its forks. Nothing that they have captured can be read afterwards. */
  abstract release(): void;

  abstract join(pieces: readonly Written[]): Page;

  /** Turns what has been written to the tail into an entry for `parts`. */
  protected abstract seal(tail: Tail): Written;

  protected abstract write(tail: Tail, text: string): Tail;
}

export class StringOutput extends Output<string> {
  get emptyTail(): string {
    return '';
  }

  /** Takes the string from before the capture back as the tail, so that a page without holes stays one string. */
  resume(): string {
    return this.parts.pop() as string;
  }

  fork(): StringOutput {
    return new StringOutput();
  }

  release(): void {}

  join(pieces: readonly Written[]): string {
    let page = '';
    for (const piece of pieces) page += textOfWritten(piece);
    return page;
  }

  protected seal(tail: string): string {
    return tail;
  }

  protected write(tail: string, text: string): string {
    return tail + text;
  }
}
