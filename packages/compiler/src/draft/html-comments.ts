// JavaScript outside modules has two more line comments: `<!--` anywhere, and `-->` at the start of a line.
// So `<% <!-- note --> %>` works in 1.5.6. The draft is parsed as a module, where they are errors, so they are blanked.
import { lex } from '@onca/parser';

/** Any comment. The usual two kinds are matched too, so that a `<!--` within one of them is left alone. */
const COMMENT = /\/\*[^]*?\*\/|\/\/.*|(<!--|-->).*/g;

/** A tag's code with spaces in place of each `<!--` or `-->` comment, so that no offset changes. */
export function blankHtmlComments(code: string): string {
  if (!code.includes('<!--') && !code.includes('-->')) return code;
  const blank = (gap: string): string =>
    gap.replace(COMMENT, (comment, htmlOpener?: string) => (htmlOpener ? ' '.repeat(comment.length) : comment));
  let [result, copied] = ['', 0];
  // The lexer skips these comments, so they lie between lexemes. A string or `n --> 0` is copied as it is.
  for (const { start, end, text } of lex(code)) {
    result += blank(code.slice(copied, start)) + text;
    copied = end;
  }
  return result + blank(code.slice(copied));
}
