// The library takes its input for a whole, static document, and makes changes that are not safe even in such a
// document. So the library is shown only what it may remove, and what the user's own options ask it to look at. The
// rest is hidden behind stand-ins. Under the default options, all that would be left for the library is to remove the
// white space beside blocks. This file then does that itself, and the library is not run.
import { isMinifiable } from './elements.js';
import { minifyCss } from './css.js';
import { hasOpenAttributes, type Laid } from './layout.js';
import { IGNORE_COMMENT, valueOf, type SourceAttribute, type StartTag } from './markup.js';
import type { Plan } from './options.js';
import type { StandIns } from './stand-ins.js';
import { minifyScript } from './script.js';

/**
 * Matches a run of the white space that HTML collapses, in group 1, or a run of other spaces such as U+00A0. Those are
 * text, but confuse the library.
 */
const SPACES = /([ \t\n\r]+)|[^\S \t\n\r]+/g;
const JAVASCRIPT = /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma)script)$/;

export class Masker {
  constructor(
    private readonly standIns: StandIns,
    private readonly plan: Plan,
  ) {}

  /** Gives the document to show to the library. */
  mask(page: readonly Laid[]): string {
    return page
      .map((laid, index) => this.maskOne(laid, index > 0 ? page[index - 1] : undefined, page.at(index + 1)))
      .join('');
  }

  private maskOne({ markup, isPreserved, isForeign, isMatched }: Laid, before?: Laid, after?: Laid): string {
    const { standIns } = this;
    const { source } = markup;
    if (isPreserved) return standIns.hide(source);
    switch (markup.kind) {
      case 'text':
        return this.maskText(source, before, after);
      case 'start':
        if (markup.raw) return this.maskRawElement(markup, isForeign);
        if (!isForeign && isMinifiable(markup.name)) return this.maskStartTag(markup);
        return standIns.hide(startTagOf(markup));
      case 'end':
        // The library would drop an end tag whose start tag it has not seen, as in a footer that closes the page's
        // elements.
        return isMatched && isMinifiable(markup.name) && !standIns.isIn(source) ? source : standIns.hide(source);
      case 'comment':
      case 'doctype':
        if (source.startsWith(IGNORE_COMMENT)) return standIns.hide(source.replaceAll(IGNORE_COMMENT, ''));
        if (standIns.isIn(source)) return standIns.hide(source);
        return markup.kind === 'doctype' && this.plan.collapses ? source.replace(/[ \t\n\r]+/g, ' ') : source;
      default:
        return standIns.hide(source);
    }
  }

  /**
   * White space beside a block is removed, or left for the library to remove. Any other run of white space shrinks to
   * one character, which is never removed.
   */
  private maskText(text: string, before?: Laid, after?: Laid): string {
    const { standIns, plan } = this;
    if (!plan.collapses) return text;
    return text.replace(SPACES, (run, spaces: string | undefined, start: number) => {
      if (spaces === undefined) return standIns.hide(run);
      const end = start + run.length;
      const tags = [...(start === 0 ? [before] : []), ...(end === text.length ? [after] : [])];
      const isRemovable = tags.some((tag) => tag?.isBlock === true || (plan.collapsesInline && tag !== undefined));
      const hasBreak = /[\n\r]/.test(run);
      // The library gets one character, since it would take quadratic time over a long run.
      if (isRemovable && !standIns.touches(text, start, end)) return !plan.library ? '' : hasBreak ? '\n' : ' ';
      const isBreak = hasBreak && (plan.keepsBreaks || !tags.some((tag) => tag?.isBlock));
      return isBreak || tags.length > 0 ? standIns.hide(isBreak ? '\n' : ' ') : ' ';
    });
  }

  private maskStartTag(tag: StartTag): string {
    const { standIns, plan } = this;
    const { name, attributes } = tag;
    // All attributes from the first template tag to the last are hidden as one, since an `if` may span them.
    const isDynamic = ({ name, value = '' }: SourceAttribute): boolean => standIns.isIn(name + value);
    const [first, last] = [attributes.findIndex(isDynamic), attributes.findLastIndex(isDynamic)];
    if (!attributes.some((attribute) => plan.shows(attribute.name)))
      return `<${name}${this.hideAttributes(attributes, tailOf(tag))}>`;
    const parts = attributes.map((attribute, index) => {
      if (index === first) return this.hideAttributes(attributes.slice(first, last + 1));
      if (index > first && index <= last) return '';
      return plan.shows(attribute.name) ? ` ${textOf({ ...attribute, gap: '' })}` : this.hideAttributes([attribute]);
    });
    const tail = tailOf(tag);
    // The library would join a closing slash to the value before it.
    return `<${name}${parts.join('')}${tail.startsWith(' ') ? ` ${standIns.hide('/')}` : tail}>`;
  }

  private hideAttributes(attributes: readonly SourceAttribute[], tail = ''): string {
    return attributes.length === 0
      ? tail
      : ` ${this.standIns.hide(attributes.map(textOf).join('').trimStart() + tail)}`;
  }

  private maskRawElement(tag: StartTag, isForeign: boolean): string {
    const { standIns, plan } = this;
    const { content, end } = tag.raw!;
    const language = end === '' || (isForeign && /[<&]/.test(content)) ? undefined : this.languageOf(tag);
    const choice = tag.element === 'style' ? plan.css : plan.js;
    let kept = content;
    if (language !== undefined && choice === 'ours')
      kept = language === 'css' ? minifyCss(content) : minifyScript(content, language);
    if (tag.element === 'title' && end !== '' && plan.collapses && !isForeign)
      kept = content.replace(/[ \t\n\r]+/g, (run) => (/[\n\r]/.test(run) ? '\n' : ' '));

    const isTheirs = (language !== undefined && choice === 'theirs') || plan.htmlScripts.includes(valueOf(tag, 'type'));
    const isCode = /^(?:script|style)$/.test(tag.name) && end === `</${tag.name}>` && !isForeign;
    if (isCode && isTheirs && !standIns.isIn(content)) return this.maskStartTag(tag) + content + end;
    if (isCode && choice !== 'theirs' && !isTheirs) return this.maskStartTag(tag) + (kept && standIns.hide(kept)) + end;
    return standIns.hide(startTagOf(tag) + kept + end);
  }

  /**
   * The language of a `style` or a `script`. Undefined unless the content is static CSS or JavaScript that a browser
   * runs.
   */
  private languageOf(tag: StartTag): 'css' | 'script' | 'module' | undefined {
    const { content } = tag.raw!;
    if (this.standIns.isIn(content) || content.includes('<![CDATA[') || hasOpenAttributes(tag, this.standIns))
      return undefined;
    const type = (
      valueOf(tag, 'type') ?? `text/${valueOf(tag, 'language') ?? (tag.element === 'style' ? 'css' : 'javascript')}`
    )
      .trim()
      .toLowerCase();
    if (tag.element === 'style') return type === '' || type === 'text/css' ? 'css' : undefined;
    if (tag.element !== 'script' || valueOf(tag, 'src') !== undefined || !JAVASCRIPT.test(type)) return undefined;
    return type === 'module' ? 'module' : 'script';
  }
}

function startTagOf(tag: StartTag): string {
  return `<${tag.name}${tag.attributes.map(textOf).join('')}${tailOf(tag)}>`;
}

function textOf({ gap, name, value }: SourceAttribute): string {
  return `${gap.replace(/\s+/g, ' ')}${name}${value === undefined ? '' : `=${value}`}`;
}

/** A space keeps a closing slash out of a value that has no quotes. */
function tailOf({ attributes, tail }: StartTag): string {
  if (!tail.endsWith('/')) return '';
  const last = attributes.at(-1);
  return last === undefined || /^["']/.test(last.value ?? '') ? '/' : ' /';
}
