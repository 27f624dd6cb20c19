import { CSS_START, readCss, type Css } from './css.js';
import { isScript, type Language } from './languages.js';
import { readScript, SCRIPT_START, type Reading } from './script.js';
import { readSrcset, readUrl } from './url.js';

/**
 * How far a browser's tokenizer has come in the page. Two states with equal fields read any further text in the same
 * way, so only one of them needs to be followed. States are shared, so code must `copy` a state before it changes it.
 */
export class State {
  /**
   * `tag` is within an HTML tag, and `value` within an attribute's value. `raw` is the content of an element that holds
   * no markup, such as `script`.
   */
  mode: 'text' | 'tag' | 'value' | 'raw' | 'comment' = 'text';
  /** The start of an unfinished token, which is read again with the next text. */
  rest = '';
  /** The name of the open HTML tag or raw element. For an end tag it starts with the slash. */
  element = '';
  /**
   * What ends the open value or comment. For an unquoted value it is `=` while the value is empty, and then a space. In
   * a script it is `<!--` or `<script`, after those have appeared in that order.
   */
  closer = '';
  language: Language = 'plain';
  /**
   * In a URL, the URL's state as url.ts keeps it. In a `type` attribute, the value so far. In an SVG script or style,
   * `<![CDATA[` while a section is open.
   */
  url = '';
  css: Css = CSS_START;
  script: readonly Reading[] = SCRIPT_START;
  /**
   * In an HTML tag, the value of the attribute that says what kind of element it is: a script's `type` or a meta's
   * `http-equiv`.
   */
  type: string | undefined = undefined;
  /** The open elements from the outermost `svg` or `math` on. foreign.ts keeps them. */
  foreign = '';
  /** Whether the page may have entered or left SVG or MathML in a way that cannot be followed. */
  isUnsure = false;
  /** An open element such as `noscript`, whose content is markup to some browsers and raw text to others. */
  outer = '';
  /**
   * Whether browsers may disagree about where the page is, as after `<noscript><a title="</noscript>`. No value is safe
   * from there on.
   */
  isLost = false;
  /** For page.ts: the key of the open attribute in `Page.attributes`. */
  attribute = '';
  /** The offset of a template's tag that stands in the `content` of the open `meta`. */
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

/**
 * Moves the state's script, CSS or URL over a text whose entities are already decoded. `text` is undefined if they
 * could not be decoded.
 */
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

/** The region of the page that a state is in, in words. Branches must end in the same region. */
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

/** A string that is the same for states that are equal. */
export function keyOf(state: State): string {
  if (isText(state)) return state.foreign + state.outer + (state.isUnsure ? '?' : '');
  const { mode, rest, element, type, foreign, outer, isLost, contentTag } = state;
  // A short key for a state among an element's attributes, where conditions are commonest. The fields that it leaves
  // out are at their defaults there.
  const isInTag = mode === 'tag' && !isLost && !state.isUnsure && type === undefined && contentTag === undefined;
  return isInTag ? `<${element}${foreign}>${outer}>${rest}` : JSON.stringify(state);
}
