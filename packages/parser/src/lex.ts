import { tokenizer, tokTypes, type Options, type Token, type TokenType } from 'acorn';

/** A piece of JavaScript. Comments and white space make none. */
export interface Lexeme {
  /** `broken` is the rest of the code, from a place where it cannot be lexed. */
  kind: 'name' | 'keyword' | 'literal' | 'opener' | 'closer' | 'operator' | 'broken';
  text: string;
  start: number;
  end: number;
  /** The number of brackets around it. A template literal counts as brackets. */
  depth: number;
}

/** acorn's tokenizer, with the state that its plugins rely on. */
interface TagTokenizer {
  getToken(): Token;
  exprAllowed: boolean;
}

/** By the text of each opener. */
export const CLOSING_BRACKETS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['${', '}'],
  ['`', '`'],
]);

const OPENERS = new Set([tokTypes.parenL, tokTypes.bracketL, tokTypes.braceL, tokTypes.dollarBraceL]);
const CLOSERS = new Set([tokTypes.parenR, tokTypes.bracketR, tokTypes.braceR]);
const LITERALS = new Set([tokTypes.num, tokTypes.string, tokTypes.regexp, tokTypes.template, tokTypes.invalidTemplate]);
const VALUE_KEYWORDS = new Set([tokTypes._null, tokTypes._true, tokTypes._false, tokTypes._this]);

/** A regular expression that is an argument of its own, as in `text | replace /a|b/g ''`. JavaScript would divide. */
const SPACED_REGEXP = /\s+\/(?![\s*/=])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n]){1,500}\/[dgimsuvy]*(?=[\s,|]|$)/y;

/** Lexes a tag's code, which need not be a whole expression or statement. */
export function lex(code: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  const next = lexer(code);
  for (let lexeme = next(); lexeme; lexeme = next()) lexemes.push(lexeme);
  return lexemes;
}

/** Gives one lexeme at each call, and `undefined` after the last. */
export function lexer(code: string): () => Lexeme | undefined {
  const options: Options = { ecmaVersion: 'latest', allowHashBang: false };
  const tokens = tokenizer(code, options) as unknown as TagTokenizer;
  const templateDepths: number[] = [];
  let previous: Lexeme | undefined;
  let depth = 0;
  let isInFilters = false;

  return () => {
    const from = previous?.end ?? 0;
    if (from === code.length) return undefined;
    SPACED_REGEXP.lastIndex = from;
    // Our `if` needs no parentheses, so a value may follow it.
    const followsIf = previous?.kind === 'keyword' && previous.text === 'if';
    if (followsIf || (isInFilters && depth === 0 && SPACED_REGEXP.test(code))) tokens.exprAllowed = true;
    let token: Token;
    try {
      token = tokens.getToken();
    } catch {
      return (previous = { kind: 'broken', text: code.slice(from), start: from, end: code.length, depth });
    }
    const { type, start, end } = token;
    if (type === tokTypes.eof) return undefined;
    let kind = kindOf(type, previous);
    if (type === tokTypes.backQuote) {
      kind = templateDepths.at(-1) === depth ? 'closer' : 'opener';
      if (kind === 'closer') templateDepths.pop();
      else templateDepths.push(depth + 1);
    }
    isInFilters ||= type === tokTypes.bitwiseOR && depth === 0;
    if (kind === 'closer') depth--;
    previous = { kind, text: code.slice(start, end), start, end, depth };
    if (kind === 'opener') depth++;
    return previous;
  };
}

function kindOf(type: TokenType, previous: Lexeme | undefined): Lexeme['kind'] {
  if (type === tokTypes.name || type === tokTypes.privateId) return 'name';
  if (type.keyword !== undefined) {
    if (previous?.text === '.' || previous?.text === '?.') return 'name';
    return VALUE_KEYWORDS.has(type) ? 'literal' : 'keyword';
  }
  if (LITERALS.has(type)) return 'literal';
  if (OPENERS.has(type)) return 'opener';
  return CLOSERS.has(type) ? 'closer' : 'operator';
}
