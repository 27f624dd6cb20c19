// A browser parses a patch apart from the page, and the patch's first tag decides which parts of a table the patch may
// hold. So a section that is right in a whole page can lose its rows when it comes late: in a patch that starts with
// `<input>`, a browser ignores each `<tr>`.
import { MARKUP } from './markup.js';

/** For each element that holds only parts of a table: the parts that a patch in it may have at its top. */
const PARTS: Record<string, RegExp> = {
  table: /^(?:caption|colgroup|thead|tbody|tfoot)$/,
  thead: /^tr$/,
  tbody: /^tr$/,
  tfoot: /^tr$/,
  tr: /^t[dh]$/,
};

/** These do not count as a patch's first tag. */
const NEUTRAL = /^(?:link|meta|template)$/;

/** The tag that a browser would misread in a patch for a placeholder in `parent`. Undefined if there is none. */
export function strayTagIn(html: string, parent: string | undefined): string | undefined {
  if (parent === undefined || !Object.hasOwn(PARTS, parent)) return undefined;
  let isFirst = true;
  let isInCell = false;
  let innerTables = 0;
  for (const { 2: slash, 3: tag } of html.matchAll(MARKUP)) {
    const name = tag?.toLowerCase();
    if (name === undefined || NEUTRAL.test(name)) continue;
    if (isFirst && !PARTS[parent]!.test(name)) return name;
    isFirst = false;
    if (/^(?:t[dhr]|caption)$/.test(name) && innerTables === 0) isInCell = !slash && name !== 'tr';
    // In a whole page, a `form` between a row and its cells still owns the fields after it. In a patch it does not.
    if (name === 'form' && !slash && !isInCell) return name;
    if (name === 'table') innerTables += slash ? -1 : 1;
    const leavesParent = parent !== 'table' && (PARTS.table!.test(name) || (parent === 'tr' && name === 'tr'));
    if (innerTables === 0 && leavesParent) return name;
  }
  return undefined;
}
