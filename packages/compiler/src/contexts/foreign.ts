// SVG and MathML within HTML. There a `style` holds markup and CDATA is a section, so the reader must know when it is in
// them. That takes the open elements, as HTML's parser keeps them. Where only that parser could tell, the state is unsure.
import { VOID } from './html-elements.js';
import type { State } from './state.js';

/** The start tags that end foreign content. */
const BREAKS_OUT =
  /^(?:[bipsu]|big|blockquote|body|br|center|code|d[dlt]|div|em|embed|h[1-6]|head|hr|img|li|listing|menu|meta|nobr|[ou]l|pre|ruby|small|span|strike|strong|su[bp]|table|tt|var)$/;
/** The elements whose content is HTML again. */
const HOLDS_HTML = /^(?:svg:(?:foreignobject|desc|title)|math:(?:m[ions]|mtext))\+?$/;
/** What these do depends on an attribute, or on elements outside the template. */
const UNSURE_START = /^(?:font|annotation-xml|mglyph|malignmark|x\ue000)$/;
const UNSURE_IN_HTML = /^(?:t[dhr]|tbody|thead|tfoot|caption|col|colgroup|select)$/;
/** It keeps the states of a loop few, also where that leaves elements open. */
const MAX_OPEN = 24;

/** Each entry is `namespace:name`. A `+` after it stands for several of that name, each within the last. */
const openIn = ({ foreign }: State): string[] => (foreign ? foreign.split(' ') : []);

export function isForeign({ foreign }: State): boolean {
  const last = foreign.slice(foreign.lastIndexOf(' ') + 1);
  return last !== '' && !last.startsWith('html:') && !HOLDS_HTML.test(last);
}

/** Whether the text here is that of a script or a style in SVG, which has turned out to hold elements. */
export function isInForeignCode({ foreign }: State): boolean {
  return /svg:(?:script|style)\b/.test(foreign);
}

/** Follows a start tag. Gives whether its element is foreign. */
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
  // It may close an element around the whole drawing, or be stopped by an open element of HTML.
  if (index < 0 || open.slice(index + 1).some((entry) => entry.startsWith('html:'))) state.isUnsure = true;
  else keep(state, open.slice(0, open[index]!.endsWith('+') ? index + 1 : index));
}

function breakOut(state: State): void {
  // Where it is unsure, the element may be within HTML already, and end nothing.
  if (state.isUnsure && state.foreign.includes('annotation-xml')) return;
  while (isForeign(state)) keep(state, openIn(state).slice(0, -1));
}

/** With no element left, both readings are in HTML again. */
function keep(state: State, open: readonly string[]): void {
  state.foreign = open.join(' ');
  if (open.length === 0) state.isUnsure = false;
}
