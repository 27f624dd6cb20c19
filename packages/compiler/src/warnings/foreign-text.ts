// The tags of Jinja, Nunjucks, Twig and Liquid that are no tags here, and so are printed as text.
import type { Analysis } from '../analyze/analyze.js';
import type { Warning } from './warning.js';

/** What to write in Onca, by the keyword of a `{% %}` tag. */
const STATEMENTS = new Map(
  Object.entries({
    if: '{{if condition}}…{{else if other}}…{{/if}}',
    unless: '{{if !condition}}…{{/if}}',
    for: '{{each list item}}…{{/each}}',
    set: '{{set name = value}}',
    assign: '{{set name = value}}',
    include: "{{include './name'}}",
    extends: "{{extend './layout'}}",
    block: "{{block 'name'}}…{{/block}}",
    macro: "a template of its own, and {{component './name' data}}…{{/component}}",
    import: "{{include './name'}}",
    raw: '{{raw}}…{{/raw}}',
    verbatim: '{{raw}}…{{/raw}}',
    comment: '{{/* … */}}',
  }),
);

/**
 * Matches `{% keyword` and `{#`. It also matches the start of an element or an HTML comment that is skipped, since
 * within those such tags may be meant as text.
 */
const IN_TEXT = /\{%-?\s*([a-z_]+)\b|(?<!\$)\{#|<(script|style|template|textarea|pre|code)\b|<!--/g;

/**
 * Reports only the first foreign tag, since a template that has one has many. Markdown files are skipped, since they
 * are likely to quote such tags.
 */
export function foreignTagInText({ draft, options }: Analysis): Warning[] {
  if (/\.(?:md|markdown)\b/i.test(options.filename ?? '')) return [];
  const rawTags = draft.tags.filter(({ code, source }) => code === '' && /^[^\w/]+raw\W+$/.test(source));
  const rawStarts = new Set(rawTags.map(({ end }) => end));
  const texts = [...draft.texts.values()].join('');
  const [hasTagEnd, hasCommentEnd] = [texts.includes('%}'), texts.includes('#}')];
  /** What ends the element or the comment that is being skipped. It may be in a later text. */
  let closer: string | undefined;
  for (const { token } of draft.spans) {
    if (token.type !== 'text' || rawStarts.has(token.start)) continue;
    const text = token.text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
    for (let from = 0; ;) {
      if (closer !== undefined) from = text.indexOf(closer, from);
      if (from < 0) break;
      IN_TEXT.lastIndex = from;
      const match = IN_TEXT.exec(text);
      const [whole = '', keyword = '', element] = (match ?? []) as (string | undefined)[];
      closer = element ? `</${element}` : whole === '<!--' ? '-->' : undefined;
      if (!match) break;
      from = IN_TEXT.lastIndex;
      const isComment = whole === '{#';
      if (whole.startsWith('<') || !(isComment ? hasCommentEnd : hasTagEnd)) continue;
      const remedy = isComment
        ? '{{/* … */}}'
        : (STATEMENTS.get(keyword) ?? 'a value in {{ }}, or JavaScript in <% %>');
      const message = `this is another engine's tag, and is printed as text. Write ${remedy}`;
      return [{ code: 'foreign-syntax', message, offset: token.end - text.length + match.index }];
    }
  }
  return [];
}
