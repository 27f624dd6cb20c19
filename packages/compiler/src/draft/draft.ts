// The compiler's first phase. A tag may hold any fragment of JavaScript, such as `if (a) {`, so the tags can only be
// parsed all together. The draft is the plainest program that joins them. `{{if a}}Hi {{name}}{{/if}}` becomes:
//
//   if (a) {
//   $$text;
//   $$out += $escape(name);
//   }
//
// The draft never runs. It defines what a template means, and the generator only finds faster ways to say the same.
// parse-draft.ts has acorn parse it, nesting.ts explains blocks that do not match, and offsets.ts leads from an offset
// in the draft back to the template.
import { lex, type Tag, type Token } from '@onca/parser';
import { blankHtmlComments } from './html-comments.js';
import { findEachElses } from './nesting.js';

/** A statement that stands for a text token, so that acorn need not read the text. */
export const TEXT = '$$text';
/** The output so far. Custom rules and old templates append to it by this name. */
export const OUT = '$$out';
/** The object whose methods are the filters. The standard rule writes `a | f` as `$$filters.f(a)`. */
export const FILTERS = '$$filters';
/** The function that gives the HTML of an `attrs` tag. */
export const ATTRS = '$$attrs';
/** An include that prints nothing and only returns its HTML, for syntaxes such as EJS whose `include` works so. */
export const SILENT_INCLUDE = '$$include';
/** Marks the `{{else}}` of a loop: `$each(list, body, $$else, bodyForAnEmptyList)`. */
export const ELSE = '$$else';
/** Marks the `{{catch}}` of a `defer`: `$$defer(name, placeholder, $$catch, bodyForAnError)`. */
export const CATCH = '$$catch';

export interface Draft {
  code: string;
  /** What each `TEXT` stands for, by its offset in `code`. */
  texts: Map<number, string>;
  /** In the order of `code`. */
  spans: DraftSpan[];
  tags: Tag[];
}

/** The part of the draft that one token became. */
export interface DraftSpan {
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
  // The last character of the draft's code so far, or `;` after a whole statement.
  let last = ';';
  let blank = '';

  const add = (token: Token, prefix: string, code: string): void => {
    const start = draft.code.length;
    draft.spans.push({ token, start, codeStart: start + prefix.length });
    draft.code += prefix + code;
  };
  const addText = (token: Token, text: string): void => {
    // After a tag that ends in a dot, `$$text` would be read as the name of a property.
    if (last === '.') draft.code += ';';
    draft.texts.set(draft.code.length, text);
    add(token, '', `${TEXT};\n`);
    last = ';';
    blank = '';
  };

  for (const token of tokens) {
    if (token.type === 'text') {
      // Text that is only white space waits for the next token, since JavaScript allows no statement between `}` and
      // `else`, or before the first `case`.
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
    // Each tag starts a new statement, as in 1.5.6's debug mode. Without the semicolon, `<% a %><% (b) %>` would mean
    // the call `a(b)`.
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
