import { typeByName } from '@onca/compiler/internal';
import { type ResolvedOptions } from '@onca/engine';
import { read } from '@onca/engine/internal';
import { BLOCK, IMPLIED, isHtmlElement, PREFORMATTED, RAW_TEXT } from './elements.js';
import { layOut, type Laid } from './layout.js';
import { markupOf, type Markup } from './markup.js';
import { Masker } from './mask.js';
import { planOf, type Plan } from './options.js';
import { StandIns } from './stand-ins.js';
import type { Passage } from './passages.js';
import { runMinifier } from './thread.js';

/** The tags of a client-side template, which `{{raw}}` and `<%%` leave in the text. */
const CLIENT_TAGS = /\{\{[^{}]*\}\}|<%[^%]*%>/g;

/** Elements that occur in neither prose nor code, and so show that a passage is HTML. */
const HEAD_ELEMENT = /^(?:link|meta|script|style|title)$/;

/**
 * Minifies the texts that stand before, between and after a template's tags. The texts of a passage that cannot be
 * judged safely stay as they are.
 */
export function minifyTexts(texts: readonly string[], whole: Passage | undefined, options: ResolvedOptions): string[] {
  const result = [...texts];
  if (!whole || typeByName(options.filename) !== undefined || !texts.some((text) => text.includes('<'))) return result;
  const plan = planOf(options.htmlMinifierOptions);
  const pending = [whole];
  for (const passage of pending) {
    // An inner passage starts and ends at a template tag, beside which one space must stay. An empty text at each end
    // puts a stand-in there.
    const margin = passage === whole ? [] : [''];
    const own = [...margin, ...passage.texts.map((index) => texts[index]!), ...margin];
    const standIns = new StandIns(own.join(' '));
    const original = own.reduce(
      (document, text, position) =>
        document + standIns.forTag(passage.afterStyling.has(position - margin.length)) + text,
    );
    const markups = markupOf(hideFragments(original, options, standIns), standIns.marker);
    const page = layOut(markups, standIns);
    const language = languageOf(markups, standIns);
    if (language === 'other' || page.some((laid, index) => isCutOff(laid, index, standIns))) continue;

    const inText = passage.inner.length > 0 ? tagsInText(page, standIns) : undefined;
    for (const inner of passage.inner) if (inText!.has(inner.after + margin.length)) pending.push(inner.passage);
    if (language !== 'html' || !isPlainlyHtml(markups, standIns)) continue;
    const minified = minifyPage(page, standIns, plan);
    if (minified?.length !== own.length || margin.some(() => minified[0] !== '' || minified.at(-1) !== '')) continue;
    passage.texts.forEach((index, position) => (result[index] = minified[position + margin.length]!));
  }
  return result;
}

/**
 * Minifies one document, and gives the texts between its template tags. Undefined if the library fails, or loses an
 * element or a template tag.
 */
function minifyPage(page: readonly Laid[], standIns: StandIns, plan: Plan): string[] | undefined {
  const masked = new Masker(standIns, plan).mask(page);
  if (!plan.library) return standIns.split(standIns.restore(masked));
  const minified = runMinifier(masked, plan.library);
  if (minified === undefined) return undefined;

  // Each element and each template tag must have come through once, and in order.
  const restored = standIns.restore(minified);
  const outline = (html: string): string =>
    `${standIns.listIn(html)} ${elementsOf(markupOf(html, standIns.marker), plan.dropsOptionalTags)}`;
  const result = standIns.split(restored);
  const isWhole = outline(restored) === outline(standIns.restore(masked));
  return isWhole && !result.some((text) => standIns.isIn(text)) ? result : undefined;
}

/** The numbers of the template tags that stand in ordinary text: in no tag, comment, script, `pre` or SVG. */
function tagsInText(page: readonly Laid[], standIns: StandIns): Set<number> {
  const texts = page.filter(
    ({ markup, isPreserved, isForeign }) => markup.kind === 'text' && !isPreserved && !isForeign,
  );
  return new Set(texts.flatMap(({ markup }) => standIns.numbersIn(markup.source)));
}

/**
 * A script may hold HTML in its strings, and a listing may hold `<b>`. So a template or a passage must start with a
 * tag, and have a block or an element of the head.
 */
function isPlainlyHtml(markups: readonly Markup[], standIns: StandIns): boolean {
  const first = markups.find(
    ({ kind, source }) => kind !== 'comment' && (kind !== 'text' || /\S/.test(standIns.split(source).join(''))),
  );
  const showsHtml = (markup: Markup): boolean =>
    markup.kind === 'start' && (BLOCK.has(markup.element) || HEAD_ELEMENT.test(markup.element));
  return /^(?:start|end|doctype)$/.test(first?.kind ?? '') && markups.some(showsHtml);
}

function hideFragments(html: string, { htmlMinifierOptions }: ResolvedOptions, standIns: StandIns): string {
  const own = (read(htmlMinifierOptions, 'ignoreCustomFragments') as RegExp[] | undefined) ?? [];
  return [...own, CLIENT_TAGS].reduce((rest, { source, flags }) => {
    const everywhere = new RegExp(source, `${flags.replace(/[gy]/g, '')}g`);
    return rest.replace(everywhere, (fragment) => fragment && standIns.hide(fragment));
  }, html);
}

/**
 * Judges a document by its first element alone, since XML may have a `title` or a `link` further on. Undefined for a
 * document without elements.
 */
function languageOf(markups: readonly Markup[], standIns: StandIns): 'html' | 'other' | undefined {
  for (const markup of markups) {
    if (markup.kind === 'odd' && markup.source.startsWith('<?xml')) return 'other';
    if (markup.kind === 'doctype') return /^<!doctype\s+html/i.test(markup.source) ? 'html' : 'other';
    if ((markup.kind === 'start' || markup.kind === 'end') && !standIns.isIn(markup.name))
      return isHtmlElement(markup.name) ? 'html' : 'other';
  }
  return undefined;
}

/**
 * Whether a markup shows that the document cannot be read on its own. Either the document starts or ends within a tag
 * or an element such as `pre`, or a tag has a quote that only some branches of an `if` print.
 */
function isCutOff({ markup, isPreserved }: Laid, index: number, standIns: StandIns): boolean {
  if (markup.kind === 'text') return index === 0 && /["']\s*\/?>/.test(markup.source);
  if (markup.kind === 'end') return !isPreserved && (RAW_TEXT.has(markup.element) || PREFORMATTED.has(markup.element));
  if (markup.kind !== 'start') return markup.kind === 'unended';
  const hasStrayQuote = markup.attributes.some(
    ({ name, value = '' }) => /["']/.test(name) || /^[^"'].*["']/.test(value),
  );
  return hasStrayQuote && markup.attributes.some(({ name, value = '' }) => standIns.isIn(name + value));
}

function elementsOf(markups: readonly Markup[], dropsOptional: boolean): string {
  const tags: string[] = [];
  for (const markup of markups) {
    if (markup.kind === 'end' && !dropsOptional) tags.push(`/${markup.name}`);
    if (markup.kind === 'start' && !(dropsOptional && IMPLIED.has(markup.element))) tags.push(markup.name);
  }
  return tags.join();
}
