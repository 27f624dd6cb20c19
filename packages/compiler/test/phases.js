// Takes a template's source up to each phase, with the built-in syntaxes.
import { analyze } from '@onca/compiler';
import { nativeRule, parse, standardRule } from '@onca/parser';
import { expect } from 'vitest';

export function tokensOf(source) {
  return parse(source, { rules: [nativeRule, standardRule], imports: {}, trimBlocks: false });
}

/** The only import is `money`. */
export function analysisOf(source, options) {
  const importNames = new Set(['money']);
  return analyze(tokensOf(source), { escape: true, strict: false, ignore: [], importNames, ...options });
}

/** In a table, `§` marks a place in a template. This gives the template without the mark, and the mark's offset. */
export function unmark(marked) {
  return { source: marked.replace('§', ''), offset: marked.indexOf('§') };
}

/** Matches the `SourceError` that a phase throws. */
export function errorAt(offset, code, message) {
  return expect.objectContaining({ code, offset, message: expect.stringContaining(message) });
}
