import { LexedCode } from './code.js';
import type { KeywordTag } from './tag.js';

/** `{{defer name data}}`. Its body is the placeholder. */
export const deferTag: KeywordTag = (rest) => ({ code: `$$defer(${LexedCode.of(rest).toArguments()}, function () {` });

/** `{{catch}}`, which ends that body and starts the one for an error. */
export const catchTag: KeywordTag = () => ({
  code: '}, $$catch, function () {',
  block: { name: 'catch', role: 'else' },
});
