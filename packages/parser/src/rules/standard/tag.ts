import type { RuleContext, RuleResult } from '../../rule.js';

/** Translates what follows a keyword. Gives `undefined` where the word is a variable, as in `{{set.size}}`. */
export type KeywordTag = (rest: string, context: RuleContext) => RuleResult | undefined;

/** Whether the text after a word goes on with an expression, and so cannot be the word's arguments. */
export function continuesExpression(rest: string): boolean {
  return /^(?:\.(?![.\d])|[?*%<>=&|^,]|!=|[-+/]\s|in(?:stanceof)?\s)/.test(rest);
}
