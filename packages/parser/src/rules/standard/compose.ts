// Components, stacks and loop control. These words were variables first, and still are wherever that was valid.
import { Code } from './code.js';
import type { KeywordTag } from './tag.js';

/** After a variable this could only be an error. `(`, `[`, a sign, a backtick and `in` would go on with the expression. */
const STARTS_ARGUMENT = /^(?!in(?:stanceof)?(?![\w$]))['"\w$\u0080-\uffff]/;

/** `{{component name data}}` */
export const componentTag: KeywordTag = (rest) => {
  if (!STARTS_ARGUMENT.test(rest)) return undefined;
  return {
    code: `$$component(${Code.of(rest).toArguments()}, function () {`,
    block: { name: 'component', role: 'open' },
  };
};

/** `{{slot 'name'}}` */
export const slotTag: KeywordTag = (rest) => {
  if (!STARTS_ARGUMENT.test(rest)) return undefined;
  return { code: `$$slot(${Code.of(rest).toArguments()}, function () {`, block: { name: 'slot', role: 'open' } };
};

/** `{{push 'name'}}` and `{{push 'name' once}}` */
export const pushTag: KeywordTag = (rest) => {
  if (!STARTS_ARGUMENT.test(rest)) return undefined;
  const [name, ...words] = Code.of(rest)
    .splitArguments()
    .map(({ text }) => text);
  if (words.length > 0 && words.join() !== 'once')
    throw new SyntaxError("push takes a stack's name, and then at most the word once");
  return { code: `$$push(${name!}, ${words.length > 0}, function () {`, block: { name: 'push', role: 'open' } };
};

/** `{{stack 'name'}}` */
export const stackTag: KeywordTag = (rest) =>
  STARTS_ARGUMENT.test(rest) ? { code: `$$stack(${Code.of(rest).toArguments()})` } : undefined;

/** `{{super}}`, `{{break}}` and `{{continue}}`, which JavaScript reserves. */
export function bareTag(code: string): KeywordTag {
  return (rest) => (rest === '' ? { code } : undefined);
}
