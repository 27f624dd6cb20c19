import { CLOSING_BRACKETS, lex, lexer, type Lexeme } from '../lex.js';

/** Plain strings and flat brackets, all closed: most tags, and none that needs the lexer. */
const PLAINLY_CLOSED = /^(?:[^'"`([{/]|'[^'\\\n]*'|"[^"\\\n]*"|\([^'"`()[\]{}/]*\)|\[[^'"`()[\]{}/]*\])*$/;

/** Whether code stops inside a string, a template literal or, if they count, brackets. */
export function endsInside(code: string, countBrackets: boolean): boolean {
  if (!(countBrackets ? /['"`([{]/ : /['"`]/).test(code)) return false;
  if (code.length < 1000 && PLAINLY_CLOSED.test(code)) return false;
  const lexemes = lex(code);
  const open: string[] = [];
  if (!lexemes.every((lexeme) => track(open, lexeme, countBrackets))) return false;
  const last = lexemes.at(-1);
  return open.length > 0 || (last?.kind === 'broken' && /^\s*['"]/.test(last.text));
}

/**
 * Finds the first closing delimiter outside strings, template literals and, if they count, brackets. `read` says how
 * far the search has lexed.
 */
export function findRealCloser(
  code: string,
  close: string,
  countBrackets: boolean,
): { closer: number | undefined; read: number } {
  const next = lexer(code);
  const open: string[] = [];
  for (let read = 0; ;) {
    const lexeme = next();
    if (open.length === 0) {
      // The closer may stand in a comment before the lexeme, or be something that is not JavaScript.
      const isCode = lexeme !== undefined && lexeme.kind !== 'broken';
      const stop = isCode ? lexeme.start + close.length : code.length;
      const index = isCode || !/^\s*['"]/.test(code.slice(read)) ? code.slice(read, stop).indexOf(close) : -1;
      // A comment or a regular expression that holds the closer has been read to its end, however far that is.
      if (index >= 0) return { closer: read + index, read: lexeme ? readUpTo(lexeme) : code.length };
    }
    if (!lexeme) return { closer: undefined, read: code.length };
    read = lexeme.end;
    if (lexeme.kind === 'broken') return { closer: undefined, read: readUpTo(lexeme) };
    if (!track(open, lexeme, countBrackets)) return { closer: undefined, read };
  }
}

/** Keeps the list of awaited closers. False if a bracket is closed by the wrong one. */
function track(open: string[], { kind, text }: Lexeme, countBrackets: boolean): boolean {
  if (!countBrackets && open.length === 0 && text !== '`') return true;
  if (kind === 'opener') open.push(CLOSING_BRACKETS.get(text)!);
  return kind !== 'closer' || open.pop() === text;
}

/**
 * How far the lexer has read for a lexeme. An unclosed string or regular expression stops it at the end of the line.
 */
function readUpTo({ kind, text, start, end }: Lexeme): number {
  if (kind !== 'broken') return end;
  const stopped = /^\s*(?:(?:['"]|\/(?![/*]))(?:\\[^]|[^\\\n]){0,10000}\n|[#@\\])/.exec(text.slice(0, 20_100));
  return stopped ? start + stopped[0].length : end;
}
