// The output of a render to bytes. Its tail is a position in a buffer, and what it captures is a range of that buffer.
import { Output, type Span, type Written } from '@onca/runtime/internal';
import { borrow, giveBack } from './pool.js';
import { Writer } from './writer.js';

const PAGE_SIZE = 16 * 1024;
/** A stream may have thousands of sections, each with a buffer. */
const FORK_SIZE = 1024;

export class ByteSpan implements Span {
  readonly kind = 'span';

  constructor(
    readonly writer: Writer,
    readonly start: number,
    readonly end: number,
  ) {}

  text(): string {
    return this.writer.read(this.start, this.end - this.start);
  }

  includes(ascii: string): boolean {
    return this.writer.buffer.subarray(this.start, this.end).includes(ascii, 'latin1');
  }

  isBlank(): boolean {
    return this.writer.isBlank(this.start, this.end - this.start);
  }
}

/** Its page is a span too, which holds until the next `join`, or until it is released. */
export class ByteOutput extends Output<ByteSpan> {
  readonly writer: Writer;
  /** The end of the last span. Nothing before it is ever written again. */
  private sealed = 0;
  private forks: ByteOutput[] | undefined = undefined;

  constructor(size = PAGE_SIZE) {
    super();
    this.writer = new Writer(borrow(size));
  }

  get emptyTail(): number {
    return this.sealed;
  }

  resume(): number {
    return this.sealed;
  }

  fork(): ByteOutput {
    const fork = new ByteOutput(FORK_SIZE);
    (this.forks ??= []).push(fork);
    return fork;
  }

  release(): void {
    const memory = this.writer.detach();
    if (memory) giveBack(memory);
    if (this.forks) for (const fork of this.forks) fork.release();
  }

  /** Copies the pieces, in their order, to the free end of the buffer. Spans that follow each other are copied as one. */
  join(pieces: readonly Written[]): ByteSpan {
    const { writer, sealed } = this;
    let at = sealed;
    for (let index = 0; index < pieces.length;) {
      const piece = pieces[index++] as ByteSpan | string;
      if (typeof piece === 'string') {
        at = writer.raw(at, piece);
        continue;
      }
      let { end } = piece;
      for (; index < pieces.length && continues(pieces[index] as ByteSpan | string, piece.writer, end); index++)
        end = (pieces[index] as ByteSpan).end;
      // The whole page stands in its order already.
      if (at === sealed && index === pieces.length) return new ByteSpan(piece.writer, piece.start, end);
      at = writer.copy(at, piece.writer, piece.start, end - piece.start);
    }
    return new ByteSpan(writer, sealed, at);
  }

  /** If an include throws, its caller still holds an older position, which may be less than `sealed`. That gives nothing. */
  protected seal(at: number): Written {
    const start = this.sealed;
    return at > start ? new ByteSpan(this.writer, start, (this.sealed = at)) : '';
  }

  protected write(at: number, text: string): number {
    return this.writer.raw(at, text);
  }
}

function continues(piece: ByteSpan | string, writer: Writer, end: number): boolean {
  return typeof piece !== 'string' && piece.start === end && piece.writer === writer;
}
