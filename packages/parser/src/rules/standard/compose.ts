// Components and stacks.
import { Code } from './code.js';
import type { KeywordTag } from './tag.js';

/** `{{component name data}}` */
export const componentTag: KeywordTag = (rest) => ({
  code: `$$component(${Code.of(rest).toArguments()}, function () {`,
});

/** `{{slot 'name'}}` */
export const slotTag: KeywordTag = (rest) => ({ code: `$$slot(${Code.of(rest).toArguments()}, function () {` });

/** `{{push 'name'}}` and `{{push 'name' once}}` */
export const pushTag: KeywordTag = (rest) => {
  const [name, ...words] = Code.of(rest)
    .splitArguments()
    .map(({ text }) => text);
  if (words.length > 0 && words.join() !== 'once')
    throw new SyntaxError("push takes a stack's name, and then at most the word once");
  return { code: `$$push(${name!}, ${words.length > 0}, function () {` };
};

/** `{{stack 'name'}}` */
export const stackTag: KeywordTag = (rest) => ({ code: `$$stack(${Code.of(rest).toArguments()})` });
