// Follows a script far enough to tell whether a text ends in code, a string, a comment, a regular expression or a
// template literal. acorn reads the tokens. A tokenizer needs one thing from a parser: whether a slash divides or
// starts a regular expression. A script with the template's branches in it has no single syntax tree, so this file
// decides that from the last token. Where only a parser could tell, both readings are followed, and a tag must stand in
// the same place in each.
import { Parser, tokenizer, tokTypes, type Token, type TokenType } from 'acorn';

/** One way to read the script so far. */
export interface Reading {
  place: 'code' | 'string' | 'comment' | 'regular expression' | 'template literal';
  /**
   * The open brackets, a character for each: `(` and `{` are themselves, `s` is the parenthesis of a statement such as
   * `if`, a backtick is a template literal, and `$` is a `${`. An `H` before a backtick says that the literal has held
   * an HTML tag.
   */
  open: string;
  /**
   * The kind of the last whole token. A `head` is a keyword such as `if`, which a statement's parenthesis follows. A
   * `declarer` is a keyword such as `var`, which a name follows.
   */
  last: 'operand' | 'operator' | 'arrow' | 'dot' | 'head' | 'declarer' | 'unsure';
  startsLine: boolean;
  /** An unfinished token that the next text may continue, or as much of the token's start as matters. */
  rest: string;
}

/** acorn's tokenizer, with the members that its plugins rely on. */
interface ScriptTokenizer {
  getToken(): Token;
  updateContext(): void;
  context: unknown[];
  exprAllowed: boolean;
  start: number;
}

const { tokContexts } = (Parser as unknown as { acorn: { tokContexts: Record<'q_tmpl' | 'b_stat', unknown> } }).acorn;

export const SCRIPT_START: readonly Reading[] = [
  { place: 'code', open: '', last: 'operator', startsLine: true, rest: '' },
];

/**
 * Matches an HTML tag in a script's string, even if the tag is unfinished. A reading whose string has had such a tag
 * keeps `MARKUP` in its `rest`.
 */
export const HTML_TAG = /<\\?\/?[a-z][a-z\d-]*(?:\s*\/?>|\s[^<>]*[>=])/i;
export const MARKUP = '<a>';

const MAX_READINGS = 32;
const MAX_REST = 1000;
const LINE_BREAK = /[\n\r\u2028\u2029]/;

/**
 * The readings after one more text. A reading that is not valid JavaScript is dropped, since such a script would not
 * run. If the readings grow too many or too long to follow, none is returned, and a later tag in the script is refused.
 */
export function readScript(before: readonly Reading[], text: string, isModule: boolean): Reading[] {
  const pending = before.map((reading) => ({ ...reading, rest: reading.rest + text }));
  const readings = new Map<string, Reading>();
  for (const start of pending) {
    const reading = read(start, isModule, pending);
    if (pending.length > MAX_READINGS || (reading && (reading.rest + reading.open).length > MAX_REST)) return [];
    if (reading) readings.set(JSON.stringify(reading), reading);
  }
  return [...readings.values()];
}

/**
 * The readings after a raw tag. In code the tag is taken to print an operand, and in a regular expression some text. In
 * a string, a template literal or a comment it may print text or nothing.
 */
export function afterRawCode(before: readonly Reading[], isModule: boolean): Reading[] {
  const readings = before.flatMap((reading) => {
    if (reading.place === 'code') return readScript([reading], ' 0 ', isModule);
    const withText = readScript([reading], 'a', isModule);
    return reading.place === 'regular expression' ? withText : [reading, ...withText];
  });
  // Equal readings are kept once. Otherwise each raw tag in a row, and each turn of a loop, would double them.
  return [...new Map(readings.map((reading) => [JSON.stringify(reading), reading])).values()];
}

function read(start: Reading, isModule: boolean, forks: Reading[]): Reading | undefined {
  let { open, last, startsLine } = start;
  // A token to put before the text. Otherwise acorn would take every text for the start of a line, where `-->` starts a
  // comment.
  const lead = open.endsWith('`') ? '' : startsLine ? ';\n' : '; ';
  const code = lead + start.rest;
  // The end of the last token or comment, and whether the text ends within a line comment.
  let [end, isInComment] = [lead.length, false];
  const tokens = tokenizer(code, {
    ecmaVersion: 'latest',
    allowHashBang: false,
    sourceType: isModule ? 'module' : 'script',
    onComment(isBlock, _text, from, to) {
      startsLine ||= LINE_BREAK.test(code.slice(end, isBlock ? to : from));
      [end, isInComment] = [to, !isBlock && to === code.length];
    },
  }) as unknown as ScriptTokenizer;
  tokens.updateContext = () => undefined;
  if (lead) tokens.getToken();
  const stop = (place: Reading['place'], rest: string): Reading => ({ place, open, last, startsLine, rest });

  for (;;) {
    const isInTemplate = open.endsWith('`');
    tokens.context = [isInTemplate ? tokContexts.q_tmpl : tokContexts.b_stat];
    // A slash after a declarer may divide, since `let` can also be the name of a variable.
    const isUnsure = last === 'unsure' || last === 'declarer';
    tokens.exprAllowed = last !== 'operand' && !isUnsure;
    let token: Token | undefined;
    let isUnclosedComment = false;
    try {
      token = tokens.getToken();
    } catch (error) {
      isUnclosedComment = (error as Error).message.startsWith('Unterminated comment');
    }
    const from = isUnclosedComment ? code.indexOf('/*', end) : tokens.start;
    const tail = code.slice(from);
    startsLine ||= !isInTemplate && LINE_BREAK.test(code.slice(end, from));
    const isLastPart = !token || token.type === tokTypes.eof;
    if (isInTemplate && !open.endsWith('H`') && HTML_TAG.test(isLastPart ? tail : code.slice(from, token!.end)))
      open = `${open.slice(0, -1)}H\``;
    if (isInTemplate && isLastPart)
      return stop('template literal', /[\\$]$/.exec(tail.replace(/\\[^]/g, ' '))?.[0] ?? '');
    if (isUnclosedComment)
      return stop('comment', `/*${LINE_BREAK.test(tail) ? '\n' : ' '}${tail.slice(2).endsWith('*') ? '*' : ''}`);
    if (!token) return unfinished(tail, stop);

    const { type } = token;
    if (type === tokTypes.eof) return isInComment ? stop('comment', '//') : stop('code', '');
    // The slash may also start a regular expression. That holds even after an operand, if a line break lies between: a
    // declaration such as `let a` ends there with no semicolon.
    if (!isInTemplate && tail.startsWith('/') && (isUnsure || (last === 'operand' && startsLine)))
      forks.push({ place: 'code', open, last: 'operator', startsLine, rest: tail });
    const text = code.slice(from, token.end);
    const mayGoOn = token.end === code.length && !isInTemplate && !/['"`()[\]{};,]$/.test(text);
    if (mayGoOn || tail === '<!' || tail === '<!-') return stop('code', tail);
    [open, last] = after(type, text, open, last, startsLine);
    [end, startsLine] = [token.end, false];
  }
}

/**
 * The reading for a token that acorn refuses, if it is a string or a regular expression that the end of the text has
 * cut off. Undefined for any other token, which is not JavaScript.
 */
function unfinished(tail: string, stop: (place: Reading['place'], rest: string) => Reading): Reading | undefined {
  if (/^[/#\\]/.test(tail) || /^\d/.test(tail))
    return LINE_BREAK.test(tail) ? undefined : stop('regular expression', tail);
  const plain = tail.replace(/\\(?:\r\n|[^xu0-7]|x\w\w|u\w{4}|u\{\w+\})/g, ' ');
  if (!/^['"][^\n\r]*$/.test(plain)) return undefined;
  return stop(
    'string',
    tail.charAt(0) +
      (HTML_TAG.test(tail) ? MARKUP : '') +
      (/\\(?:[0-7]{1,2}|x\w?|u\w{0,3}|u\{\w*)?$/.exec(plain)?.[0] ?? ''),
  );
}

/** The open brackets and the kind of the last token, after one more token. */
function after(
  type: TokenType,
  text: string,
  open: string,
  last: Reading['last'],
  startsLine: boolean,
): [string, Reading['last']] {
  const [inner, outer] = [open.slice(-1), open.slice(0, -1)];
  if (type === tokTypes.backQuote)
    return inner === '`' ? [outer.replace(/H$/, ''), 'operand'] : [`${open}\``, 'operator'];
  if (inner === '`') return [type === tokTypes.dollarBraceL ? `${open}$` : open, 'operator'];
  if (type.keyword !== undefined || type === tokTypes.name) {
    if (last === 'dot') return [open, 'operand'];
    if (/^(?:if|for|while|with)$/.test(text) || (text === 'await' && last === 'head')) return [open, 'head'];
    if (/^(?:await|yield|of)$/.test(text)) return [open, 'unsure'];
    if (/^(?:var|let|const|function|class)$/.test(text)) return [open, 'declarer'];
    return [open, type === tokTypes.name || /^(?:this|super|null|true|false)$/.test(text) ? 'operand' : 'operator'];
  }
  if (text === '(') return [open + (last === 'head' ? 's' : '('), 'operator'];
  if (text === ')') return /[s(]/.test(inner) ? [outer, inner === 's' ? 'operator' : 'operand'] : [open, 'unsure'];
  // Braces only matter for finding the end of a `${`.
  if (text === '{') return [open.includes('$') ? `${open}{` : open, 'operator'];
  if (text === '}') return [/[{$]/.test(inner) ? outer : open, 'unsure'];
  if (type === tokTypes.incDec) return [open, !startsLine && /operand|declarer|unsure/.test(last) ? last : 'operator'];
  if (text === '.' || text === '?.') return [open, 'dot'];
  if (text === '=>') return [open, 'arrow'];
  return [open, type === tokTypes.regexp || /^[\]'"#\d]|^\.\d/.test(text) ? 'operand' : 'operator'];
}
