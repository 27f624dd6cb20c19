export { lex, type Lexeme } from './lex.js';
export { parse } from './parse.js';
export type { ParseOptions, Rule, RuleContext, RuleResult } from './rule.js';
export { nativeRule } from './rules/native.js';
export { standardRule } from './rules/standard.js';
export { SourceError } from './source-error.js';
export { checkStack, GuardedParser } from './stack-guard.js';
export type { Tag, Text, Token } from './tokens.js';
