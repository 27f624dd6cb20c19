import type { RuleResult } from '../../rule.js';
import { LexedCode } from './code.js';
import { applyFilters, filterPipes } from './filters.js';

/** `{{value | filter argument}}` and `{{@value}}` */
export function outputTag(written: string, isRaw: boolean): RuleResult {
  const output = isRaw ? 'raw' : 'escape';
  if (!written.includes('|')) return { code: written, output };
  const whole = LexedCode.of(written);
  const code = whole.lexemes.at(-1)?.text === ';' ? whole.slice(0, -1) : whole;
  return { ...applyFilters(code, filterPipes(code)), output };
}
