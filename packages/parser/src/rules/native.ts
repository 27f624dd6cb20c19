import type { Rule, RuleResult } from '../rule.js';
import { NATIVE } from '../scan/syntaxes.js';

/** `<% %>`: JavaScript as it is written. Frozen: an engine edits its own copy. */
export const nativeRule: Readonly<Rule> = Object.freeze({
  test: new RegExp(`<%${NATIVE.body}%>`),

  use(match: string, comment = '', marker = '', written = '', dash = ''): RuleResult {
    // `_` is also a name, as in `<%_.each(` and `<% _ = lodash %>`. A marker touches its delimiter and no code.
    const spaceBefore =
      !comment && !marker && /^_(?:\s|$)/.test(written) && !/\s/.test(match.charAt(match.indexOf('_') - 1));
    const rest = spaceBefore ? written.slice(1) : written;
    const spaceAfter = !dash && /\s_$/.test(rest) && !/\s/.test(match.charAt(match.lastIndexOf('_') + 1));
    const code = spaceAfter ? rest.slice(0, -1) : rest;
    const lineAfter = spaceAfter || dash !== '';
    const trim = spaceBefore || lineAfter ? { spaceBefore, spaceAfter, lineAfter } : undefined;

    if (comment) return { code: '', output: false, trim };
    if (marker === '==' || marker === '=#') return { code, output: 'raw', trim, modern: `- ${code} ` };
    return { code, output: marker === '=' ? 'escape' : marker === '-' ? 'raw' : false, trim };
  },
});
