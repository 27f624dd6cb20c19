// A scanner finds where the tags of one rule start and end, and leaves their meaning to the rule. A custom rule is
// scanned by running its regular expression. A built-in rule, with any delimiters, is recognised by syntaxes.ts and
// gets a `DelimitedScanner`, which takes linear time and reads past a closer within a string, as in `{{'}}'}}`. Before
// any rule is scanned, verbatim.ts cuts out comments and `{{raw}}` blocks.
import type { Delimiters } from '../rule.js';
import { DelimitedScanner } from './delimited-scanner.js';
import { recognize, type Syntax } from './syntaxes.js';

export interface Match {
  start: number;
  end: number;
  text: string;
  groups: string[];
}

/** The first tag that starts at or after `from`, and before `before`. Neither may decrease from call to call. */
export type Find = (from: number, before?: number) => Match | undefined;

/** Finds the tags of one rule in one template. */
export interface Scanner {
  readonly syntax: Syntax | undefined;
  readonly delimiters: Delimiters | undefined;
  within(text: string): Find;
  /** Turns the escaped forms of the delimiters, in text, into the delimiters. */
  unescape(text: string): string;
}

export function createScanner(test: RegExp, sourceLength: number): Scanner {
  const known = recognize(test);
  return known ? new DelimitedScanner(known.syntax, known.delimiters, sourceLength) : patternScanner(test);
}

function patternScanner(test: RegExp): Scanner {
  const pattern = new RegExp(test.source, `${test.flags.replace(/[gy]/g, '')}g`);

  const search = (text: string, from: number): Match | undefined => {
    pattern.lastIndex = from;
    for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
      const [whole, ...groups] = found;
      if (whole !== '') return { start: found.index, end: pattern.lastIndex, text: whole, groups };
      // An empty match is no tag. Two steps over a surrogate pair, or a unicode pattern would back up.
      pattern.lastIndex += (text.codePointAt(pattern.lastIndex) ?? 0) > 0xffff ? 2 : 1;
    }
    return undefined;
  };

  return {
    syntax: undefined,
    delimiters: undefined,
    unescape: (text) => text,
    within(text) {
      let next = search(text, 0);
      return (from, before = Infinity) => {
        if (next && next.start < from) next = search(text, from);
        return next && next.start < before ? next : undefined;
      };
    },
  };
}
