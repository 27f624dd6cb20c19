// Foreign content is SVG or MathML within HTML. There a `<style>` holds markup, and `<![CDATA[` starts a section and
// not a comment, so the reader must know when it is in foreign content. For that, this file keeps the open elements as
// HTML's parser does. Where only a whole parser could tell, it marks the state as unsure.
import { VOID } from './html-elements.js';
import type { State } from './state.js';

/** The start tags that end foreign content. */
const BREAKS_OUT =
  /^(?:[bipsu]|big|blockquote|body|br|center|code|d[dlt]|div|em|embed|h[1-6]|head|hr|img|li|listing|menu|meta|nobr|[ou]l|pre|ruby|small|span|strike|strong|su[bp]|table|tt|var)$/;
/** The elements whose content is HTML again. */
const HOLDS_HTML = /^(?:svg:(?:foreignobject|desc|title)|math:(?:m[ions]|mtext))\+?$/;
/** Elements whose effect on the parser depends on an attribute, or on elements outside the template. */
const UNSURE_START = /^(?:font|annotation-xml|mglyph|malignmark|x\ue000)$/;
const UNSURE_IN_HTML = /^(?:t[dhr]|tbody|thead|tfoot|caption|col|colgroup|select)$/;
/** A limit on the open elements keeps a loop's states few, even if its body leaves elements open. */
const MAX_OPEN = 24;

/**
 * The open elements, each as `namespace:name`. A `+` after an entry stands for several such elements, nested directly
 * in each other.
 */
const openIn = ({ foreign }: State): string[] => (foreign ? foreign.split(' ') : []);

export function isForeign({ foreign }: State): boolean {
  const last = foreign.slice(foreign.lastIndexOf(' ') + 1);
  return last !== '' && !last.startsWith('html:') && !HOLDS_HTML.test(last);
}

/** Whether the state is within an SVG `script` or `style` that has turned out to hold elements. */
export function isInForeignCode({ foreign }: State): boolean {
  return /svg:(?:script|style)\b/.test(foreign);
}

/** Updates the state for a start tag. Returns whether the tag's element is foreign. */
export function openElement(state: State, name: string, closesItself: boolean): boolean {
  const isRoot = name === 'svg' || name === 'math';
  if (!state.foreign && !isRoot) return false;
  if (BREAKS_OUT.test(name)) breakOut(state);
  if (!state.foreign && !isRoot) return false;

  const open = openIn(state);
  const namespace = isForeign(state) ? open.at(-1)!.split(':')[0]! : isRoot ? name : 'html';
  const entry = `${namespace}:${name}`;
  state.isUnsure ||= UNSURE_START.test(name) || (namespace === 'html' && UNSURE_IN_HTML.test(name));
  if (namespace === 'html' ? VOID.has(name) : closesItself) return namespace !== 'html';
  if (open.length >= MAX_OPEN) state.isUnsure = true;
  else if (namespace === 'html' || isRoot || open.at(-1)?.replace('+', '') !== entry) open.push(entry);
  else open[open.length - 1] = `${entry}+`;
  state.foreign = open.join(' ');
  return namespace !== 'html';
}

export function closeElement(state: State, name: string): void {
  if (!state.foreign) return;
  if (isForeign(state) && (name === 'p' || name === 'br')) return breakOut(state);
  const open = openIn(state);
  const index = open.findLastIndex((entry) => entry.replace(/^\w+:|\+$/g, '') === name);
  // The end tag may close an element around the whole `svg`, or the parser may ignore it because an HTML element is
  // still open.
  if (index < 0 || open.slice(index + 1).some((entry) => entry.startsWith('html:'))) state.isUnsure = true;
  else keep(state, open.slice(0, open[index]!.endsWith('+') ? index + 1 : index));
}

function breakOut(state: State): void {
  // Within `annotation-xml` the start tag may be in HTML already, and then it closes nothing.
  if (state.isUnsure && state.foreign.includes('annotation-xml')) return;
  while (isForeign(state)) keep(state, openIn(state).slice(0, -1));
}

/** Sets the open elements. When none is left, the page is in HTML however it was read, so the state is sure again. */
function keep(state: State, open: readonly string[]): void {
  state.foreign = open.join(' ');
  if (open.length === 0) state.isUnsure = false;
}
