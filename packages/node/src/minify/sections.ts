// A block, a slot, a push or a component's body may end up in another template's `<script>` or `<pre>`.
// So each is a section, which is judged and minified as a template of its own.
import { findMovableTexts } from '@onca/compiler/internal';
import type { Token } from '@onca/parser';

export interface Section {
  /** The indexes of its own texts. A template tag, or a whole inner section, stands between each and the next. */
  texts: number[];
  /** The sections within it, each with the position in `texts` of the text before it. */
  inner: { after: number; section: Section }[];
}

/** The template as a section, given the offset of each text. Undefined if it does not compile. */
export function sectionsOf(
  tokens: readonly Token[],
  offsets: readonly number[],
  ignore: readonly string[],
): Section | undefined {
  let movable: ReturnType<typeof findMovableTexts>;
  try {
    movable = findMovableTexts(tokens, ignore);
  } catch {
    // The compiler reports that.
    return undefined;
  }
  const whole: Section = { texts: [], inner: [] };
  const open = [{ section: whole, end: Infinity }];
  let next = 0;
  offsets.forEach((offset, index) => {
    while (offset > open.at(-1)!.end) open.pop();
    for (; next < movable.length && movable[next]!.start <= offset; next++) {
      const { end } = movable[next]!;
      if (end < offset) continue;
      const [outer, section] = [open.at(-1)!.section, { texts: [], inner: [] }];
      outer.inner.push({ after: outer.texts.length - 1, section });
      open.push({ section, end });
    }
    open.at(-1)!.section.texts.push(index);
  });
  return whole;
}
