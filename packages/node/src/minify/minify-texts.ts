import { extname } from 'node:path';
import { internals, type ResolvedOptions } from '@onca/engine';
import { IMPLIED, isHtmlElement, PREFORMATTED, RAW_TEXT } from './elements.js';
import { layOut, type Laid } from './layout.js';
import { markupOf, type Markup } from './markup.js';
import { Masker } from './mask.js';
import { planOf } from './options.js';
import { Placeholders } from './placeholders.js';
import { runMinifier } from './thread.js';

const NOT_HTML =
  /^\.(?:te?xt|md|markdown|xml|rss|atom|svg|xsl|json5?|[cm]?[jt]sx?|s?css|less|ya?ml|toml|ini|conf|csv|tsv|sql|sh|ics|eml)$/i;

/** The tags of a client-side template, which `{{raw}}` and `<%%` leave in the text. */
const CLIENT_TAGS = /\{\{[^{}]*\}\}|<%[^%]*%>/g;

/** Minifies the texts that stand before, between and after a template's tags. Gives undefined to leave them as they are. */
export function minifyTexts(texts: readonly string[], options: ResolvedOptions): string[] | undefined {
  if (hasOtherType(options) || !texts.some((text) => text.includes('<'))) return undefined;
  const placeholders = new Placeholders(texts.join(' '));
  const original = texts.reduce((document, text) => document + placeholders.forTag() + text);
  const markups = markupOf(hideFragments(original, options, placeholders), placeholders.marker);
  if (!isHtml(markups, placeholders)) return undefined;
  const page = layOut(markups, placeholders);
  if (page.some((laid, index) => isCutOff(laid, index, placeholders))) return undefined;

  const plan = planOf(options.htmlMinifierOptions);
  const masked = new Masker(placeholders, plan).mask(page);
  const minified = runMinifier(masked, plan.library);
  if (minified === undefined) return undefined;

  // Each element and each template tag must have come through once, and in order.
  const restored = placeholders.restore(minified);
  const outline = (html: string): string =>
    `${placeholders.listIn(html)} ${elementsOf(markupOf(html, placeholders.marker), plan.dropsOptionalTags)}`;
  const result = placeholders.split(restored);
  const isWhole = outline(restored) === outline(placeholders.restore(masked));
  return isWhole && result.length === texts.length && !result.some((text) => placeholders.isIn(text))
    ? result
    : undefined;
}

/** `mail.txt.art`, or `feed.xml`. */
function hasOtherType({ filename }: ResolvedOptions): boolean {
  if (!filename) return false;
  const last = extname(filename);
  return (
    NOT_HTML.test(last) ||
    (!/^\.html?$/i.test(last) && NOT_HTML.test(extname(filename.slice(0, filename.length - last.length))))
  );
}

function hideFragments(html: string, { htmlMinifierOptions }: ResolvedOptions, placeholders: Placeholders): string {
  const own = (internals.read(htmlMinifierOptions, 'ignoreCustomFragments') as RegExp[] | undefined) ?? [];
  return [...own, CLIENT_TAGS].reduce((rest, { source, flags }) => {
    const everywhere = new RegExp(source, `${flags.replace(/[gy]/g, '')}g`);
    return rest.replace(everywhere, (fragment) => fragment && placeholders.hide(fragment));
  }, html);
}

/** By its first element, since XML may go on to hold a `title` or a `link`. */
function isHtml(markups: readonly Markup[], placeholders: Placeholders): boolean {
  for (const markup of markups) {
    if (markup.kind === 'odd' && markup.source.startsWith('<?xml')) return false;
    if (markup.kind === 'doctype') return /^<!doctype\s+html/i.test(markup.source);
    if ((markup.kind === 'start' || markup.kind === 'end') && !placeholders.isIn(markup.name))
      return isHtmlElement(markup.name);
  }
  return false;
}

/** Whether the template starts or ends within a tag or an element that keeps its text, or a quote is only in some branches. */
function isCutOff({ markup, isPreserved }: Laid, index: number, placeholders: Placeholders): boolean {
  if (markup.kind === 'text') return index === 0 && /["']\s*\/?>/.test(markup.source);
  if (markup.kind === 'end') return !isPreserved && (RAW_TEXT.has(markup.element) || PREFORMATTED.has(markup.element));
  if (markup.kind !== 'start') return markup.kind === 'unended';
  const hasStrayQuote = markup.attributes.some(
    ({ name, value = '' }) => /["']/.test(name) || /^[^"'].*["']/.test(value),
  );
  return hasStrayQuote && markup.attributes.some(({ name, value = '' }) => placeholders.isIn(name + value));
}

function elementsOf(markups: readonly Markup[], dropsOptional: boolean): string {
  const tags: string[] = [];
  for (const markup of markups) {
    if (markup.kind === 'end' && !dropsOptional) tags.push(`/${markup.name}`);
    if (markup.kind === 'start' && !(dropsOptional && IMPLIED.has(markup.element))) tags.push(markup.name);
  }
  return tags.join();
}
