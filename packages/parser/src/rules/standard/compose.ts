// Components and stacks.
import { LexedCode } from './code.js';
import type { KeywordTag } from './tag.js';

/** `{{component name data}}` */
export const componentTag: KeywordTag = (rest) => ({
  code: `$$component(${LexedCode.of(rest).toArguments()}, function () {`,
});

/** `{{slot 'name'}}` and `{{slot 'name' as item, index}}` */
export const slotTag: KeywordTag = (rest) => {
  const [name, parameters] = LexedCode.of(rest).splitAtWord('as');
  if (parameters?.text === '') throw new SyntaxError("as needs a name for each value, as in {{slot 'row' as item}}");
  return { code: `$$slot(${name.toArguments()}, function (${parameters?.toArguments() ?? ''}) {` };
};

/** `{{push 'name'}}`, and after the name `first`, and `once` or `once 'key'`. The key is put in an array. */
export const pushTag: KeywordTag = (rest) => {
  const [name, ...words] = LexedCode.of(rest)
    .splitArguments()
    .map(({ text }) => text);
  const isFirst = words[0] === 'first' || words.at(-1) === 'first';
  const [once, key, ...others] = isFirst ? words.toSpliced(words[0] === 'first' ? 0 : -1, 1) : words;
  if ((once !== undefined && once !== 'once') || others.length > 0)
    throw new SyntaxError(
      "push takes a stack's name, and then at most the words first and once, with a key after once",
    );
  return { code: `$$push(${name!}, ${key === undefined ? once !== undefined : `[${key}]`}, ${isFirst}, function () {` };
};

/** `{{stack 'name'}}` */
export const stackTag: KeywordTag = (rest) => ({ code: `$$stack(${LexedCode.of(rest).toArguments()})` });
