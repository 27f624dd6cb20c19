import { BLOCK, INLINE } from '@onca/compiler/internal';

export { BLOCK, isHtmlElement, PREFORMATTED, RAW_TEXT, VOID } from '@onca/compiler/internal';

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Elements whose start tag ends an open element of the same name, as in `<li>a<li>b`. */
export const SELF_ENDING = names('dd dt li option p td th tr');

/** A parser ignores these outside a table. */
export const TABLE_PART = names('caption col colgroup tbody td tfoot th thead tr');

/** The start tags that `removeOptionalTags` may drop, since a parser puts them back. */
export const IMPLIED = names('body colgroup head html tbody');

export function isMinifiable(name: string): boolean {
  return BLOCK.has(name) || INLINE.has(name);
}
