import { lineStartsOf } from '@onca/runtime/internal';
import type { Tag, Token } from '@onca/parser';
import type { FunctionNode } from '../ast.js';
import type { Draft, DraftSpan } from './draft.js';

/**
 * Where each line of a tag's code starts, in the code and in the tag as written. Undefined for a tag of one line, and
 * where the lines cannot be matched.
 */
type Lines = { inCode: number[]; inTag: number[] } | undefined;

/**
 * Gives a function from an offset in the draft to an offset in the template. That is the start of the tag, or within a
 * tag of several lines the exact place.
 */
export function sourceOffsets({ spans }: Draft): (offset: number) => number {
  const known = new Map<Tag, Lines>();
  return (offset) => {
    const span = spanAt(spans, offset);
    if (span?.token.type !== 'tag') return span?.token.start ?? 0;
    const tag = span.token;
    if (offset < span.codeStart) return tag.start;
    if (!known.has(tag)) known.set(tag, linesOf(tag));
    const lines = known.get(tag);
    if (!lines) return tag.start;
    const inCode = offset - span.codeStart;
    const line = lastAtOrBefore(lines.inCode, inCode, (start) => start);
    const lineStart = lines.inTag[line]!;
    const inTag = lineStart === 0 ? 0 : lineStart + inCode - lines.inCode[line]!;
    return Math.min(tag.start + inTag, tag.end - 1);
  };
}

export function spanAt(spans: readonly DraftSpan[], offset: number): DraftSpan | undefined {
  return spans.at(lastAtOrBefore(spans, offset, ({ start }) => start));
}

/** The tokens between the tag that opens a body and the tag that closes it. */
export function tokensIn({ spans }: Draft, { body }: FunctionNode): Token[] {
  const [opener, closer] = [body.start, body.end - 1].map((at) => lastAtOrBefore(spans, at, ({ start }) => start));
  return spans.slice(opener! + 1, closer).map(({ token }) => token);
}

/** The index of the last item that starts at or before `offset`, or 0. */
export function lastAtOrBefore<Item>(items: readonly Item[], offset: number, startOf: (item: Item) => number): number {
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (startOf(items[middle]!) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A rule may have rewritten the tag's code. If the number of lines is unchanged, they are matched one to one. */
function linesOf({ code, source }: Tag): Lines {
  if (!/[\r\n]/.test(source)) return undefined;
  const inCode = lineStartsOf(code);
  const verbatim = source.indexOf(code, 1);
  if (verbatim >= 0) return { inCode, inTag: inCode.map((start) => verbatim + start) };
  const inTag = lineStartsOf(source);
  return inTag.length === inCode.length ? { inCode, inTag } : undefined;
}

/** The text that follows the tag at the draft's offset `at`. Undefined if another tag follows, or nothing does. */
export function textAfter(at: number, { draft: { spans, texts } }: { draft: Draft }): string | undefined {
  const next = spans.at(lastAtOrBefore(spans, at, ({ start }) => start) + 1);
  return next && texts.get(next.start);
}
