// The elements of HTML, for escaping by context and for the minifier.
const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Block-level in a browser's own style sheet, so that white space beside their tags means nothing. */
export const BLOCK = names(`address article aside blockquote body caption center col colgroup dd details dir div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol optgroup
  option p search section summary table tbody td tfoot th thead tr ul`);

/** The other elements whose content is markup, in which white space collapses. */
export const INLINE =
  names(`a abbr acronym area audio b base bdi bdo big br button canvas cite code data datalist del dfn dialog em
  embed font frame frameset i img input ins kbd label link map mark marquee meta meter nobr object output param picture
  progress q rp rt ruby s samp select slot small source span strike strong sub sup template time track tt u var video wbr`);

/** Their content is not markup. */
export const RAW_TEXT = names('iframe noembed noframes noscript plaintext script style textarea title xmp');

/** Their content is markup, in which white space counts. */
export const PREFORMATTED = names('listing pre');

export { VOID } from '@onca/runtime/internal';

/** Whether a name is an element of HTML, standard or custom. */
export function isHtmlElement(name: string): boolean {
  const lower = name.toLowerCase();
  return (
    BLOCK.has(lower) ||
    INLINE.has(lower) ||
    RAW_TEXT.has(lower) ||
    PREFORMATTED.has(lower) ||
    /^[a-z][a-z\d]*-[a-z\d-]*$/.test(name)
  );
}
