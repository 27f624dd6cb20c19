import { GuardedParser, lex, SourceError, type Tag } from '@onca/parser';
import type { Options, Program } from 'acorn';
import type { Draft } from './draft.js';
import { explainNesting } from './nesting.js';
import { spanAt } from './offsets.js';

/** Deep enough for any template that a person wrote, and shallow enough for every recursive pass and for V8. */
const MAX_NESTING = 200;

// The draft is parsed as a module, because a module is strict and scopes its top-level functions as a block does. The
// generated code does both too.
const OPTIONS: Options = {
  ecmaVersion: 'latest',
  sourceType: 'module',
  allowReturnOutsideFunction: true,
  // So that an `import` or an `export` at any depth gets the error `NO_MODULE`, and not acorn's.
  allowImportExportEverywhere: true,
  allowHashBang: false,
  preserveParens: true,
};

export const NO_MODULE = 'a template cannot import or export: register what it needs in imports';

export const UNFINISHED = 'Unexpected end of the code in this tag';

const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do enum export extends finally for function
  implements import in instanceof interface let new package private protected public return static super switch throw
  try typeof var void while with yield`.split(/\s+/),
);

/** acorn's parser, with the members that its plugins rely on. */
type ParserClass = new (
  options: Options,
  input: string,
) => {
  start: number;
  parse(): Program;
  parseBlock(...args: unknown[]): unknown;
  raise(offset: number, message: string): never;
};

/**
 * A node with no prototype. acorn reads fields of a new node that it has not set yet, such as `body`, and must not get
 * them from a polluted Object.prototype.
 */
class BareNode {
  type = '';
  end = 0;

  constructor(public start: number) {}

  static {
    Object.setPrototypeOf(this.prototype, null);
  }
}

class DraftParser extends (GuardedParser as unknown as ParserClass) {
  depth = 0;

  /**
   * Allows `await` everywhere, since the body of `each` is a plain function in the draft and yet may await.
   * `checkSyntax` refuses an `await` in a plain function that the template wrote itself.
   */
  get canAwait(): boolean {
    return true;
  }

  startNode(): BareNode {
    return new BareNode(this.start);
  }

  startNodeAt(start: number): BareNode {
    return new BareNode(start);
  }

  parseImport(): never {
    return this.raise(this.start, NO_MODULE);
  }

  parseExport(): never {
    return this.raise(this.start, NO_MODULE);
  }

  override parseBlock(...args: unknown[]): unknown {
    if (++this.depth > MAX_NESTING) this.raise(this.start, 'too deep');
    const block = super.parseBlock(...args);
    this.depth--;
    return block;
  }
}

export function parseDraft(draft: Draft, offsetOf: (offset: number) => number): Program {
  const parser = new DraftParser(OPTIONS, draft.code);
  try {
    return parser.parse();
  } catch (error) {
    const { message, pos = parser.start } = error as Error & { pos?: number };
    if (parser.depth > MAX_NESTING) {
      throw new SourceError('too-deep', `blocks nest deeper than the limit of ${MAX_NESTING}`, offsetOf(pos));
    }
    if ((error as Error).name === 'RangeError' || message.includes('Stack overflow')) throw tooDeep(offsetOf(pos));
    throw explain(draft, error as Error, Math.min(pos, draft.code.length), offsetOf);
  }
}

export function tooDeep(offset: number): SourceError {
  return new SourceError('too-deep', 'the code nests deeper than the limit that the stack sets', offset);
}

export function reservedWord(word: string): string {
  return `'${word}' is a reserved word in JavaScript. To read data of that name, write $data['${word}']`;
}

function explain(draft: Draft, error: Error, position: number, offsetOf: (offset: number) => number): SourceError {
  const isAtEnd = position === draft.code.length;
  const nesting = explainNesting(draft.tags, isAtEnd ? Infinity : offsetOf(position));
  if (nesting) return nesting;

  // Text is never at fault: acorn stops there, or at the end, because the tag before is unfinished.
  const span = spanAt(draft.spans, position)!;
  const isInTag = span.token.type === 'tag' && !isAtEnd && !draft.texts.has(position);
  const { token } =
    draft.spans.findLast(({ token, start }) => token.type === 'tag' && start <= position && !draft.texts.has(start)) ??
    span;
  const offset = isInTag ? offsetOf(position) : token.start;
  const tag = token as Tag;

  if (/^'super' keyword outside|^super\(\) call outside/.test(error.message)) {
    const { open, close } = (tag.source.startsWith('<%') ? undefined : tag.delimiters) ?? { open: '{{', close: '}}' };
    const reason = `super is a tag of its own, and no function or value. To print the content that this block replaces, write ${open}super${close}`;
    if (/\bsuper\s*\(/.test(tag.code)) return new SourceError('syntax', reason, offset, error);
  }
  const word = misusedWord(tag);
  if (word !== undefined) return new SourceError('syntax', reservedWord(word), offset, error);
  const reason = error.message.replace(/ \(\d+:\d+\)$/, '');
  if (reason !== 'Unexpected token') return new SourceError('syntax', reason, offset, error);
  const found =
    isInTag && position < span.codeStart + tag.code.length
      ? lex(draft.code.slice(position, position + 40)).at(0)?.text
      : undefined;
  const isWritten = found !== undefined && tag.source.slice(2, -2).includes(found);
  return new SourceError('syntax', isWritten ? `Unexpected token '${found}'` : UNFINISHED, offset, error);
}

/** A reserved word that a tag uses as if it were a variable, as in `{{class}}`. */
function misusedWord({ code, output, block }: Tag): string | undefined {
  if (!output && !block) return undefined;
  const lexemes = lex(code);
  return lexemes.find(({ text, kind }, index) => {
    if (!RESERVED.has(text) || kind === 'literal') return false;
    const before = index > 0 ? lexemes[index - 1]! : undefined;
    const after = lexemes.at(index + 1);
    const startsOperand =
      !before || before.kind === 'opener' || (before.kind === 'operator' && !before.text.endsWith('.'));
    const endsOperand =
      !after || after.text === ')' || after.text === ']' || /^(?:[.,?]|\?[.?]|\|\||&&|[=!]==?)$/.test(after.text);
    return startsOperand && endsOperand;
  })?.text;
}
