import { Code } from './code.js';
import { continuesExpression, type KeywordTag } from './tag.js';

/** `{{block 'name'}}` */
export const blockTag: KeywordTag = (rest) => {
  if (rest === '' || rest.startsWith('[') || continuesExpression(rest)) return undefined;
  const name = /^(?:'[\w-]*'|"[\w-]*")$/.test(rest) ? rest : Code.of(rest).toArguments();
  return { code: `block(${name}, function () {` };
};
