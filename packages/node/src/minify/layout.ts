// Works out what a browser does with the white space around each HTML tag, as far as the template itself shows that.
import { BLOCK, PREFORMATTED, SELF_ENDING, TABLE_PART, VOID } from './elements.js';
import { valueOf, type Markup, type StartTag } from './markup.js';
import type { StandIns } from './stand-ins.js';

export interface Laid {
  markup: Markup;
  /** Whether the markup is a tag of a block element, beside which white space means nothing. */
  isBlock: boolean;
  /** Whether the markup is within an element whose white space counts, such as `pre`, or is a tag of that element. */
  isPreserved: boolean;
  /** Whether the markup is within SVG or MathML. */
  isForeign: boolean;
  /**
   * For an end tag: whether it closes an element that this template has opened. Elements that are still open within
   * that element must be such that a browser closes them too.
   */
  isMatched: boolean;
}

/** How far an end tag looks back for its start. A limit keeps the time linear. */
const MAX_UNCLOSED = 200;

/**
 * CSS properties that can stop an element from being laid out as a block. An escape or an entity could spell any of
 * them.
 */
const CHANGES_LAYOUT = /display|white-space|float|position|(?<![\w-])all\b|\\|&#/i;

export function layOut(markups: readonly Markup[], standIns: StandIns): Laid[] {
  const open: { name: string; element: string; isBlock: boolean }[] = [];
  const preserved = new Extent();
  const foreign = new Extent();

  return markups.map((markup) => {
    const isTag = markup.kind === 'start' || markup.kind === 'end';
    const isPreserved = preserved.follow(markup, (tag) => mayPreserveSpace(tag, standIns));
    const isForeign = foreign.follow(
      markup,
      ({ element, tail }) => /^(?:svg|math)$/.test(element) && !tail.endsWith('/'),
    );
    const laid = { markup, isPreserved, isForeign, isBlock: false, isMatched: false };
    if (!isTag || isPreserved || isForeign) return laid;

    const { name, element } = markup;
    const near = open.slice(-MAX_UNCLOSED);
    if (markup.kind === 'start') {
      const around = near.map((outer) => outer.element);
      laid.isBlock = BLOCK.has(name) && !isIgnored(element, around) && staysBlock(markup, standIns);
      if (SELF_ENDING.has(element) && open.at(-1)?.element === element && open.at(-1)!.isBlock) open.pop();
      if (!VOID.has(element) && !markup.raw) open.push({ name, element, isBlock: laid.isBlock });
      return laid;
    }
    const distance = near.toReversed().findIndex((outer) => outer.element === element) + 1;
    if (distance === 0 || (distance > 1 && !BLOCK.has(element))) return laid;
    laid.isMatched = open.splice(-distance)[0]!.name === name;
    // Start tags may stand under `if`, so this tag may close any open element of its name. All of those must be blocks.
    laid.isBlock = laid.isMatched && near.every((outer) => outer.element !== element || outer.isBlock);
    return laid;
  });
}

/** Whether a template tag stands between a start tag's attributes, where it could print any attribute. */
export function hasOpenAttributes({ name, attributes }: StartTag, standIns: StandIns): boolean {
  const isOpen = (attribute: StartTag['attributes'][number]): boolean =>
    standIns.isIn(attribute.name) || (!/^["']/.test(attribute.value ?? '') && standIns.isIn(attribute.value ?? ''));
  return standIns.isIn(name) || attributes.some(isOpen);
}

/**
 * Whether a browser ignores a start tag: a form within a form, or a part of a table outside a table. A part of a table
 * with no element around it is not ignored, since the template may be included in a table.
 */
function isIgnored(element: string, around: readonly string[]): boolean {
  if (element === 'form') return around.includes('form');
  const isTable = (outer: string): boolean => outer === 'table' || outer === 'template' || TABLE_PART.has(outer);
  return TABLE_PART.has(element) && around.length > 0 && !around.some(isTable);
}

function staysBlock(tag: StartTag, standIns: StandIns): boolean {
  const style = valueOf(tag, 'style') ?? '';
  if (hasOpenAttributes(tag, standIns) || standIns.isIn(style) || CHANGES_LAYOUT.test(style)) return false;
  // A table with `align` floats.
  return ['hidden', 'popover', ...(tag.element === 'table' ? ['align'] : [])].every(
    (name) => valueOf(tag, name) === undefined,
  );
}

function mayPreserveSpace(tag: StartTag, standIns: StandIns): boolean {
  const { element, attributes, raw, source } = tag;
  if (raw || VOID.has(element)) return false;
  const hasComputedProperty = (declaration: string): boolean => standIns.isIn(declaration.split(':', 1)[0]!);
  if (standIns.maySetStyle(source) || valueOf(tag, 'style')?.split(';').some(hasComputedProperty)) return true;
  const says = ({ name, value = '' }: StartTag['attributes'][number]): boolean =>
    /(?:xml:space|contenteditable)$/i.test(name) || (/style$/i.test(name) && /white-space/i.test(value));
  return PREFORMATTED.has(element) || attributes.some(says);
}

/** Follows one element from its start tag to its end tag, or to the end of the template. */
class Extent {
  private element = '';
  private depth = 0;

  /** Takes the next markup, and says whether it is part of the element. `starts` picks the start tag to follow. */
  follow(markup: Markup, starts: (tag: StartTag) => boolean): boolean {
    if (this.depth === 0) {
      if (markup.kind !== 'start' || !starts(markup)) return false;
      this.element = markup.element;
    }
    if (markup.kind === 'start' && markup.element === this.element) this.depth++;
    if (markup.kind === 'end' && markup.element === this.element) this.depth--;
    return true;
  }
}
