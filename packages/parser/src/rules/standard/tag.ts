import type { RuleContext, RuleResult } from '../../rule.js';
// Each tag of the standard syntax has a `KeywordTag` in this folder, which translates the text after the keyword into
// JavaScript. A tag with a body leaves a brace open for its closer: `{{each list item}}` becomes
// `$each(list, function (item, $index) {`. `TAGS`, in tags.ts, lists them by keyword. code.ts splits a tag's text into
// arguments, and filters.ts turns its pipes into calls.

/** Translates what follows a keyword. Gives `undefined` where the word is a variable, as in `{{set.size}}`. */
export type KeywordTag = (rest: string, context: RuleContext) => RuleResult | undefined;

/** Whether the text after a word goes on with an expression, and so cannot be the word's arguments. */
export function continuesExpression(rest: string): boolean {
  return /^(?:\.(?![.\d])|[?*%<>=&|^,]|!=|[-+/]\s|in(?:stanceof)?\s)/.test(rest);
}
