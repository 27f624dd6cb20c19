import { CSS_START, readCss, type Css } from './css.js';
import { isScript, type Language } from './languages.js';
import { readScript, SCRIPT_START, type Reading } from './script.js';
import { readSrcset, readUrl } from './url.js';

/** Where the page has come to. Two that are equal go on alike, and only a fresh copy is ever changed. */
export class State {
  /** `value` is that of an attribute, and `raw` the content of an element that holds no markup. */
  mode: 'text' | 'tag' | 'value' | 'raw' | 'comment' = 'text';
  /** The start of a token, which is read again with the next text. */
  rest = '';
  /** Of the open tag or raw element. An end tag's has its slash. */
  element = '';
  /** What ends the value or the comment: for an unquoted value, `=` while it is empty and then a space. In a script, what is open of `<!--` and a `<script` after it. */
  closer = '';
  language: Language = 'plain';
  /** How far the URL has come, the text so far of a type, or in SVG the start of an open CDATA section. */
  url = '';
  css: Css = CSS_START;
  script: readonly Reading[] = SCRIPT_START;
  /** The value of the open tag's attribute whose language is `type`. */
  type: string | undefined = undefined;
  /** The open elements from the outermost `svg` or `math` on. foreign.ts keeps them. */
  foreign = '';
  /** Whether the page may have left or entered those in a way that cannot be followed. */
  isUnsure = false;
  /** An open element such as `noscript`, whose content is markup to some browsers and raw text to others. */
  outer = '';
  /** Whether the two kinds of browser have parted ways. */
  isLost = false;
  /** For whoever follows a template: the open attribute, and a tag in the `content` of the open `meta`. */
  attribute = '';
  contentTag: number | undefined = undefined;

  copy(): State {
    return Object.assign(new State(), this);
  }

  /** Ends a value, a tag, a comment or a raw element. */
  enter(mode: 'text' | 'tag'): void {
    this.mode = mode;
    this.closer = this.url = this.attribute = '';
    this.language = 'plain';
    this.css = CSS_START;
    this.script = SCRIPT_START;
    if (mode === 'tag') return;
    this.element = '';
    this.type = this.contentTag = undefined;
  }
}

export const TEXT = new State();

/** Takes text, with its entities decoded, into the state of the language that it is in. */
export function readCode(state: State, text: string | undefined): void {
  const { language } = state;
  if (language === 'plain' || language === 'meta-content' || text === '') return;
  if (text === undefined) state.language = 'unclear';
  else if (isScript(language)) state.script = readScript(state.script, text, language === 'module');
  else if (language === 'css') state.css = readCss(state.css, text);
  else if (language === 'type') state.url += text;
  else if (language === 'srcset') state.url = readSrcset(state.url, text);
  else if (language.endsWith('url') || language === 'image') state.url = readUrl(state.url, text);
}

export function isUnquoted({ mode, closer }: Pick<State, 'mode' | 'closer'>): boolean {
  return mode === 'value' && (closer === '=' || closer === ' ');
}

/** What branches must agree in, in words. */
export function regionOf({ mode, rest, closer, element }: State): string {
  if (isUnquoted({ mode, closer })) return 'an HTML tag';
  if (mode === 'value') return `an attribute in ${closer === '"' ? 'double' : 'single'} quotes`;
  if (mode === 'raw') return `a <${element}>`;
  if (mode === 'comment') return 'a comment';
  return mode === 'tag' || /^<\/?[a-z]/i.test(rest) ? 'an HTML tag' : 'text';
}

export function isText({ mode, rest, isLost }: State): boolean {
  return mode === 'text' && rest === '' && !isLost;
}

export function keyOf(state: State): string {
  if (isText(state)) return state.foreign + state.outer + (state.isUnsure ? '?' : '');
  const { mode, rest, element, type, foreign, outer, isLost, contentTag } = state;
  // The commonest place for a condition, where the other fields are at their defaults.
  const isInTag = mode === 'tag' && !isLost && !state.isUnsure && type === undefined && contentTag === undefined;
  return isInTag ? `<${element}${foreign}>${outer}>${rest}` : JSON.stringify(state);
}
