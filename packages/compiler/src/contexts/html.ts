// HTML's tokenizer, for text that may stop anywhere. It takes a token only when that is whole, and keeps the rest.
import { decodeEntities } from '@onca/runtime/internal';
import { DECLARATIONS_START } from './css.js';
import { closeElement, isForeign, openElement } from './foreign.js';
import { languageOfAttribute, languageOfScript } from './languages.js';
import { isUnquoted, readCode, type State } from './state.js';

/** The element whose name a raw tag prints. */
export const UNKNOWN_ELEMENT = 'x\ue000';

/** Text and whole tags after which the page is in text again. It is most of a template, and takes one step. */
const PLAIN =
  /^(?:[^<]*<\/?(?!script|style|svg|math|title|textarea|no|iframe|xmp|plaintext)[a-z][a-z\d]*(?: +[a-z-]+(?:="[^"]*")?)* *>){1,99}/;
const MARKUP = /<(?:\/?[a-z][^\t\n\f\r />]*|!--|!\[CDATA\[|[!?]|\/(?!>)|$)/i;
const ATTRIBUTE = /^([\t\n\f\r /]*)(?:>|([^][^\t\n\f\r />=]*)[\t\n\f\r ]*(?:=[\t\n\f\r ]*(["']|[^\t\n\f\r >]*))?|$)/;
const COMMENT_END = /^<!---?>|(?<!^<!-?)--!?>/;
const SCRIPT_MARK = /<!(?=--)|-->|<\/?script(?=[\t\n\f\r />])/gi;

/** What holds for all of a template. */
export interface Dialect {
  isXml: boolean;
  /** In lower case. */
  scriptAttributes: readonly string[];
}

/** One text, read from one state. */
export class Reader {
  readonly state: State;
  /** In the text: where the value that was open at its start ends, and where the one that is open at its end starts. */
  closedAt: number | undefined = undefined;
  openedAt: number | undefined = undefined;
  /** The tag in the `content` of a `meta` that has turned out to be a refresh. */
  refreshTag: number | undefined = undefined;
  /** How an unquoted value that was empty at the start has turned out: it stays empty, or has quotes after all. */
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

  /** Ends the reading. */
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
    // As a comment it would end at the first `>`.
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
    // An unquoted value at the end of the text goes on in what follows, so it is read as a value.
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

  /** Of two attributes with one name, the first counts. A type that cannot be read is taken for the worst. */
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
      // As an element of HTML it would stay open.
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

  /** In SVG a script or a style is markup after all, outside CDATA. Gives whether the reading has gone over to that. */
  private readForeignCode(content: string, isWhole: boolean): boolean {
    const { state } = this;
    const opener = state.url;
    let isInSection = false;
    const outside = (opener + content).replace(/<!\[CDATA\[[^]*?(\]\]>|$)/g, (section, closer: string) => {
      isInSection = closer === '';
      return ' '.repeat(section.length);
    });
    state.url = (isInSection as boolean) ? '<![CDATA[' : '';
    // Which characters an entity leaves for the code is not followed. That is over at the element's end.
    if (/&(?:[#\w]|$)/.test(outside)) state.language = 'unclear';
    const markup = outside.search(/<[a-z/!?]/i);
    // An end tag within CDATA ends nothing.
    if ((markup >= 0 && state.isUnsure) || (isWhole && state.url)) state.isLost = true;
    if (markup < 0 || state.isLost) return false;
    state.enter('text');
    this.skip(markup - opener.length);
    return true;
  }

  /** After `<!--` and `<script`, the next end tag does not end the script. */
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
