// The built-in rules are regular expressions, because programs edit them to change the delimiters.
// Run as such they take cubic time and cannot see strings, so their shape is recognised and scanned by hand.
import type { Delimiters } from '../rule.js';

export interface Syntax {
  name: 'native' | 'standard';
  /** The rule's `test` between the delimiters. */
  body: string;
  /** The two groups that follow the opening delimiter, and the blanks before the code. Sticky. */
  head: RegExp;
}

export const NATIVE: Syntax = {
  name: 'native',
  body: String.raw`(#?)((?:==|=#|[=-])?)[ \t]*([\w\W]*?)[ \t]*(-?)`,
  head: /(#?)((?:==|=#|[=-])?)[ \t]*/y,
};

export const STANDARD: Syntax = {
  name: 'standard',
  body: String.raw`([@#]?)[ \t]*(\/?)([\w\W]*?)[ \t]*`,
  head: /([@#]?)[ \t]*(\/?)/y,
};

const LITERAL_PATTERN = /^(?:[^\\^$.*+?()[|]|\\[^\w])+$/;

/** The syntax and delimiters of a `test` that is a built-in one with literal delimiters. */
export function recognize({ source, flags }: RegExp): { syntax: Syntax; delimiters: Delimiters } | undefined {
  if (flags.includes('i')) return undefined;
  for (const syntax of [NATIVE, STANDARD]) {
    const index = source.indexOf(syntax.body);
    if (index < 0) continue;
    const open = literalOf(source.slice(0, index));
    const close = literalOf(source.slice(index + syntax.body.length));
    if (open && close) return { syntax, delimiters: { open, close } };
  }
  return undefined;
}

function literalOf(pattern: string): string | undefined {
  if (!LITERAL_PATTERN.test(pattern) || /\{\d/.test(pattern)) return undefined;
  return pattern.includes('\\') ? pattern.replace(/\\(.)/g, '$1') : pattern;
}
