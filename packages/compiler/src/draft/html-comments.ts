// In a script, `<!--` starts a comment to the end of the line, and so does `-->` at the start of one. 1.5.6 ran templates
// as scripts, so `<% <!-- note --> %>` works there. The draft is read as a module, which has no such comments.
import { lex } from '@onca/parser';

/** For the text between two lexemes. The other comments are matched so that nothing is looked for within them. */
const COMMENT = /\/\*[^]*?\*\/|\/\/.*|(<!--|-->).*/g;

/** A tag's code with spaces in the place of each such comment, so that every offset stays. */
export function blankHtmlComments(code: string): string {
  if (!code.includes('<!--') && !code.includes('-->')) return code;
  const blank = (gap: string): string =>
    gap.replace(COMMENT, (comment, htmlOpener?: string) => (htmlOpener ? ' '.repeat(comment.length) : comment));
  let [result, copied] = ['', 0];
  for (const { start, end, text } of lex(code)) {
    result += blank(code.slice(copied, start)) + text;
    copied = end;
  }
  return result + blank(code.slice(copied));
}
