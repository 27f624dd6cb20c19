import { Code } from './code.js';
import type { KeywordTag } from './tag.js';

/** `{{attrs a b}}`. It escapes each value by itself, so the whole is raw output. */
export const attrsTag: KeywordTag = (rest) => ({ code: `$$attrs(${Code.of(rest).toArguments()})`, output: 'raw' });
