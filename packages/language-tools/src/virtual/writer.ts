import { type Analysis } from '@onca/compiler';
import { lastAtOrBefore } from '@onca/compiler/internal';
import type { Tag } from '@onca/parser';
import { align, type AlignedText } from './align.js';
import type { Mender } from './mend.js';
import type { Mapping, Range } from './virtual.js';

/** Writes the TypeScript, and notes where each piece came from. */
export class MappingWriter {
  code = '';
  private readonly mappings: Mapping[] = [];
  private readonly runs = new Map<Tag, AlignedText[]>();
  /** For each tag, all of the code that it has become. */
  private readonly tags = new Map<Tag, Mapping>();

  constructor(
    private readonly draft: Analysis['draft'],
    private readonly mender: Mender,
  ) {}

  /** Code that nobody wrote. */
  write(code: string): void {
    this.code += code;
  }

  /** Code that stands for a range of the original source. */
  map(code: string, source: Range | undefined, role: Mapping['role']): void {
    if (source)
      this.mappings.push({ source, generated: { start: this.code.length, end: this.code.length + code.length }, role });
    this.code += code;
  }

  /** Gives the range of what `write` writes. */
  measure(write: () => void): Range {
    const start = this.code.length;
    write();
    return { start, end: this.code.length };
  }

  /** A range of the draft, as it is. */
  copy(start: number, end: number): void {
    const shift = this.code.length - start;
    this.code += this.draft.code.slice(start, end);
    for (const { tag, from, to, source } of this.piecesOf(start, end)) {
      const whole = this.tags.get(tag) ?? {
        source: this.original(tag),
        generated: { start: from + shift, end: 0 },
        role: 'tag',
      };
      whole.generated.end = to + shift;
      if (!this.tags.has(tag)) this.mappings.push(this.tags.set(tag, whole).get(tag)!);
      for (const part of source ? this.mender.writtenIn(source) : [])
        this.addCode(this.original(part), from + shift + part.start - source!.start);
    }
  }

  /** Where a range of the draft stands in the original source. Undefined if nobody wrote it. */
  sourceOf({ start, end }: Range): Range | undefined {
    const sources = this.piecesOf(start, end).flatMap(({ source }) => source ?? []);
    return sources.length === 0 ? undefined : this.original({ start: sources[0]!.start, end: sources.at(-1)!.end });
  }

  original({ start, end }: Range): Range {
    return { start: this.mender.originalOf(start), end: this.mender.originalOf(end) };
  }

  finish(): Mapping[] {
    return this.mappings.sort((a, b) => a.generated.start - b.generated.start);
  }

  private addCode(source: Range, start: number): void {
    const generated = { start, end: start + source.end - source.start };
    const last = this.mappings.at(-1);
    if (last?.role === 'code' && last.source.end === source.start && last.generated.end === start) {
      [last.source.end, last.generated.end] = [source.end, generated.end];
    } else {
      this.mappings.push({ source, generated, role: 'code' });
    }
  }

  /** For each tag in a range of the draft, its part of that range, and then each run in that part, with its place in the mended source. */
  private piecesOf(start: number, end: number): { tag: Tag; from: number; to: number; source?: Range }[] {
    const { spans, texts } = this.draft;
    const pieces = [];
    for (let index = lastAtOrBefore(spans, start, (span) => span.start); index < spans.length; index++) {
      const { token: tag, start: spanStart, codeStart } = spans[index]!;
      if (spanStart >= end) break;
      if (tag.type !== 'tag' || texts.has(spanStart)) continue;
      const [from, to] = [Math.max(start, spanStart), Math.min(end, spans.at(index + 1)?.start ?? end)];
      pieces.push({ tag, from, to });
      if (!this.runs.has(tag)) this.runs.set(tag, align(tag));
      for (const { inCode, inSource, length } of this.runs.get(tag)!) {
        const at = codeStart + inCode;
        const [first, last] = [Math.max(from, at), Math.min(to, at + length)];
        if (first >= last) continue;
        pieces.push({
          tag,
          from: first,
          to,
          source: { start: inSource + first - at, end: inSource + last - at },
        });
      }
    }
    return pieces;
  }
}
