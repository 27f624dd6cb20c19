// A block, a slot, a push or a component's body may end up in another template's `<script>` or `<pre>`.
// So each is a passage, which is judged and minified as a template of its own.
import { findMovableTexts } from '@onca/compiler/internal';
import { lex, type Token } from '@onca/parser';

export interface Passage {
  /** The indexes of its own texts. A template tag, or a whole inner passage, stands between each and the next. */
  texts: number[];
  /** The positions in `texts` of those that follow an `attrs` tag which may set a style. */
  afterStyling: Set<number>;
  /** The passages within it, each with the position in `texts` of the text before it. */
  inner: { after: number; passage: Passage }[];
}

/** The template as a passage, given the offset of each text. Undefined if it does not compile. */
export function passagesOf(
  tokens: readonly Token[],
  offsets: readonly number[],
  ignore: readonly string[],
): Passage | undefined {
  let movable: ReturnType<typeof findMovableTexts>;
  try {
    movable = findMovableTexts(tokens, ignore);
  } catch {
    // The compiler reports that.
    return undefined;
  }
  const styling = tokens.filter(maySetStyle);
  const whole = emptyPassage();
  const open = [{ passage: whole, end: Infinity }];
  let [next, nextStyling] = [0, 0];
  offsets.forEach((offset, index) => {
    while (offset > open.at(-1)!.end) open.pop();
    for (; next < movable.length && movable[next]!.start <= offset; next++) {
      const { end } = movable[next]!;
      if (end < offset) continue;
      const [outer, passage] = [open.at(-1)!.passage, emptyPassage()];
      outer.inner.push({ after: outer.texts.length - 1, passage });
      open.push({ passage, end });
    }
    const { texts, afterStyling } = open.at(-1)!.passage;
    for (; nextStyling < styling.length && styling[nextStyling]!.end <= offset; nextStyling++)
      afterStyling.add(texts.length);
    texts.push(index);
  });
  return whole;
}

function emptyPassage(): Passage {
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
