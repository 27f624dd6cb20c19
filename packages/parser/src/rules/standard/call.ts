import { LexedCode } from './code.js';
import { continuesExpression, type KeywordTag } from './tag.js';

/** `{{include name data}}`, `{{extend name}}`, `{{print a b}}` and its old spelling `{{echo a b}}` */
export function callTag(keyword: 'include' | 'extend' | 'print' | 'echo'): KeywordTag {
  return (rest) => {
    if (continuesExpression(rest)) return undefined;
    const code = LexedCode.of(rest);
    if (rest.startsWith('(')) {
      // With parentheses it is an expression whose value is escaped, except that a lone include is HTML.
      const isLoneCall = code.lexemes.filter(({ depth, text }) => depth === 0 && text !== ';').length === 2;
      return isLoneCall && (keyword === 'include' || keyword === 'extend') ? { code: keyword + rest } : undefined;
    }
    const args = code.toArguments();
    return keyword === 'echo' ? { code: `print(${args})`, modern: `print ${rest}` } : { code: `${keyword}(${args})` };
  };
}
