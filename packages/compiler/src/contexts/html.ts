// HTML's tokenizer, for a text that may stop anywhere, since a template's tag can follow at any character. It consumes
// only whole tokens. An unfinished token is kept in the state's `rest`, and read again with the next text.
import { decodeEntities } from '@onca/runtime/internal';
import { DECLARATIONS_START } from './css.js';
import { closeElement, isForeign, openElement } from './foreign.js';
import { languageOfAttribute, languageOfScript } from './languages.js';
import { isUnquoted, readCode, type State } from './state.js';

/** Stands for an element's name that a raw tag prints, as in `<{{@name}}>`. */
export const UNKNOWN_ELEMENT = 'x\ue000';

/**
 * A run of text and whole HTML tags that leaves the page in plain text. Most of a template is like this, and is skipped
 * in one step.
 */
const PLAIN =
  /^(?:[^<]*<\/?(?!script|style|svg|math|title|textarea|no|iframe|xmp|plaintext)[a-z][a-z\d]*(?: +[a-z-]+(?:="[^"]*")?)* *>){1,99}/;
const MARKUP = /<(?:\/?[a-z][^\t\n\f\r />]*|!--|!\[CDATA\[|[!?]|\/(?!>)|$)/i;
const ATTRIBUTE = /^([\t\n\f\r /]*)(?:>|([^][^\t\n\f\r />=]*)[\t\n\f\r ]*(?:=[\t\n\f\r ]*(["']|[^\t\n\f\r >]*))?|$)/;
const COMMENT_END = /^<!---?>|(?<!^<!-?)--!?>/;
const SCRIPT_MARK = /<!(?=--)|-->|<\/?script(?=[\t\n\f\r />])/gi;

/** The settings that change how a template's HTML is read. */
export interface Dialect {
  isXml: boolean;
  /** In lower case. */
  scriptAttributes: readonly string[];
}

/** Reads one text, starting from one state. The constructor does the reading, and the fields hold the results. */
export class Reader {
  readonly state: State;
  /** The index in the text at which the attribute's value that was open before the text ends. */
  closedAt: number | undefined = undefined;
  /** The index in the text at which the attribute's value that is still open after the text starts. */
  openedAt: number | undefined = undefined;
  /**
   * If the text ends a `<meta>` that has turned out to be a refresh: the offset of the template's tag in its `content`.
   */
  refreshTag: number | undefined = undefined;
  /**
   * If the text follows the `=` of an attribute with no value yet: whether the value ends empty, or gets quotes after
   * all.
   */
  emptyValue: 'ends' | 'is-quoted' | undefined = undefined;
  /** What is left to read. */
  private html: string;

  constructor(
    before: State,
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {
    const state = (this.state = before.copy());
    state.rest = '';
    this.html = before.rest + text;
    while (this.html !== '') {
      const { html } = this;
      const { mode, outer } = state;
      if (mode === 'text') this.readText();
      else if (mode === 'tag') this.readAttribute();
      else if (mode === 'value') this.readValue();
      else if (mode === 'raw') this.readRawText();
      else this.readComment();
      if (
        outer &&
        mode !== 'text' &&
        html
          .slice(0, html.length - this.html.length)
          .toLowerCase()
          .includes(`</${outer}`)
      )
        state.isLost = true;
    }
  }

  private get position(): number {
    return this.text.length - this.html.length;
  }

  private skip(length: number): void {
    this.html = this.html.slice(length);
  }

  /** Ends the reading, and keeps `rest` to be read again with the next text. */
  private keep(rest = ''): void {
    [this.state.rest, this.html] = [rest, ''];
  }

  private readText(): void {
    const { state } = this;
    const plain = state.foreign || state.outer ? null : PLAIN.exec(this.html);
    if (plain) this.skip(plain[0].length);
    const found = MARKUP.exec(this.html);
    if (!found) return this.keep();
    this.skip(found.index);
    const [token] = found;
    const isTag = /^<\/?[a-z]/i.test(token);
    const isUnfinished = isTag ? token === this.html : /^<(?:\/|!-?|!\[[CDAT]{0,5})?$/.test(this.html);
    if (isUnfinished) return this.keep(this.html);
    if (isTag) {
      [state.mode, state.element] = ['tag', token.slice(1).toLowerCase()];
      return this.skip(token.length);
    }
    state.mode = 'comment';
    const isSection = token === '<![CDATA[' && (this.dialect.isXml || isForeign(state));
    state.closer = token === '<!--' ? '-->' : isSection ? ']]>' : '>';
    // It is unsure whether this is a CDATA section or a comment, which ends at the first `>`. The state is lost unless
    // both would end at the same place.
    if (token === '<![CDATA[' && state.isUnsure) state.isLost ||= !/^[^>]*\]\]>/.test(this.html);
  }

  private readComment(): void {
    const { state, html } = this;
    const end = (state.closer === '-->' ? COMMENT_END : state.closer === '>' ? />/ : /\]\]>/).exec(html);
    if (!end) return this.keep(/^<!---?$|--?!?$|\]\]?$/.exec(html)?.[0]);
    state.enter('text');
    this.skip(end.index + end[0].length);
  }

  private readAttribute(): void {
    const { state, html } = this;
    const [token, gap, name, value] = ATTRIBUTE.exec(html) as unknown as [string, string, string?, string?];
    const isQuote = value === '"' || value === "'";
    if (name === undefined && token !== gap) return (this.skip(token.length), this.endTag(gap.endsWith('/')));
    if (token === html && value === undefined)
      return this.keep(
        name === undefined ? gap.slice(-1).trim() : token.slice(gap.length).replace(/[\t\n\f\r ]+/g, ' '),
      );
    const { isXml, scriptAttributes } = this.dialect;
    const element = state.element === UNKNOWN_ELEMENT ? '?' : state.element;
    const language = isXml ? 'plain' : languageOfAttribute(element, name!.toLowerCase(), scriptAttributes);
    // An unquoted value that reaches the end of the text may go on in the next tag or text, so it stays open.
    const staysOpen = token === html && !isQuote;
    this.skip(token.length - (staysOpen ? value!.length : 0));
    if (isQuote || staysOpen) {
      const closer = isQuote ? value : value === '' ? '=' : ' ';
      [state.mode, state.closer, state.language, this.openedAt] = ['value', closer, language, this.position];
      if (language === 'css') state.css = DECLARATIONS_START;
    } else if (language === 'type') {
      this.setType(decodeEntities(value ?? ''));
    }
  }

  private readValue(): void {
    const { state, html } = this;
    if (state.closer === '=' && /^["']/.test(html)) {
      this.skip(1);
      [state.closer, this.openedAt, this.emptyValue] = [html.charAt(0), this.position, 'is-quoted'];
      return;
    }
    const hasQuotes = !isUnquoted(state);
    const end = hasQuotes ? html.indexOf(state.closer) : html.search(/[\t\n\f\r >]/);
    if (state.closer === '=' && end === 0) this.emptyValue = 'ends';
    if (end < 0) {
      if (!hasQuotes) state.closer = ' ';
      const rest = state.language === 'plain' ? '' : (/&#?\w{0,32}$/.exec(html)?.[0] ?? '');
      readCode(state, decodeEntities(html.slice(0, html.length - rest.length)));
      return this.keep(rest);
    }
    if (state.language === 'type') this.setType(decodeEntities(state.url + html.slice(0, end)));
    this.skip(end);
    if (this.openedAt === undefined) this.closedAt = this.position;
    this.openedAt = undefined;
    state.enter('tag');
    if (hasQuotes) this.skip(1);
  }

  /**
   * Records a script's `type` or a meta's `http-equiv`. If the attribute is written twice, the first counts. A value
   * that cannot be read is taken as the most dangerous: JavaScript, or a refresh.
   */
  private setType(type: string | undefined): void {
    const { state } = this;
    const worst = state.element === 'meta' ? 'refresh' : '';
    state.type ??= type === undefined || type.includes(UNKNOWN_ELEMENT) ? worst : type.trim().toLowerCase();
  }

  private endTag(closesItself: boolean): void {
    const { state } = this;
    const { element, type } = state;
    if (type === 'refresh') this.refreshTag ??= state.contentTag;
    state.enter('text');
    if (this.dialect.isXml) return;
    if (element.startsWith('/')) {
      if (element.slice(1) === state.outer) state.outer = '';
      return closeElement(state, element.slice(1));
    }
    const isForeignElement = openElement(state, element, closesItself);
    const isText = element === 'title' || element === 'textarea';
    const isCode = element === 'script' || element === 'style';
    if (isForeignElement && closesItself) {
      // If this `<script/>` or the like is HTML's after all, the slash does not close it.
      state.isLost ||= state.isUnsure && (isText || isCode);
    } else if (isCode || (isText && !state.foreign)) {
      [state.mode, state.element] = ['raw', element];
      state.language = isText ? 'plain' : element === 'style' ? 'css' : languageOfScript(type);
    } else if (isText || /^(?:noscript|iframe|noembed|noframes|xmp)$/.test(element)) {
      state.outer ||= element;
    }
  }

  private readRawText(): void {
    const { state, html } = this;
    const { element } = state;
    const end =
      element === 'script' ? this.findScriptEnd() : html.search(new RegExp(`</${element}[\\t\\n\\f\\r />]`, 'i'));
    const content = html.slice(0, end < 0 ? undefined : end);
    if ((isForeign(state) || state.isUnsure) && this.readForeignCode(content, end >= 0)) return;
    if (end >= 0) {
      state.enter('text');
      return this.skip(end);
    }
    readCode(state, content.slice(Math.max(0, -this.position)));
    const tail = /(?:<[!/]?[a-z-]{0,8}|--?)$/i.exec(html.slice(-10))?.[0].toLowerCase() ?? '';
    const marks =
      element === 'script' ? ['</script', '<!-', ...(state.closer ? ['<script', '--'] : [])] : [`</${element}`];
    this.keep(tail === '<!--' ? '--' : marks.some((mark) => mark.startsWith(tail)) ? tail : '');
  }

  /**
   * In SVG, a script or a style may hold markup outside its CDATA sections. Returns true if `content` has such markup,
   * and the reader has moved on to it.
   */
  private readForeignCode(content: string, isWhole: boolean): boolean {
    const { state } = this;
    const opener = state.url;
    let isInSection = false;
    const outside = (opener + content).replace(/<!\[CDATA\[[^]*?(\]\]>|$)/g, (section, closer: string) => {
      isInSection = closer === '';
      return ' '.repeat(section.length);
    });
    state.url = (isInSection as boolean) ? '<![CDATA[' : '';
    // SVG decodes entities in code, and the reader does not follow what they decode to. So the language is unclear from
    // here to the element's end tag.
    if (/&(?:[#\w]|$)/.test(outside)) state.language = 'unclear';
    const markup = outside.search(/<[a-z/!?]/i);
    // The state is lost at markup that may or may not be SVG's, and at an end tag within CDATA, which ends nothing.
    if ((markup >= 0 && state.isUnsure) || (isWhole && state.url)) state.isLost = true;
    if (markup < 0 || state.isLost) return false;
    state.enter('text');
    this.skip(markup - opener.length);
    return true;
  }

  /**
   * The index of the script's end tag, or -1. In HTML, a `</script>` that follows `<!--` and `<script` within the
   * script does not end it.
   */
  private findScriptEnd(): number {
    const { state } = this;
    for (const { 0: mark, index } of this.html.matchAll(SCRIPT_MARK)) {
      if (mark === '-->') state.closer = '';
      else if (mark === '<!') state.closer ||= '<!--';
      else if (mark[1] !== '/') state.closer &&= '<script';
      else if (state.closer === '<script') state.closer = '<!--';
      else return index;
    }
    return -1;
  }
}
