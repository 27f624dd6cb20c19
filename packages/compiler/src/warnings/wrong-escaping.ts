// Tags whose value is escaped for HTML, in a place where its reader expects something else.
import type { Analysis } from '../analyze/analyze.js';
import { bodiesAround } from '../analyze/composition.js';
import { withoutParentheses } from '../ast.js';
import { encodingOf, textBeside } from '../contexts/printed.js';
import { tokensIn } from '../draft/offsets.js';
import type { Warning } from './warning.js';

/** An element's start tag and a CDATA section that is still open, with no markup in it. */
const PLAIN_CDATA = /<([\w:.-]+)([^<>]*)>\s*<!\[CDATA\[(?:(?!\]\]>)[^<])*$/;
/** The elements of feeds that hold HTML, whose reader decodes the entities, and those of XHTML that hold code. */
const NOT_PLAIN_TEXT = /(?:^|:)(?:description|encoded|content|summary|subtitle|script|style)$/;

/**
 * An XML parser decodes no entities in CDATA, so `<title><![CDATA[{{title}}]]></title>` gives `Tom &#38; Ann`. Only the
 * first such tag is reported, since a template that has one has many.
 */
export function entitiesInCdata(analysis: Analysis): Warning[] {
  const { calls, draft, offsetOf } = analysis;
  if (![...draft.texts.values()].some((text) => text.includes('<![CDATA['))) return [];
  for (const { kind, site } of calls.values()) {
    const { start } = site.node;
    if (kind !== '$escape') continue;
    const [, element, attributes] = PLAIN_CDATA.exec(textBeside(start, 'before', analysis)) ?? [];
    if (element === undefined || NOT_PLAIN_TEXT.test(element) || attributes!.includes('html')) continue;
    if (!/^[^<]*?\]\]>/.test(textBeside(start, 'after', analysis))) continue;
    const message =
      'entities are not decoded in CDATA, so a reader gets &#38; for each & of this value. Remove <![CDATA[ and ]]>: the tag escapes for XML by itself';
    return [{ code: 'entities-in-cdata', message, offset: offsetOf(start) }];
  }
  return [];
}

/**
 * Under `escape: 'context'` a block or an included template is escaped as text, wherever it is shown. Finds the `q` of
 * one that is nothing but a URL, as in `{{block 'path'}}find?q={{q}}{{/block}}`.
 */
export function* unencodedQueries(analysis: Analysis): Generator<Warning> {
  const { calls, contexts, draft, offsetOf } = analysis;
  for (const { kind, site } of contexts ? calls.values() : []) {
    const [value] = site.node.arguments;
    if (kind !== '$escape' || !value || encodingOf(withoutParentheses(value), analysis)) continue;
    if (!/[?&][\w[\].%-]+=$/.test(textBeside(site.node.start, 'before', analysis))) continue;
    const around = bodiesAround(site, analysis).find((call) => call?.kind !== '$each');
    const tokens = around?.body ? tokensIn(draft, around.body) : draft.spans.map(({ token }) => token);
    if (
      /[\s<]/.test(
        tokens
          .map((token) => (token.type === 'text' ? token.text : ''))
          .join('')
          .trim(),
      )
    )
      continue;
    const message = `a ${around?.kind ?? 'template'} is escaped as text, even where it is shown in a URL, so this value is not encoded. Add the filter encodeURIComponent`;
    yield { code: 'unencoded-query', message, offset: offsetOf(site.node.start) };
  }
}

/** A tag escapes its literals too, so `{{'&amp;page=' + n}}` gives a parameter named `amp;page`. */
export function* entitiesInQueries({ draft, options }: Analysis): Generator<Warning> {
  for (const { code, output, start } of options.escape ? draft.tags : []) {
    if (output !== 'escape' || !/['"`]&amp;[\w[\].%-]+=/.test(code)) continue;
    const message = 'this tag escapes its text, so the link gets a parameter named amp;…. Write a plain & in the tag';
    yield { code: 'encoded-query', message, offset: start };
  }
}
