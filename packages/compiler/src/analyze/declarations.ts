// What a template says of its data, in its comments: `@import`, `@param` and `@data`. docs/types.md has the rules.
import type { Tag } from '@onca/parser';

/** Some text of a comment, with its offset in the template. */
export interface CommentText {
  text: string;
  offset: number;
}

export interface Declarations {
  /** What follows each `@import`, up to the end of its specifier. */
  imports: CommentText[];
  /** The type of each `@data`. */
  wholes: CommentText[];
  params: { name: CommentText; type: CommentText; isOptional: boolean; description: string }[];
  problems: (CommentText & { message: string })[];
}

const COMMENT_START = /^[^\w\s/]+?(?:\s*(\/\*)|#)/;
const KEYWORD = /(?<![^\s*])@(import|param|data)(?![\w-])/g;
const IMPORT = /^\s+(?:type\s+)?([^'"@;]+?\bfrom\s*(['"])[^'"\r\n]*\2)/d;
const NAME = /^\s*(\[\s*)?([\p{ID_Start}$_][\p{ID_Continue}$]*)([.[]?)/du;

export function declarationsOf(tags: readonly Tag[]): Declarations {
  const declarations: Declarations = { imports: [], wholes: [], params: [], problems: [] };
  for (const tag of tags) {
    const comment = tag.code === '' && tag.source.includes('@') ? textOf(tag) : '';
    const keywords = [...comment.matchAll(KEYWORD)];
    keywords.forEach(({ 0: keyword, index }, count) => {
      const start = index + keyword.length;
      const rest = { text: comment.slice(start, keywords.at(count + 1)?.index), offset: tag.start + start };
      const message = keyword === '@import' ? addImport(rest, declarations) : addType(keyword, rest, declarations);
      if (message !== undefined) declarations.problems.push({ text: keyword, offset: tag.start + index, message });
    });
  }
  return declarations;
}

export function declaresData({ wholes, params }: Declarations): boolean {
  return wholes.length + params.length > 0;
}

/** The data's type as TypeScript, in pieces to be joined. The pieces that come from the template keep their offsets. */
export function dataTypeOf({ wholes, params }: Declarations): (string | CommentText)[] {
  const members = params.flatMap(({ name, type, isOptional, description }) => [
    description ? `  /** ${description.replaceAll('*/', '* /')} */\n  ` : '  ',
    name,
    isOptional ? '?: ' : ': ',
    type,
    isOptional ? ' | undefined;\n' : ';\n',
  ]);
  const parts = [...wholes.map((type) => ['(', type, ')']), ...(params.length > 0 ? [['{\n', ...members, '}']] : [])];
  return parts.flatMap((part, index) => (index === 0 ? part : [' & ', ...part]));
}

/**
 * The text of a comment tag. Its opening delimiter and the stars that start its lines become spaces, so that an index
 * in the text is also an index in the tag.
 */
function textOf({ source, delimiters }: Tag): string {
  const opener = COMMENT_START.exec(source);
  if (!opener) return '';
  const end = opener[1] ? source.lastIndexOf('*/') : source.length - (delimiters?.close.length ?? 2);
  const text = source.slice(opener[0].length, end).replace(/^[ \t]*\*(?!\S)/gm, (star) => ' '.repeat(star.length));
  return ' '.repeat(opener[0].length) + text.replace(/\s[-_]$/, '');
}

function addImport({ text, offset }: CommentText, { imports }: Declarations): string | undefined {
  const found = IMPORT.exec(text);
  if (!found) return "@import needs names and a module, as in @import { Order } from './model'";
  imports.push({ text: found[1]!, offset: offset + found.indices![1]![0] });
  return undefined;
}

function addType(keyword: string, { text, offset }: CommentText, { wholes, params }: Declarations): string | undefined {
  const example = keyword === '@data' ? '@data {PageData}' : '@param {string} title';
  const start = /^\s*\{/.exec(text)?.[0].length;
  const end = start === undefined ? undefined : closingBrace(text, start);
  if (end === undefined || text.slice(start, end).trim() === '')
    return `${keyword} needs a type in braces, as in ${example}`;
  // JSDoc also marks an optional parameter with `=` after its type.
  const type = { text: text.slice(start, end).replace(/=\s*$/, ''), offset: offset + start! };
  if (keyword === '@data') return void wholes.push(type);

  const rest = text.slice(end + 1);
  const found = NAME.exec(rest);
  if (!found) return `@param needs a name after its type, as in ${example}`;
  const [whole, bracket, name = '', member] = found;
  if (member)
    return `@param declares a whole field. Write the members of '${name}' in its type, as in {{ id: number }} ${name}`;
  if (params.some((param) => param.name.text === name)) return `'${name}' is declared twice`;
  const description = rest.slice(bracket ? rest.indexOf(']') + 1 : whole.length).split(/\s@\w/)[0]!;
  params.push({
    name: { text: name, offset: offset + end + 1 + found.indices![2]![0] },
    type: type.text.includes('=>') ? { text: `(${type.text})`, offset: type.offset - 1 } : type,
    isOptional: bracket !== undefined || type.text.length < end - start!,
    description: description.replace(/^\s*-?\s*/, '').trimEnd(),
  });
  return undefined;
}

function closingBrace(text: string, start: number): number | undefined {
  let depth = 1;
  for (const { 0: token, index } of text.slice(start).matchAll(/[{}]|'[^'\n]*'|"[^"\n]*"/g)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth === 0) return start + index;
  }
  return undefined;
}
