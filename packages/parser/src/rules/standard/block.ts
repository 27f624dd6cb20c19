import { LexedCode } from './code.js';
import { filteredArguments, registeredPipes } from './filters.js';
import { continuesExpression, type KeywordTag } from './tag.js';

/** `{{block 'name'}}` and `{{block 'name' with item, index}}` */
export const blockTag: KeywordTag = (rest, context) => {
  if (rest === '' || rest.startsWith('[') || continuesExpression(rest)) return undefined;
  if (/^(?:'[\w-]*'|"[\w-]*")$/.test(rest)) return { code: `block(${rest}, function () {` };
  const [name, values] = LexedCode.of(rest).splitAtWord('with');
  if (values?.text === '') throw new SyntaxError("with needs the values for the slot, as in {{block 'row' with item}}");
  const list = values ? `[${filteredArguments(values, registeredPipes(values, context))}], ` : '';
  return { code: `block(${name.toArguments()}, ${list}function () {` };
};
