// A tag may hold any fragment of JavaScript, so only all of them together can be parsed. The draft is that
// program in its plainest form. It defines what a template means; the generator only finds faster ways to say it.
import { lex, type Tag, type Token } from '@onca/parser';
import { blankHtmlComments } from './html-comments.js';
import { findEachElses } from './nesting.js';

/** A statement that stands for a text token, so that acorn need not read the text. */
export const TEXT = '$$text';
/** The output so far. Custom rules and old templates append to it by this name. */
export const OUT = '$$out';
/** The owner of filters, as the standard rule writes it. */
export const FILTERS = '$$filters';
/** The function that gives the HTML of an `attrs` tag. */
export const ATTRS = '$$attrs';
/** An include that prints nothing and only gives its HTML, for rules whose own `include` is like that. */
export const SILENT_INCLUDE = '$$include';
/** The argument of `$each` that comes before the function for an empty list. */
export const ELSE = '$$else';
/** The argument of `$$defer` that comes before the function for an error. */
export const CATCH = '$$catch';

export interface Draft {
  code: string;
  /** What each `TEXT` stands for, by its offset in `code`. */
  texts: Map<number, string>;
  /** In the order of `code`. */
  spans: Span[];
  tags: Tag[];
}

/** The part of the draft that one token became. */
export interface Span {
  token: Token;
  start: number;
  /** Where the tag's own code starts, after anything that the draft put before it. */
  codeStart: number;
}

const CONTINUES_STATEMENT = /^\s*(?:else|catch|finally)(?![\w$])/;
const SWITCH_LABEL = /^\s*(?:case|default)(?![\w$])/;
const CONTINUES_LIST = /^\s*[)\],]/;

export function createDraft(tokens: readonly Token[], escape: boolean): Draft {
  const tags = tokens.filter((token) => token.type === 'tag');
  const eachElses = findEachElses(tags);
  const draft: Draft = { code: '', texts: new Map(), spans: [], tags };
  // The last character of the code before, or `;` after a whole statement.
  let last = ';';
  let blank = '';

  const add = (token: Token, prefix: string, code: string): void => {
    const start = draft.code.length;
    draft.spans.push({ token, start, codeStart: start + prefix.length });
    draft.code += prefix + code;
  };
  const addText = (token: Token, text: string): void => {
    // After a dot, the placeholder would pass for a property.
    if (last === '.') draft.code += ';';
    draft.texts.set(draft.code.length, text);
    add(token, '', `${TEXT};\n`);
    last = ';';
    blank = '';
  };

  for (const token of tokens) {
    if (token.type === 'text') {
      // White space is held back, since none may be printed between `}` and `else`, or before a first `case`.
      if (/^[ \t\r\n]*$/.test(token.text)) blank += token.text;
      else addText(token, blank + token.text);
      continue;
    }
    const code = eachElses.has(token) ? `}, ${ELSE}, function () {` : blankHtmlComments(token.code);
    const isEscaped = token.output === 'escape' && escape;
    if (!isEscaped && code.trim() === '') continue;
    const continues = !token.output && (CONTINUES_STATEMENT.test(code) || (last === '{' && SWITCH_LABEL.test(code)));
    if (blank !== '' && !continues) addText(token, blank);
    blank = '';
    // Each tag starts a statement, as in 1.5.6's debug mode: a line that starts with `[` or `(` joins nothing.
    if (!continues && !';{([,'.includes(last) && !CONTINUES_LIST.test(code)) draft.code += ';';

    if (isEscaped) add(token, `${OUT} += $escape(`, code.includes('//') ? `${code}\n);\n` : `${code});\n`);
    else add(token, token.output ? `${OUT} += ` : '', `${code}\n`);
    last = isEscaped ? ';' : lastCharacter(code);
  }
  if (blank !== '') addText(tokens.at(-1)!, blank);
  return draft;
}

function lastCharacter(code: string): string {
  const trimmed = code.trimEnd();
  if (!trimmed.includes('/')) return trimmed.slice(-1);
  const lexeme = lex(trimmed).at(-1);
  return lexeme?.kind === 'opener' || lexeme?.kind === 'operator' ? lexeme.text.slice(-1) : '/';
}
