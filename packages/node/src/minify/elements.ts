const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** White space beside these means nothing. */
export const BLOCK = names(`address article aside base blockquote body br caption center col colgroup dd details dialog
  dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend
  li main menu nav ol optgroup option p param pre search section source summary table tbody td tfoot th thead title tr
  track ul`);

/** Inline, and known to the minifier as such. */
const INLINE = names(`a abbr acronym b bdi bdo big button cite code del dfn em font i img input ins kbd label mark
  nobr object q s samp select small span strike strong sub sup textarea time tt u var`);

/** Not shown, so the white space around them may be all that parts two words. The minifier drops it. */
export const INVISIBLE = names('area datalist link meta noscript script style template');

/** Inline, but the minifier takes them for blocks. */
const OTHER_INLINE = names(
  'audio canvas data embed iframe map marquee meter output picture progress rp rt ruby slot video wbr',
);

/** Their content is not markup, or its white space counts. */
export const VERBATIM = names('listing plaintext pre script style textarea title xmp');

export const VOID = names('area base br col embed frame hr img input link meta param source track wbr');

/** The start tags that `removeOptionalTags` may drop, since a parser puts them back. */
export const IMPLIED = names('body colgroup head html tbody');

/** Whether the minifier handles an element of this exact name rightly. */
export function isMinifiable(name: string): boolean {
  return BLOCK.has(name) || INLINE.has(name) || INVISIBLE.has(name);
}

/** Whether a name is an element of HTML, standard or custom. */
export function isHtmlElement(name: string): boolean {
  const lower = name.toLowerCase();
  return (
    isMinifiable(lower) || OTHER_INLINE.has(lower) || VERBATIM.has(lower) || /^[a-z][a-z\d]*-[a-z\d-]*$/.test(name)
  );
}
