import { Frame, isBlankBody, type Blocks, type Host, type Render, type Run } from '@onca/runtime/internal';
import type { Writer as WholeWriter } from './writer.js';

type Writer = Pick<WholeWriter, 'text' | 'escape' | 'raw' | 'copy' | 'read' | 'isBlank'> & {
  viewAt(at: number): Pick<DataView, 'setFloat64'>;
};

const stay = (at: number): number => at;

/**
 * For a template whose callback may be called while it is not its turn to write. A template that the callback includes
 * still moves on past the texts that it stores in line, so the position that it gives must not be used.
 */
export const mutedWriter: Writer = {
  text: stay,
  escape: stay,
  raw: stay,
  copy: stay,
  read: () => '',
  isBlank: () => true,
  viewAt: () => ({ setFloat64: () => undefined }),
};

/** Output that is still in the writer's buffer. */
export interface Range {
  readonly start: number;
  readonly length: number;
}

/** A template in the bytes form. It writes from `at`, and gives the position after its output. */
export type ByteRender = (
  data: unknown,
  blocks: Blocks<Range | string>,
  run: Run,
  writer: Writer,
  at: number,
) => number;

/**
 * A block is a range of the buffer. The layout is written after the template's own output, copies the ranges
 * it wants, and only then moves down over them, so a range is never overwritten while it can still be used.
 */
export class ByteFrame extends Frame<number, Range, ByteRender> {
  /** The blocks that are filled with a range, in the order in which they ended. */
  private readonly ranges: { key: string; range: Range }[] = [];

  constructor(
    host: Host<ByteRender>,
    data: () => unknown,
    inherited: Blocks<Range | string>,
    run: Run,
    private readonly start: number,
    public writer: Writer,
  ) {
    super(host, data, inherited, run, start);
  }

  append(html: Range | string): void {
    const { writer, out } = this;
    this.out = typeof html === 'string' ? writer.raw(out, html) : writer.copy(out, html.start, html.length);
  }

  begin(): number {
    return this.out;
  }

  cut(start: number): string {
    this.saveBlocksFrom(start);
    const html = this.textOf(this.end(start));
    this.out = start;
    return html;
  }

  /** One range with the bytes of all these. Unless it is one already, they are copied to the end of the output. */
  join(ranges: readonly Range[]): Range {
    if (ranges.length === 1) return ranges[0]!;
    const start = this.out;
    for (const range of ranges) this.append(range);
    return this.end(start);
  }

  /** As `isBlankBody`. Only the markers of a fragment make it necessary to decode the bytes. */
  isBlank(range: Range): boolean {
    const { inner } = this;
    return inner.fragment ? isBlankBody(this.textOf(range), inner) : this.writer.isBlank(range.start, range.length);
  }

  /** Renders another template in place of the output since `start`, which its blocks may be ranges of. */
  embedOver(start: number, target: ByteRender, data: unknown, blocks: Blocks<Range>, run: Run): void {
    this.saveBlocksFrom(start);
    const from = this.out;
    this.embed(target, data, blocks, run);
    this.out = this.writer.copy(start, from, this.out - from);
  }

  protected override fill(key: string, html: Range | string): void {
    super.fill(key, html);
    if (typeof html !== 'string') this.ranges.push({ key, range: html });
  }

  protected textOf(html: Range | string): string {
    return typeof html === 'string' ? html : this.writer.read(html.start, html.length);
  }

  protected end(start: number): Range {
    return { start, length: this.out - start };
  }

  embed(target: ByteRender, data: unknown, blocks: Blocks<Range | string>, run: Run): void {
    const { writer } = this;
    this.writer = mutedWriter;
    const end = target(data, blocks, run, writer, this.out);
    if (writer !== mutedWriter) this.out = end;
    this.writer = writer;
  }

  protected replaceWith(layout: ByteRender, data: unknown): number {
    const layoutStart = this.out;
    this.embed(layout, data, this.blocks, this.inner.filled);
    return this.writer.copy(this.start, layoutStart, this.out - layoutStart);
  }

  /** Turns the blocks that stand after `start` into strings, since their bytes are about to be overwritten. */
  private saveBlocksFrom(start: number): void {
    while ((this.ranges.at(-1)?.range.start ?? -1) >= start) {
      const { key, range } = this.ranges.pop()!;
      if (this.filled!.get(key) === range) this.fill(key, this.textOf(range));
    }
  }
}

/** Lets a template that needs its output as a string take part in a render to bytes. */
export function asBytes(render: Render): ByteRender {
  return (data, blocks, run, writer, at) => {
    if (!blocks) return writer.raw(at, render(data, undefined, run));
    const strings = new DecodedBlocks(blocks, writer);
    try {
      return writer.raw(at, render(data, strings, run));
    } finally {
      // A callback that the template has kept must not read what the buffer holds later.
      strings.writer = mutedWriter;
    }
  };
}

/** Blocks as strings. Each is decoded when it is asked for, since a page may have one for each row. */
class DecodedBlocks implements NonNullable<Blocks> {
  constructor(
    private readonly blocks: NonNullable<Blocks<Range | string>>,
    public writer: Writer,
  ) {}

  get(name: string): string | undefined {
    const html = this.blocks.get(name);
    return typeof html === 'object' ? this.writer.read(html.start, html.length) : html;
  }

  has(name: string): boolean {
    return this.blocks.has(name);
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    for (const [name] of this.blocks) yield [name, this.get(name)!];
  }
}
