// The kind of value that HTML, ARIA and SVG give each attribute, which decides how a boolean, a number or a list is
// printed. Names are in lower case.

/** Browsers turn these on whatever their value is, also for "0". */
const BOOLEAN =
  /^(?:allowfullscreen|alpha|async|auto(?:focus|play)|checked|compact|controls|credentialless|declare|default|defer|disable(?:d|pictureinpicture|remoteplayback)|(?:form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|no(?:href|module|resize|shade|wrap)|open|playsinline|readonly|required|reversed|selected|shadowroot(?:clonable|customelementregistry|delegatesfocus|serializable)|switch|truespeed|webkitdirectory)$/;

const TRUE_OR_FALSE =
  /^(?:aria-(?:atomic|busy|checked|current|disabled|expanded|grabbed|haspopup|hidden|invalid|modal|multi(?:line|selectable)|pressed|readonly|required|selected)|contenteditable|draggable|focusable|(?:data-)?hx-(?:boost|history|(?:push|replace)-url)|preservealpha|spellcheck|writingsuggestions)$/;

const WITH_SPACES =
  /^(?:accept-charset|accesskey|aria-(?:controls|describedby|details|dropeffect|errormessage|flowto|keyshortcuts|labelledby|owns|relevant)|autocomplete|blocking|controlslist|for|headers|integrity|item(?:prop|ref|type)|part|ping|re[lv]|role|sandbox)$/;

const SVG_NUMBERS = /^(?:basefrequency|kernelmatrix|points|stddeviation|stroke-dasharray|tablevalues|viewbox)$/;
const SVG_KEYFRAMES = /^key(?:points|splines|times)$/;

const WITH_COMMAS = /^(?:accept|coords|exportparts|(?:image)?(?:sizes|srcset)|media)$/;

export function isBooleanAttribute(name: string): boolean {
  return BOOLEAN.test(name);
}

/**
 * The words for true and false of an attribute such as `draggable`, whose name alone does not turn it on. Where there
 * is no word for false, the attribute is left out.
 */
export function wordsFor(name: string): [on: string, off?: string] | undefined {
  if (/^(?:data-)?hx-(?:swap-oob|validate)$/.test(name)) return ['true'];
  if (TRUE_OR_FALSE.test(name)) return ['true', 'false'];
  if (name === 'translate') return ['yes', 'no'];
  return /^auto(?:capitalize|complete|correct)$/.test(name) ? ['on', 'off'] : undefined;
}

/** Whether a 0 in the attribute's list is printed. Other lists drop it, since `errors.length && 'error'` gives 0. */
export function isListOfNumbers(name: string): boolean {
  return name === 'coords' || name === 'values' || SVG_NUMBERS.test(name) || SVG_KEYFRAMES.test(name);
}

/** What stands between the items of an attribute that holds a list. */
export function separatorFor(name: string, elements: readonly string[]): string | undefined {
  if (WITH_SPACES.test(name) || SVG_NUMBERS.test(name) || (name === 'sizes' && elements.includes('link'))) return ' ';
  if (name === 'values' && elements.includes('fecolormatrix')) return ' ';
  if (name === 'values' && elements.some((element) => element.startsWith('animate'))) return '; ';
  if (WITH_COMMAS.test(name)) return ', ';
  return name === 'allow' || SVG_KEYFRAMES.test(name) ? '; ' : undefined;
}
