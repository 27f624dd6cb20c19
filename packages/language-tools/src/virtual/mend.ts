// A template that is being typed is seldom valid. This finishes its tags until the compiler's analysis takes it.
import { analyze, type Analysis, type AnalyzeOptions } from '@onca/compiler';
import { missingCloser } from '@onca/compiler/internal';
import { lex, parse, SourceError, type Lexeme, type ParseOptions, type Rule, type Tag } from '@onca/parser';
import { CLOSING_BRACKETS, TAGS } from '@onca/parser/internal';
import type { Range } from './virtual.js';

/** The name that stands where one is still to be typed. */
export const HOLE = '$$hole';

/** Each costs an analysis. */
const MAX_MENDS = 40;

/** The start of a tag that opens a block, up to its arguments. */
const BLOCK_KEYWORD = new RegExp(
  `^\\s*(?:else if|${[...TAGS].flatMap(([keyword, { body }]) => (body ? keyword : [])).join('|')})\\s`,
);

/** A mender without `escape: 'context'` and `strict`, which would only make more templates fail. */
export function menderOf(
  source: string,
  options: ParseOptions & Pick<AnalyzeOptions, 'ignore' | 'importNames'>,
): Mender {
  return new Mender(source, { ...options, escape: true, strict: false });
}

export class Mender {
  /** In the original source. */
  readonly mended: Range[] = [];
  isPartial = false;
  /** In the mended source. */
  private readonly insertions: Range[] = [];
  /** By a tag's start in the original, how many ways to mend it have been tried. */
  private readonly tried = new Map<number, number>();

  constructor(
    public source: string,
    private readonly options: ParseOptions & AnalyzeOptions,
  ) {}

  /** Where there is no mending it, this is the analysis of its comments alone. */
  analyze(): Analysis {
    const options = { ...this.options, rules: this.options.rules.map(tolerant) };
    let tags: Tag[] = [];
    for (let count = 0; count < MAX_MENDS; count++) {
      try {
        const tokens = parse(this.source, options);
        tags = tokens.filter((token) => token.type === 'tag');
        if (count > 0 || !this.openUp(tags)) return analyze(tokens, options);
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        if (!this.mend(error, tags)) break;
      }
    }
    return this.analyzeComments(tags);
  }

  analyzeComments(tags: readonly Tag[]): Analysis {
    this.isPartial = true;
    return analyze(
      tags.filter(({ code, output }) => code === '' && !output),
      this.options,
    );
  }

  /** The offset in the original source. Within an insertion, that of its place. */
  originalOf(offset: number): number {
    let original = offset;
    for (const { start, end } of this.insertions) if (start < offset) original -= Math.min(offset, end) - start;
    return original;
  }

  /** The parts of a range that were not inserted. */
  writtenIn({ start, end }: Range): Range[] {
    const gaps = this.insertions.filter((gap) => gap.start < end && start < gap.end).sort((a, b) => a.start - b.start);
    const parts = [...gaps, { start: end }].map((gap, index) => ({
      start: gaps[index - 1]?.end ?? start,
      end: gap.start,
    }));
    return parts.filter((part) => part.start < part.end);
  }

  /** Fills two kinds of unfinished tag that the compiler takes: an empty one, and a last one with no closer, which is text. */
  private openUp(tags: readonly Tag[]): boolean {
    const before = this.source;
    const opener = /(\{\{|<%)(?![^]*(?:\}\}|%>))/.exec(before.slice(tags.at(-1)?.end ?? 0));
    if (opener) {
      const start = (tags.at(-1)?.end ?? 0) + opener.index;
      const end = start + 2 + likelyLength(before.slice(start + 2));
      this.mended.push({ start, end });
      this.insert(end, opener[0] === '{{' ? `${end === start + 2 ? HOLE : ''} }}` : ' %>');
    }
    for (const tag of tags.toReversed()) {
      const inner = innerOf(tag);
      if (!tag.delimiters || !/^(?:[@=-]?\s*|\s*each\s+)$/.test(before.slice(inner.start, inner.end))) continue;
      this.note(tag);
      this.insert(inner.end, HOLE);
    }
    return this.source !== before;
  }

  private mend({ code, offset }: SourceError, tags: readonly Tag[]): boolean {
    const closer = code === 'unclosed-block' ? missingCloser(tags) : undefined;
    const tag = tags.findLast(({ start }) => start <= offset);
    if (!tag) return false;
    const before = this.source;
    // A block's opener may also seem unclosed because it is unfinished.
    if (closer !== undefined && !isUnfinished(tag)) {
      this.insert(before.length, closer);
      return true;
    }
    const ways = code === 'mismatched-block' ? [this.cut, this.blank] : [this.cut, this.fill, this.empty, this.blank];
    const key = this.originalOf(tag.start);
    for (let way = this.tried.get(key) ?? 0; this.source === before; way++) {
      this.tried.set(key, way + 1);
      (ways.at(way) ?? this.blank)(tag);
      if (way >= ways.length) break;
    }
    return this.source !== before;
  }

  /** A tag without its closer has run on to that of a later one. */
  private readonly cut = (tag: Tag): void => {
    const { start, end } = innerOf(tag);
    const inner = this.source.slice(start, end);
    if (!tag.delimiters || !inner.includes(tag.delimiters.open)) return;
    const cut = start + likelyLength(inner.slice(0, inner.indexOf(tag.delimiters.open)));
    this.note({ start: tag.start, end: cut });
    this.insert(cut, `${cut === start ? HOLE : ''} ${tag.delimiters.close}`);
  };

  /** Puts a name wherever one is missing, and closes quotes and brackets. */
  private readonly fill = (tag: Tag): void => {
    const inner = innerOf(tag);
    const code = this.source.slice(inner.start, inner.end).replace(/^[@#=-]/, ' ');
    const lexemes = lex(code);
    const last = lexemes.at(-1);
    const quote = last?.kind === 'broken' ? (/^\s*(['"])/.exec(last.text)?.[1] ?? '') : '';
    const open: string[] = [];
    for (const { kind, text } of lexemes) {
      if (kind === 'opener') open.push(CLOSING_BRACKETS.get(text)!);
      else if (kind === 'closer') open.pop();
    }
    // In the native syntax, a brace opens a block that a later tag closes.
    const spansTags = !tag.output && !tag.block && tag.code !== BROKEN && open.includes('}');
    const closers = spansTags ? '' : open.reverse().join('');
    this.note(tag);
    if (quote + closers) this.insert(inner.end, `${quote}${closers} `);
    for (const [index, lexeme] of [...lexemes.entries()].reverse()) {
      const gap = lexeme.kind === 'operator' ? '' : ' ';
      if (needsName(lexeme, lexemes.at(index + 1))) this.insert(inner.start + lexeme.end, gap + HOLE);
    }
  };

  /** Keeps no more of a block's opener than makes it one. */
  private readonly empty = (tag: Tag): void => {
    const inner = innerOf(tag);
    const keyword = BLOCK_KEYWORD.exec(this.source.slice(inner.start, inner.end));
    if (!keyword) return;
    this.blank({ start: inner.start + keyword[0].length, end: inner.end });
    this.insert(inner.end, HOLE);
  };

  private readonly blank = ({ start, end }: Range): void => {
    this.isPartial = true;
    this.note({ start, end });
    this.source = this.source.slice(0, start) + ' '.repeat(end - start) + this.source.slice(end);
  };

  private note({ start, end }: Range): void {
    this.mended.push({ start: this.originalOf(start), end: this.originalOf(end) });
  }

  private insert(at: number, text: string): void {
    this.source = this.source.slice(0, at) + text + this.source.slice(at);
    const around = this.insertions.find(({ start, end }) => start <= at && at <= end);
    for (const insertion of this.insertions) {
      if (insertion.start > at) insertion.start += text.length;
      if (insertion.end >= at) insertion.end += text.length;
    }
    if (!around) this.insertions.push({ start: at, end: at + text.length });
  }
}

/** The code of a tag that its rule has refused. It is no JavaScript, so the analysis stops at that tag. */
const BROKEN = '@';

function tolerant({ test, use }: Rule<never>): Rule<never> {
  return {
    test,
    use(...match) {
      try {
        return use.apply(this, match);
      } catch {
        return { code: BROKEN };
      }
    },
  };
}

export function innerOf({ start, end, delimiters }: Tag): Range {
  return { start: start + (delimiters?.open.length ?? 2), end: end - (delimiters?.close.length ?? 2) };
}

function isUnfinished({ output, code }: Tag): boolean {
  return output !== false || !code.includes('{');
}

/** How much of the text after an opener is code: up to the end of the line, to markup, or to the quote of an attribute. */
function likelyLength(text: string): number {
  return /[\r\n]|<[/a-z]|"[\s/]*>|$/i.exec(text)!.index;
}

function needsName({ kind, text, end }: Lexeme, next: Lexeme | undefined): boolean {
  const isDot = text === '.' || text === '?.';
  if (isDot) return next?.start !== end || (next.kind !== 'name' && !(text === '?.' && next.kind === 'opener'));
  if (next && next.kind !== 'closer' && !/^[,|;]$/.test(next.text)) return false;
  return (
    (kind === 'operator' && !/^(?:\+\+|--|[,;])$/.test(text)) || /^(?:if|typeof|new|await|in|instanceof)$/.test(text)
  );
}
