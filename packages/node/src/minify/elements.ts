const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Block-level in a browser's own style sheet, so that white space beside their tags means nothing. */
export const BLOCK = names(`address article aside blockquote body caption center col colgroup dd details dir div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol optgroup
  option p search section summary table tbody td tfoot th thead tr ul`);

/** The other elements whose tags the minifier may see. */
const PLAIN =
  names(`a abbr acronym area audio b base bdi bdo big br button canvas cite code data datalist del dfn dialog em
  embed font frame frameset i img input ins kbd label link map mark marquee meta meter nobr object output param picture
  progress q rp rt ruby s samp select slot small source span strike strong sub sup template time track tt u var video wbr`);

/** Their content is not markup. */
export const RAW_TEXT = names('iframe noembed noframes noscript plaintext script style textarea title xmp');

/** Their content is markup, in which white space counts. */
export const PREFORMATTED = names('listing pre');

export const VOID = names('area base br col embed frame hr img input link meta param source track wbr');

/** The start tag of one ends the last one. */
export const SELF_ENDING = names('dd dt li option p td th tr');

/** A parser ignores these outside a table. */
export const TABLE_PART = names('caption col colgroup tbody td tfoot th thead tr');

/** The start tags that `removeOptionalTags` may drop, since a parser puts them back. */
export const IMPLIED = names('body colgroup head html tbody');

export function isMinifiable(name: string): boolean {
  return BLOCK.has(name) || PLAIN.has(name);
}

/** Whether a name is an element of HTML, standard or custom. */
export function isHtmlElement(name: string): boolean {
  const lower = name.toLowerCase();
  return (
    isMinifiable(lower) || RAW_TEXT.has(lower) || PREFORMATTED.has(lower) || /^[a-z][a-z\d]*-[a-z\d-]*$/.test(name)
  );
}
