// The minifier takes its input for a whole, static document. A template is neither, so whatever it would
// misjudge is hidden from it: all that holds a template tag, and the parts of HTML and CSS that it gets wrong.
import { BLOCK, INVISIBLE, isMinifiable, VERBATIM, VOID } from './elements.js';
import { staticName, type Markup, type StartTag } from './markup.js';
import type { Placeholders } from './placeholders.js';

export interface MaskOptions {
  collapseWhitespace: boolean;
  preserveLineBreaks: boolean;
}

const SPACES = /[ \t\n\f\r]+/g;
const ATTRIBUTE = /(?:"[^"]*"|'[^']*'|[ \t\n\f\r]*=[ \t\n\f\r]*|[^ \t\n\f\r])+/g;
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
  /** How many elements of each name are open. */
  private readonly open = new Map<string, number>();
  /** Whether the last thing shown was inline, with no white space kept after it. An including template may end so. */
  private isInWord = true;
  private followsInvisible = false;

  constructor(
    private readonly placeholders: Placeholders,
    private readonly options: MaskOptions,
  ) {}

  add(markup: Markup): boolean {
    const { placeholders } = this;
    const { source } = markup;
    switch (markup.kind) {
      case 'text':
        this.flow += source;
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
      case 'end': {
        if (VERBATIM.has(staticName(markup.name, placeholders.marker))) return false;
        // The minifier drops an end tag that it saw no start for, as in a footer.
        const count = this.open.get(markup.name) ?? 0;
        if (count === 0 || placeholders.isIn(source)) {
          this.flow += placeholders.hide(source);
        } else {
          this.open.set(markup.name, count - 1);
          this.pushTag(source, markup.name);
        }
      }
    }
    return true;
  }

  /** An empty word at either end lets the minifier keep a space that may part this template from the text around it. */
  finish(): string {
    this.flush(false);
    const edge = (isSpace: boolean): string =>
      isSpace && this.options.collapseWhitespace ? this.placeholders.hide('') : '';
    return edge(/^[ \t\n\f\r]/.test(this.masked)) + this.masked + edge(/[ \t\n\f\r]/.test(this.masked.slice(-1)));
  }

  private addStartTag(tag: StartTag): void {
    const { placeholders } = this;
    const { name, source, attributes, verbatim } = tag;
    if (!isMinifiable(name)) {
      this.flow += placeholders.hide(source);
    } else if (!verbatim) {
      if (!VOID.has(name)) this.open.set(name, (this.open.get(name) ?? 0) + 1);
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
    if (parts[last + 1] === '/') last++;
    const dynamic = parts.slice(first, last + 1).join(' ');
    // With a quote in only some branches, where a value ends is not known.
    const isUnsure = parts.some((part) => /["']/.test(part.replace(/=[ \t\n\f\r]*(?:"[^"]*"|'[^']*')/g, '')));
    if (isUnsure) return ` ${placeholders.hide(attributes.replace(/^[ \t\n\f\r]+/, ''))}`;
    return ['', ...parts.slice(0, first), placeholders.hide(dynamic), ...parts.slice(last + 1)].join(' ');
  }

  /** `name` is undefined for a comment. */
  private pushTag(source: string, name: string | undefined): void {
    const isInvisible = name !== undefined && INVISIBLE.has(name);
    this.flush(isInvisible);
    this.masked += source;
    this.followsInvisible = isInvisible;
    if (name !== undefined && !isInvisible) this.isInWord = !BLOCK.has(name);
  }

  /** Hides the white space that must shrink to one space and not to none, together with what it touches. */
  private flush(precedesInvisible: boolean): void {
    const { placeholders, options } = this;
    let { flow } = this;
    this.flow = '';
    if (flow !== '' && options.collapseWhitespace) {
      flow = flow.replace(SPACES, (spaces) => (options.preserveLineBreaks && spaces.includes('\n') ? '\n' : ' '));
      const isBlank = flow === ' ' || flow === '\n';
      const keepsStart =
        isSpace(flow.charAt(0)) &&
        this.isInWord &&
        this.masked !== '' &&
        (this.followsInvisible || (isBlank && precedesInvisible));
      const keepsEnd = isSpace(flow.slice(-1)) && !isBlank && precedesInvisible;
      this.isInWord = isBlank ? this.isInWord && !keepsStart : !keepsEnd;

      if (keepsStart) flow = placeholders.hide('') + flow;
      if (keepsEnd) flow += placeholders.hide('');
      if (placeholders.isIn(flow)) {
        let [start, end] = placeholders.spanIn(flow);
        if (isSpace(flow.charAt(start - 1))) start--;
        if (isSpace(flow.charAt(end))) end++;
        flow = flow.slice(0, start) + placeholders.hide(flow.slice(start, end)) + flow.slice(end);
      }
    }
    this.masked += flow;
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
