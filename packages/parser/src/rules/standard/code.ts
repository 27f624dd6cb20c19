import { lex, type Lexeme } from '../../lex.js';

/** Words that start an expression, and so can start an argument. */
const PREFIX_KEYWORDS = new Set(['typeof', 'void', 'delete', 'new', 'function', 'class']);
const PREFIX_OPERATORS = new Set(['!', '~', '...']);
/** Names after which more of the same expression follows. */
const PREFIX_NAMES = new Set(['await', 'async']);

/** A run of lexemes within a tag. Its text is always cut from the tag, never put together again. */
export class LexedCode {
  private constructor(
    private readonly source: string,
    readonly lexemes: readonly Lexeme[],
  ) {}

  static of(source: string): LexedCode {
    return new LexedCode(source, lex(source));
  }

  get text(): string {
    const { lexemes, source } = this;
    return lexemes.length === 0 ? '' : source.slice(lexemes[0]!.start, lexemes.at(-1)!.end);
  }

  slice(start: number, end?: number): LexedCode {
    return new LexedCode(this.source, this.lexemes.slice(start, end));
  }

  /** The places of an operator or name outside all brackets. */
  indexesOf(text: string): number[] {
    const indexes: number[] = [];
    this.lexemes.forEach((lexeme, index) => {
      if (lexeme.depth === 0 && lexeme.text === text) indexes.push(index);
    });
    return indexes;
  }

  /** What stands before and after a word such as `as`. A member of that name is not the word. */
  splitAtWord(word: string): [before: LexedCode, after?: LexedCode] {
    const at = this.indexesOf(word).find((index) => index > 0 && this.lexemes[index - 1]!.kind !== 'operator');
    return at === undefined ? [this] : [this.slice(0, at), this.slice(at + 1)];
  }

  /** The parts around the lexemes at `indexes`. */
  splitAt(indexes: readonly number[]): LexedCode[] {
    return [-1, ...indexes].map((after, part) => this.slice(after + 1, indexes.at(part)));
  }

  /** Splits where one expression ends and another starts. A comma joins: it is valid in the call as it stands. */
  splitArguments(): LexedCode[] {
    const { lexemes } = this;
    const starts: number[] = [];
    let inFunctionHead = false;
    lexemes.forEach((lexeme, index) => {
      if (lexeme.depth !== 0) return;
      if (index === 0 || (!inFunctionHead && separates(lexemes[index - 1]!, lexeme))) starts.push(index);
      if (lexeme.kind === 'keyword' && (lexeme.text === 'function' || lexeme.text === 'class')) inFunctionHead = true;
      else if (lexeme.text === '{') inFunctionHead = false;
    });
    return starts.map((start, part) => this.slice(start, starts.at(part + 1)));
  }

  /** The arguments with commas between them. Within their brackets too, `f(a b)` has always meant `f(a, b)`. */
  toArguments(): string {
    return this.splitArguments()
      .map((argument) => argument.withInnerCommas())
      .join(', ');
  }

  private withInnerCommas(): string {
    const { lexemes, source } = this;
    if (lexemes.some(({ text }) => text === '{' || text === '`')) return this.text;
    let text = '';
    let copied = lexemes[0]!.start;
    lexemes.forEach((lexeme, index) => {
      if (index === 0 || !separates(lexemes[index - 1]!, lexeme)) return;
      text += `${source.slice(copied, lexemes[index - 1]!.end)}, `;
      copied = lexeme.start;
    });
    return text + source.slice(copied, lexemes.at(-1)!.end);
  }
}

function separates(left: Lexeme, right: Lexeme): boolean {
  return endsValue(left, right) && startsValue(right);
}

function endsValue({ kind, text }: Lexeme, next: Lexeme): boolean {
  if (kind !== 'name') return kind === 'literal' || kind === 'closer';
  return !PREFIX_NAMES.has(text) || (text === 'async' && next.text !== 'function');
}

/** `(`, `[`, `+` and `-` are missing, since after a value they call, index, add and subtract. */
function startsValue({ kind, text }: Lexeme): boolean {
  if (kind === 'keyword') return PREFIX_KEYWORDS.has(text);
  if (kind === 'operator') return PREFIX_OPERATORS.has(text);
  return kind === 'name' || kind === 'literal' || (kind === 'opener' && (text === '{' || text === '`'));
}
