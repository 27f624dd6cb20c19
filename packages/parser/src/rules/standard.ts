// A rule translates one tag into JavaScript. native.ts is the rule for `<% %>`, whose code is JavaScript already. This
// file is the rule for `{{ }}`, which looks the tag's first word up in `TAGS`. If the word is a keyword there, its
// function in standard/ translates the rest: `{{if a}}` becomes `if (a) {`. Any other tag is a value to print, with its
// filters: `{{a | f 1}}` becomes `$$filters.f(a, 1)`. A rule sees one tag at a time, and knows nothing of the blocks
// around it.
import type { Rule, RuleContext, RuleResult } from '../rule.js';
import { STANDARD } from '../scan/syntaxes.js';
import { TAGS } from '../tags.js';
import { outputTag } from './standard/output.js';

/**
 * Matches the start of an argument: text that would be a syntax error after a variable, so that the word before it must
 * be a keyword. `(`, `[`, a sign, a backtick and `in` do not match, since they would continue an expression.
 */
const STARTS_ARGUMENT = /^(?!in(?:stanceof)?(?![\w$]))(?:['"\w$\u0080-\uffff{]|!(?!=))/;

const FIRST_WORD = /^[a-z]+(?![\w$]|[^\s!-~])/;

/** `{{ }}`: a keyword with arguments, or an expression with filters. Frozen: an engine edits its own copy. */
export const standardRule: Readonly<Rule> = Object.freeze({
  test: new RegExp(`{{${STANDARD.body}}}`),

  use(this: RuleContext, _match: string, marker = '', slash = '', written = ''): RuleResult {
    const trimmed = written.trim();
    // After a line break, the slash of a closer is part of the code.
    const isCloser = slash !== '' || (trimmed.startsWith('/') && TAGS.get(trimmed.slice(1))?.body !== undefined);
    const code = isCloser && !slash ? trimmed.slice(1) : trimmed;
    const word = FIRST_WORD.exec(code)?.[0] ?? '';

    const closed = isCloser ? TAGS.get(word) : undefined;
    if (closed?.body && (code === word || closed.applies === 'as-in-1.5.6'))
      return { code: closed.body === 'braces' ? '}' : '})', output: false, block: { name: word, role: 'close' } };
    if (slash && code.startsWith('*'))
      throw new SyntaxError('this comment is not closed: end it with */ and the closing delimiter');

    // A closer of no known block prints the value of its name, as it always has.
    const translated = isCloser ? undefined : keywordTag(word, code.slice(word.length).trimStart(), this);
    const result = translated ?? outputTag(code, marker !== '');
    if (marker === '') return result;
    const { modern, output } = { modern: undefined, output: false, ...result };
    return marker === '#' || modern !== undefined
      ? { ...result, modern: `${output === 'raw' ? '@' : ''}${modern ?? code}` }
      : result;
  },
});

/** Undefined where the word is no keyword, or is the name of data here. */
function keywordTag(word: string, rest: string, context: RuleContext): RuleResult | undefined {
  const tag = TAGS.get(word);
  if (!tag || (tag.applies === 'alone' && rest !== '')) return undefined;
  if (tag.applies === 'with-argument' && !STARTS_ARGUMENT.test(rest)) return undefined;
  const result = tag.translate(rest, context);
  if (result && tag.body) result.block = { name: word, role: 'open' };
  return result;
}
