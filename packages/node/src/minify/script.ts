// Removes white space and comments from a script, and nothing else.
import { GuardedParser } from '@onca/parser';
import type { Comment, Options, Token } from 'acorn';

const WORD = /[\w$\\#\u0080-\uffff]/;
/** Two characters that would run together into another token, a comment or the end of the element. */
const JOINS = new Set(['++', '--', '//', '/*', '<!', '</', '->']);
const NOTICE = /^!|@license|@preserve/;

/** Minifies a script. If the result would not have the same syntax tree, gives the script back unchanged. */
export function minifyScript(code: string, sourceType: 'script' | 'module'): string {
  try {
    const tokens: Token[] = [];
    const comments: Comment[] = [];
    const statementEnds = new Set<number>();
    const tree = treeOf(code, {
      sourceType,
      onToken: tokens,
      onComment: comments,
      onInsertedSemicolon: (end) => statementEnds.add(end),
    });

    if (comments.some((comment) => isWholeBody(comment, code))) return code;
    const notices = comments.filter(({ type, value }) => type === 'Block' && NOTICE.test(value));
    const parts = notices.map(({ start, end }) => code.slice(start, end));
    let before: Token | undefined;
    for (const token of tokens.slice(0, -1)) {
      if (before && before.end < token.start) parts.push(gapBetween(before, token, code, statementEnds));
      parts.push(code.slice(token.start, token.end));
      before = token;
    }
    const result = parts.join('');
    const isSame = treeOf(result, { sourceType }) === tree;
    const movesEnd = /<\/script/i.test(result) || (result.includes('<!--') && /<script/i.test(result));
    return isSame && !movesEnd ? result : code;
  } catch {
    return code;
  }
}

/** Before template literals, people kept a text of several lines in a function's only comment, and read it by `toString`. */
function isWholeBody({ type, start, end }: Comment, code: string): boolean {
  if (type !== 'Block' || !/\bfunction\s*\(\s*\)\s*\{\s*$/.test(code.slice(Math.max(0, start - 80), start)))
    return false;
  return /^\s*\}/.test(code.slice(end, end + 80)) && /[<\n]/.test(code.slice(start, end));
}

function gapBetween(before: Token, after: Token, code: string, statementEnds: ReadonlySet<number>): string {
  const [last, first] = [code[before.end - 1]!, code[after.start]!];
  if (statementEnds.has(before.end) && first !== '}') return '\n';
  const { label } = before.type;
  const joinsWord = (WORD.test(last) || label === 'regexp' || label === 'num') && WORD.test(first);
  return joinsWord || (label === 'num' && first === '.') || JOINS.has(last + first) ? ' ' : '';
}

/** The tree as text, without its positions. */
function treeOf(code: string, options: Partial<Options>): string {
  return JSON.stringify(GuardedParser.parse(code, { ...options, ecmaVersion: 'latest' }), (key, value: unknown) =>
    key === 'start' || key === 'end' ? undefined : typeof value === 'bigint' ? String(value) : value,
  );
}
