import type { RuleContext } from '../../rule.js';
import { LexedCode } from './code.js';
import { applyFilters, registeredPipes, type Pipeline } from './filters.js';
import type { KeywordTag } from './tag.js';

/** `{{if condition}}` */
export const ifTag: KeywordTag = (rest, context) => {
  const { code, modern } = condition(rest, context);
  return { code: `if (${code}) {`, modern: modern && `if ${modern}` };
};

/** `{{else}}` and `{{else if condition}}`. Any other words after `else` have always been ignored. */
export const elseTag: KeywordTag = (rest, context) => {
  if (!/^if(?![\w$])/.test(rest)) return { code: '} else {', block: { name: 'else', role: 'else' } };
  const { code, modern } = condition(rest.slice(2).trimStart(), context);
  return {
    code: `} else if (${code}) {`,
    block: { name: 'else if', role: 'else' },
    modern: modern && `else if ${modern}`,
  };
};

function condition(written: string, context: RuleContext): Pipeline {
  if (written === '') throw new SyntaxError('if needs a condition');
  if (!/\||\/\//.test(written)) return { code: written, modern: undefined };
  const code = LexedCode.of(written);
  return applyFilters(code, registeredPipes(code, context));
}
