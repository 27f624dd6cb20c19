// A block, a slot, a push or a component's body may end up in another template's `<script>` or `<pre>`. So each of them
// is a passage, which is judged and minified as if it were a template of its own. The whole template is the outermost
// passage.
import { findMovableTexts } from '@onca/compiler/internal';
import { lex, type Token } from '@onca/parser';

export interface Passage {
  /**
   * The indexes of the passage's own texts, among all texts of the template. A template tag, or a whole inner passage,
   * stands between each text and the next.
   */
  texts: number[];
  /** The positions in `texts` of the texts that follow an `attrs` tag which may set a style. */
  afterStyling: Set<number>;
  /** The passages within this passage, each with the position in `texts` of the text before it. */
  inner: { after: number; passage: Passage }[];
}

/**
 * The whole template as a passage, given the source offset of each text. Undefined if the template does not compile.
 */
export function passagesOf(
  tokens: readonly Token[],
  offsets: readonly number[],
  ignore: readonly string[],
): Passage | undefined {
  let movable: ReturnType<typeof findMovableTexts>;
  try {
    movable = findMovableTexts(tokens, ignore);
  } catch {
    // The compiler reports the error when it reaches the template.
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

/**
 * Whether a tag is an `attrs` tag that could make its element keep white space. Only a tag whose objects are literals,
 * with plain keys and no mention of `style`, `contenteditable` or `xml:space`, is known not to.
 */
function maySetStyle(token: Token): boolean {
  if (token.type !== 'tag' || !token.code.startsWith('$$attrs(')) return false;
  if (/style|contenteditable|xml:space/i.test(token.code)) return true;
  return lex(token.code).some(({ depth, text }, index, all) => {
    const isKey = depth === 2 && /^[{,]$/.test(all[index - 1]!.text);
    return isKey ? text === '...' || text === '[' : depth === 1 && !/^[{},]$/.test(text);
  });
}
