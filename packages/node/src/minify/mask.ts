// The minifier takes its input for a whole, static document. A template is neither, so whatever it would
// misjudge is hidden from it: all that holds a template tag, and the parts of HTML and CSS that it gets wrong.
import { BLOCK, INVISIBLE, isMinifiable, VERBATIM, VOID } from './elements.js';
import { staticName, type Markup, type StartTag } from './markup.js';
import type { Placeholders } from './placeholders.js';

export interface MaskOptions {
  collapseWhitespace: boolean;
  collapseInlineTagWhitespace: boolean;
  preserveLineBreaks: boolean;
}

const SPACES = /[ \t\n\f\r]+/g;
/** No-break and ideographic spaces are text, which the minifier sometimes takes for white space. */
const OTHER_SPACES = /[^\S \t\n\f\r]+/g;
const ATTRIBUTE = /(?:"[^"]*"|'[^']*'|[ \t\n\f\r]*=[ \t\n\f\r]*|[^ \t\n\f\r])+/g;
/** How far an end tag looks back for its start, past elements that need no end tag. A limit keeps the time linear. */
const MAX_UNCLOSED = 200;
const IGNORE_COMMENT = '<!-- htmlmin:ignore -->';

/** The document for the minifier, or undefined if it starts inside a `pre` or a `script` that another template opened. */
export function mask(markups: readonly Markup[], placeholders: Placeholders, options: MaskOptions): string | undefined {
  const masker = new Masker(placeholders, options);
  return markups.every((markup) => masker.add(markup)) ? masker.finish() : undefined;
}

class Masker {
  private masked = '';
  /** Text and placeholders since the last tag that the minifier will see. */
  private flow = '';
  private readonly open: string[] = [];
  /** Whether the last thing shown was inline, with no white space kept after it. An including template may end so. */
  private isInWord = true;
  /** Whether the last tag was invisible, or had no text before it. */
  private followsNoText = false;

  constructor(
    private readonly placeholders: Placeholders,
    private readonly options: MaskOptions,
  ) {}

  add(markup: Markup): boolean {
    const { placeholders } = this;
    const { source } = markup;
    switch (markup.kind) {
      case 'text':
        this.flow += source.replace(OTHER_SPACES, (spaces) => placeholders.hide(spaces));
        break;
      case 'odd':
        this.flow += placeholders.hide(source);
        break;
      case 'comment':
      case 'doctype':
        if (source.startsWith(IGNORE_COMMENT)) this.flow += placeholders.hide(source.replaceAll(IGNORE_COMMENT, ''));
        else if (placeholders.isIn(source)) this.flow += placeholders.hide(source);
        else this.pushTag(source, markup.kind === 'doctype' ? 'html' : undefined);
        break;
      case 'start':
        this.addStartTag(markup);
        break;
      case 'end':
        if (VERBATIM.has(staticName(markup.name, placeholders.marker))) return false;
        if (this.close(markup.name) && !placeholders.isIn(source)) this.pushTag(source, markup.name);
        else this.flow += placeholders.hide(source);
    }
    return true;
  }

  /** An empty word at either end lets the minifier keep a space that may part this template from the text around it. */
  finish(): string {
    this.masked += this.takeFlow('inline');
    const edge = (isSpace: boolean): string =>
      isSpace && this.options.collapseWhitespace ? this.placeholders.hide('') : '';
    return edge(/^[ \t\n\f\r]/.test(this.masked)) + this.masked + edge(/[ \t\n\f\r]/.test(this.masked.slice(-1)));
  }

  /** False for an end tag that the minifier would drop, as in a footer, or let close a block that a browser would not. */
  private close(name: string): boolean {
    const reach = BLOCK.has(name) ? MAX_UNCLOSED : 1;
    const index = this.open.slice(-reach).reverse().indexOf(name);
    this.open.length -= index + 1;
    return index >= 0;
  }

  private addStartTag(tag: StartTag): void {
    const { placeholders } = this;
    const { name, source, attributes, verbatim } = tag;
    if (!isMinifiable(name)) {
      this.flow += placeholders.hide(source);
    } else if (!verbatim) {
      if (!VOID.has(name)) this.open.push(name);
      this.pushTag(`<${name}${this.maskAttributes(attributes)}>`, name);
    } else if (name === 'title' && verbatim.end && !verbatim.content.includes('<')) {
      this.pushTag(`<title${this.maskAttributes(attributes)}>`, name);
      this.flow = verbatim.content;
      this.pushTag(verbatim.end, name);
    } else if (verbatim.end && this.isStaticCode(tag, verbatim.content)) {
      this.pushTag(`<${name}${this.maskAttributes(attributes)}>${verbatim.content}${verbatim.end}`, name);
    } else {
      this.pushTag(placeholders.hideElement(name, source), name);
    }
  }

  private isStaticCode({ name, attributes }: StartTag, content: string): boolean {
    const { placeholders } = this;
    if (placeholders.isIn(content)) return false;
    // A nonce or a source may be computed. Anything else might make it a language other than we think.
    if (placeholders.isIn(attributes.replace(/(?<![\w-])(?:nonce|src|id|data-[\w-]+)="[^"]*"/g, ''))) return false;
    return name === 'script' || (name === 'style' && isClassicCss(content));
  }

  /** Hides everything from the first attribute with a template tag to the last, since a condition may span them. */
  private maskAttributes(attributes: string): string {
    const { placeholders } = this;
    if (!placeholders.isIn(attributes)) return attributes;
    const parts = attributes.match(ATTRIBUTE) ?? [];
    const first = parts.findIndex((part) => placeholders.isIn(part));
    let last = parts.findLastIndex((part) => placeholders.isIn(part));
    // The space before a closing slash keeps it out of an unquoted value.
    if (parts.at(last + 1) === '/') last++;
    const dynamic = parts.slice(first, last + 1).join(' ');
    // With a quote in only some branches, where a value ends is not known.
    const isUnsure = parts.some((part) => /["']/.test(part.replace(/=[ \t\n\f\r]*(?:"[^"]*"|'[^']*')/g, '')));
    if (isUnsure) return ` ${placeholders.hide(attributes.replace(/^[ \t\n\f\r]+/, ''))}`;
    return ['', ...parts.slice(0, first), placeholders.hide(dynamic), ...parts.slice(last + 1)].join(' ');
  }

  /** `name` is undefined for a comment. */
  private pushTag(source: string, name: string | undefined): void {
    const kind = name === undefined || INVISIBLE.has(name) ? 'invisible' : BLOCK.has(name) ? 'block' : 'inline';
    const flow = this.takeFlow(kind);
    this.masked += flow + source;
    this.followsNoText = kind === 'invisible' || flow.trim() === '';
    if (kind === 'block') this.isInWord = false;
    else if (kind === 'inline' && (VOID.has(name!) || VERBATIM.has(name!) || source.startsWith('</')))
      this.isInWord = true;
  }

  /** Hides the white space that must shrink to one space and not to none, together with what it touches. */
  private takeFlow(next: 'block' | 'inline' | 'invisible'): string {
    const { placeholders, options } = this;
    let { flow } = this;
    this.flow = '';
    if (flow === '' || !options.collapseWhitespace) return flow;
    flow = flow.replace(SPACES, (spaces) => (options.preserveLineBreaks && spaces.includes('\n') ? '\n' : ' '));

    // Beside an element without text, the minifier drops a space that parts two words. An empty placeholder holds it.
    const isBlank = isSpace(flow);
    const isAtRisk = this.followsNoText || (isBlank && next === 'invisible');
    const keepsStart = isSpace(flow.charAt(0)) && this.isInWord && isAtRisk && !(isBlank && next === 'block');
    const keepsEnd = isSpace(flow.slice(-1)) && !isBlank && next === 'invisible';
    this.isInWord = isBlank ? this.isInWord && !keepsStart : !keepsEnd;
    if (!options.collapseInlineTagWhitespace) {
      flow = (keepsStart ? placeholders.hide('') : '') + flow + (keepsEnd ? placeholders.hide('') : '');
    }

    if (!placeholders.isIn(flow)) return flow;
    let [start, end] = placeholders.spanIn(flow);
    if (isSpace(flow.charAt(start - 1))) start--;
    if (isSpace(flow.charAt(end))) end++;
    return flow.slice(0, start) + placeholders.hide(flow.slice(start, end)) + flow.slice(end);
  }
}

function isSpace(character: string): boolean {
  return character === ' ' || character === '\n';
}

/** clean-css drops the rules that it does not know: nested ones, and those in and after newer at-rules. */
function isClassicCss(css: string): boolean {
  const code = css.replace(/\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|url\([^()]*\)/g, '');
  if (/@(?!(?:charset|import|media|supports|font-face|page|namespace|(?:-\w+-)?keyframes)\b)|&/i.test(code))
    return false;
  const isAtRule: boolean[] = [];
  for (const [part] of code.matchAll(/[^{};]*[{};]?/g)) {
    if (part.endsWith('}')) isAtRule.pop();
    if (!part.endsWith('{')) continue;
    if (isAtRule.at(-1) === false) return false;
    isAtRule.push(part.trimStart().startsWith('@'));
  }
  return true;
}
