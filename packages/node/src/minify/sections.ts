// A block, a slot, a push or a component's body may end up in another template's `<script>` or `<pre>`.
// So each is a section, which is judged and minified as a template of its own.
import { findMovableTexts } from '@onca/compiler/internal';
import { lex, type Token } from '@onca/parser';

export interface Section {
  /** The indexes of its own texts. A template tag, or a whole inner section, stands between each and the next. */
  texts: number[];
  /** The positions in `texts` of those that follow an `attrs` tag which may set a style. */
  afterStyling: Set<number>;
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
  const styling = tokens.filter(maySetStyle);
  const whole = emptySection();
  const open = [{ section: whole, end: Infinity }];
  let [next, nextStyling] = [0, 0];
  offsets.forEach((offset, index) => {
    while (offset > open.at(-1)!.end) open.pop();
    for (; next < movable.length && movable[next]!.start <= offset; next++) {
      const { end } = movable[next]!;
      if (end < offset) continue;
      const [outer, section] = [open.at(-1)!.section, emptySection()];
      outer.inner.push({ after: outer.texts.length - 1, section });
      open.push({ section, end });
    }
    const { texts, afterStyling } = open.at(-1)!.section;
    for (; nextStyling < styling.length && styling[nextStyling]!.end <= offset; nextStyling++)
      afterStyling.add(texts.length);
    texts.push(index);
  });
  return whole;
}

function emptySection(): Section {
  return { texts: [], afterStyling: new Set(), inner: [] };
}

/** True of every `attrs` tag but one that writes out its objects and their keys, with none that keeps white space. */
function maySetStyle(token: Token): boolean {
  if (token.type !== 'tag' || !token.code.startsWith('$$attrs(')) return false;
  if (/style|contenteditable|xml:space/i.test(token.code)) return true;
  return lex(token.code).some(({ depth, text }, index, all) => {
    const isKey = depth === 2 && /^[{,]$/.test(all[index - 1]!.text);
    return isKey ? text === '...' || text === '[' : depth === 1 && !/^[{},]$/.test(text);
  });
}
