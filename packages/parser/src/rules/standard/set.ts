import { LexedCode } from './code.js';
import { applyFilters, registeredPipes } from './filters.js';
import type { KeywordTag } from './tag.js';

/** `{{set name = value | filter}}`, and whatever else may follow `var`. */
export const setTag: KeywordTag = (rest, context) => {
  if (!/^[a-zA-Z$_[{\u0080-\uffff]/.test(rest) || (/^[[{]/.test(rest) && !rest.includes('='))) return undefined;
  if (!rest.includes('|')) return { code: `var ${rest}` };

  const whole = LexedCode.of(rest);
  const code = whole.lexemes.at(-1)?.text === ';' ? whole.slice(0, -1) : whole;
  const firstPipe = registeredPipes(code, context).at(0);
  if (firstPipe === undefined) return { code: `var ${rest}` };

  // The filters belong to the last variable that is declared before them.
  const declarator = code.indexesOf(',').findLast((index) => index < firstPipe) ?? 0;
  const valueStart = (code.indexesOf('=').find((index) => index > declarator) ?? -1) + 1;
  const target = code.slice(0, valueStart).text;
  const value = code.slice(valueStart);
  const { code: filtered, modern } = applyFilters(value, registeredPipes(value, context));
  return { code: `var ${target} ${filtered}`, modern: modern && `set ${target} ${modern}` };
};
