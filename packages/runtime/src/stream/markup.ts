// As much of HTML's parser as a stream needs. It reads finished output, which no compiler has seen as a whole.
import { OpenElements } from './open-elements.js';

/**
 * Matches a comment, a tag, or a whole element whose content is not markup, such as a `script`. Group 1 is the name of
 * such an element. For a tag, group 2 is the slash of an end tag, and group 3 is the name. `<style/>` and `<title/>`
 * count as plain tags, since they close themselves in SVG, and in HTML would swallow the page.
 */
export const MARKUP =
  /<!--(?:-?>|[^]*?(?:--!?>|$))|<(?!(?:style|title)(?:\s[^<>]*)?\/>)(script|style|textarea|title|xmp|iframe|noembed|noframes)(?=[\s/>])[^]*?(?:<\/\1(?=[\s/>])|$)|<(\/?)([a-z][^\s/>]*)(?:=\s*"[^"]*(?:"|$)|=\s*'[^']*(?:'|$)|[^>])*>?/gi;

export const START_TAG = /^<(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^>=])*>/;

/** Elements in which a browser ignores, moves or misreads a `link`, a `div` and their like. */
const RESTRICTS = /^(?:svg|math|select|datalist|template|noscript|table|[uod]l|menu|picture)$/;
/** Cells and list items, in which any element is allowed again. */
const ALLOWS = /^(?:td|th|caption|li|dd|dt)$/;

/**
 * Elements in which a browser does not look for a placeholder, or reads its replacement as the wrong kind of markup.
 */
const APART = /^(?:svg|math|template|noscript)$/;
/** Elements that may come before the body without starting it. */
const OF_HEAD = /^(?:html|head|base|link|meta|noframes|noscript|script|style|template|title)$/;
/** What may stand between two tags without counting as text: white space, a doctype, or the marker of a placeholder. */
const NO_TEXT = /[ \t\n\f\r\ufeff]+|<[!?][^>]*>/g;

/**
 * Whether a browser keeps a placeholder in one piece between its markers. `problem` completes a sentence that starts
 * with "This placeholder".
 */
export type Fit = { kind: 'fits' } | { kind: 'needs a body tag' } | { kind: 'misplaced'; problem: string };

/** The kind of place at which the HTML read so far ends, which decides what may be printed there. */
export type MarkupPosition =
  | { kind: 'anything goes' }
  /** Within a `style` or a `script`. `startTag` is the whole tag that opened the element. */
  | { kind: 'code'; element: string; startTag: string }
  /** In a place where not every element is allowed. `within` names the place, for a message. */
  | { kind: 'restricted'; within: string };

/** Follows a page piece by piece. */
export class MarkupReader {
  /** If the text so far ends within a comment, a tag or an element such as `script`: that markup, from its start. */
  private unfinished = '';
  private open: OpenElements;
  /**
   * Set while `fitOf` tries a placeholder. `depth` is the number of elements around the placeholder, and `problem` is
   * the first reason found for which a browser would not keep the placeholder within them.
   */
  private trial: { depth: number; problem?: string } | undefined = undefined;

  /** A whole page starts `before the body`, and a part of one in the `body`. */
  constructor(private part: 'before the body' | 'body' | 'after the body') {
    this.open = new OpenElements(part === 'body');
  }

  /** The name of the innermost open element. */
  get parent(): string | undefined {
    return this.open.current;
  }

  get position(): MarkupPosition {
    const [text = '', element] = [...this.unfinished.matchAll(MARKUP)][0] ?? [];
    const startTag = element && START_TAG.exec(text)?.[0];
    if (startTag && /^(?:script|style)$/i.test(element)) return { kind: 'code', element, startTag };
    if (startTag) return { kind: 'restricted', within: `a <${element}>` };
    if (text) return { kind: 'restricted', within: text.startsWith('<!--') ? 'a comment' : 'a tag' };
    // A cell or a list item allows any element again, but not within `svg`, `template` and the others of `APART`.
    const { names } = this.open;
    const inner =
      names.find((name) => APART.test(name)) ??
      names.findLast((name) => RESTRICTS.test(name) || ALLOWS.test(name)) ??
      '';
    return RESTRICTS.test(inner) ? { kind: 'restricted', within: `a <${inner}>` } : { kind: 'anything goes' };
  }

  /**
   * Whether a placeholder could follow the text so far. A browser must give its two markers the same parent element.
   */
  fitOf(placeholder: string): Fit {
    const { position, part } = this;
    const { names, current } = this.open;
    if (position.kind === 'code') return misplaced(`stands in a <${position.element}>`);
    if (position.kind === 'restricted' && (this.unfinished || names.some((name) => APART.test(name))))
      return misplaced(`stands in ${position.within}`);
    if (part === 'after the body') return misplaced('stands after the end of the body');

    const reader = new MarkupReader(part);
    reader.open = this.open.copy();
    reader.trial = { depth: names.length };
    reader.read(placeholder);
    const leftOpen = reader.open.names[names.length];
    if (reader.trial.problem) return misplaced(reader.trial.problem);
    if (reader.unfinished) return misplaced('ends within a tag, a comment or a script');
    if (leftOpen)
      return misplaced(current === 'table' ? 'stands directly in a <table>' : `leaves a <${leftOpen}> open`);
    if (part === 'body' || current === 'head') return { kind: 'fits' };
    return reader.part === 'body'
      ? { kind: 'needs a body tag' }
      : misplaced('stands before the body, and in no <head>');
  }

  read(more: string): void {
    const text = this.unfinished + more;
    this.unfinished = '';
    let end = 0;
    for (const { 0: markup, 1: element, 2: slash, 3: tag, index } of text.matchAll(MARKUP)) {
      this.followText(text, end, index);
      end = index + markup.length;
      if (end === text.length && !isWhole(markup, element)) {
        this.unfinished = markup;
      } else if (element) {
        this.followStart(element.toLowerCase(), false);
        this.open.close(element.toLowerCase());
        // The match stops before the `>` of the end tag.
        end = text.indexOf('>', end) + 1 || text.length;
      } else if (tag) {
        if (slash) this.followEnd(tag.toLowerCase());
        else this.followStart(tag.toLowerCase(), markup.endsWith('/>'));
      }
    }
    this.followText(text, end, text.length);
  }

  private followText(text: string, start: number, end: number): void {
    const matters = this.part !== 'body' || (this.trial !== undefined && this.open.movesOut());
    if (!matters || text.slice(start, end).replace(NO_TEXT, '') === '') return;
    if (this.open.movesOut()) this.note(`has text directly in a <${this.open.current}>`);
    this.startBody('text');
  }

  private followStart(name: string, isSelfClosing: boolean): void {
    const { open } = this;
    if (!OF_HEAD.test(name)) this.startBody(`a <${name}>`);
    if (name === 'html' || name === 'body' || (name === 'head' && this.part !== 'before the body')) return;
    if (open.ignores(name)) return;
    this.closing(`a <${name}>`, () => open.closeBefore(name));
    if (this.trial && open.movesOut(name)) this.note(`has a <${name}> directly in a <${open.current}>`);
    open.open(name, isSelfClosing);
  }

  private followEnd(name: string): void {
    if (name !== 'body' && name !== 'html') return this.closing(`a </${name}>`, () => this.open.close(name));
    this.note(`has a </${name}>`);
    this.part = 'after the body';
  }

  private startBody(cause: string): void {
    if (this.part === 'body' || this.open.names.some((name) => APART.test(name))) return;
    this.closing(cause, () => this.open.close('head'));
    this.part = 'body';
  }

  /**
   * Runs a step that may close elements. If the step closes an element around the placeholder that is being tried,
   * notes that as the problem.
   */
  private closing(cause: string, step: () => void): void {
    const around = this.trial && this.open.names.slice(0, this.trial.depth);
    step();
    const closed = around?.[this.open.names.length];
    if (closed) this.note(`has ${cause}, which ends the <${closed}> around it`);
  }

  private note(problem: string): void {
    if (this.trial) this.trial.problem ??= problem;
  }
}

function misplaced(problem: string): Fit {
  return { kind: 'misplaced', problem };
}

function isWhole(markup: string, element: string | undefined): boolean {
  if (markup.startsWith('<!--')) return /^<!--(?:-?|[^]*--!?)>$/.test(markup);
  return !element && START_TAG.exec(markup)?.[0] === markup;
}
