// What Onca's other packages use of this one, under an exact version. It is not public, and may change in any release.
export * from './index.js';
export { CLOSING_BRACKETS } from './lex.js';
export { TAGS, type TagDefinition } from './tags.js';
export { recognize, STANDARD } from './scan/syntaxes.js';
