// As much of HTML's tokenizer as a stream needs. It reads finished output, which no compiler has seen as a whole.

/** A comment, an element that holds no markup, or a tag. It captures the name of such an element, or a tag's slash and name. */
export const MARKUP =
  /<!--(?:-?>|[^]*?(?:--!?>|$))|<(script|style|textarea|title|xmp|iframe|noembed|noframes)(?=[\s/>])[^]*?(?:<\/\1(?=[\s/>])|$)|<(\/?)([a-z][^\s/>]*)(?:=\s*"[^"]*(?:"|$)|=\s*'[^']*(?:'|$)|[^>])*>?/gi;

const START_TAG = /^<(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>/;

/** Elements in which a browser ignores, moves or misreads a `link`, a `div` and their like. */
const RESTRICTS = /^(?:svg|math|select|datalist|template|noscript|table|[uod]l|menu|picture)$/;
/** Cells and list items, in which any element is allowed again. */
const ALLOWS = /^(?:td|th|caption|li|dd|dt)$/;

/** Where in a page some output ends. */
export type Position =
  | { kind: 'anything goes' }
  /** Within a `style` or a `script`, which its start tag opens. */
  | { kind: 'code'; element: string; startTag: string }
  /** `within` says where, for a message. */
  | { kind: 'restricted'; within: string };

/** Follows a page piece by piece. */
export class MarkupReader {
  /** The comment, tag or element without markup that the text so far ends in. */
  private unfinished = '';
  private readonly open: string[] = [];

  get position(): Position {
    const [text = '', element] = [...this.unfinished.matchAll(MARKUP)][0] ?? [];
    const startTag = element && START_TAG.exec(text)?.[0];
    if (startTag && /^(?:script|style)$/i.test(element)) return { kind: 'code', element, startTag };
    if (startTag) return { kind: 'restricted', within: `a <${element}>` };
    if (text) return { kind: 'restricted', within: text.startsWith('<!--') ? 'a comment' : 'a tag' };
    // Within `svg` and `template`, a cell or an item lifts nothing.
    const inner = this.open.find((name) => /^(?:svg|math|template|noscript)$/.test(name)) ?? this.open.at(-1) ?? '';
    return RESTRICTS.test(inner) ? { kind: 'restricted', within: `a <${inner}>` } : { kind: 'anything goes' };
  }

  read(more: string): void {
    const text = this.unfinished + more;
    this.unfinished = '';
    for (const { 0: markup, 1: element, 2: slash, 3: tag, index } of text.matchAll(MARKUP)) {
      if (index + markup.length === text.length && !isWhole(markup, element)) this.unfinished = markup;
      else if (tag) this.follow(tag.toLowerCase(), slash === '/', markup.endsWith('/>'));
    }
  }

  private follow(name: string, isEnd: boolean, isSelfClosing: boolean): void {
    if (!RESTRICTS.test(name) && !ALLOWS.test(name)) return;
    const { open } = this;
    const index = open.lastIndexOf(name);
    if (isEnd && index >= 0) open.length = index;
    // A cell or an item needs no end tag before the next.
    if (!isEnd && ALLOWS.test(name) && ALLOWS.test(open.at(-1) ?? '')) open.pop();
    if (!isEnd && !isSelfClosing) open.push(name);
  }
}

function isWhole(markup: string, element: string | undefined): boolean {
  if (markup.startsWith('<!--')) return /^<!--(?:-?|[^]*--!?)>$/.test(markup);
  return !element && /^<(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^>=])*>$/.test(markup);
}
