import { Frame, type Blocks, type Host, type Render, type Run } from '@onca/runtime';
import type { Writer as WholeWriter } from './writer.js';

type Writer = Pick<WholeWriter, 'text' | 'escape' | 'raw' | 'copy' | 'read'>;

const stay = (at: number): number => at;

/** For a template whose callback may be called while it is not its turn to write. */
export const mutedWriter: Writer = { text: stay, escape: stay, raw: stay, copy: stay, read: () => '' };

/** Output that is still in the writer's buffer. */
interface Range {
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
    // The blocks within it are about to be overwritten.
    for (const [key, html] of this.filled ?? []) {
      if (typeof html !== 'string' && html.start >= start) this.filled!.set(key, this.textOf(html));
    }
    const html = this.textOf(this.end(start));
    this.out = start;
    return html;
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
    this.out = target(data, blocks, run, writer, this.out);
    this.writer = writer;
  }

  protected replaceWith(layout: ByteRender, data: unknown): number {
    const layoutStart = this.out;
    this.embed(layout, data, this.blocks, this.inner);
    return this.writer.copy(this.start, layoutStart, this.out - layoutStart);
  }
}

/** Lets a template that needs its output as a string take part in a render to bytes. */
export function asBytes(render: Render): ByteRender {
  return (data, blocks, run, writer, at) => {
    const textOf = (html: Range | string): string =>
      typeof html === 'string' ? html : writer.read(html.start, html.length);
    const strings = blocks && new Map(Array.from(blocks, ([name, html]) => [name, textOf(html)]));
    return writer.raw(at, render(data, strings, run));
  };
}
