import { LexedCode } from './code.js';
import { filteredArguments, filterPipes } from './filters.js';
import type { KeywordTag } from './tag.js';

/** `{{attrs a b | filter}}`. It escapes each value by itself, so the whole is raw output. */
export const attrsTag: KeywordTag = (rest) => {
  const code = LexedCode.of(rest);
  return { code: `$$attrs(${filteredArguments(code, filterPipes(code))})`, output: 'raw' };
};
