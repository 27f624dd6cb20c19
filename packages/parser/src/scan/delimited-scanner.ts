import type { Delimiters } from '../rule.js';
import { searcher } from './searcher.js';
import type { Find, Match, Scanner } from './scanner.js';
import type { Syntax } from './syntaxes.js';
import { endsInside, findRealCloser } from './tag-end.js';

/** Finds what a built-in `test` would, in linear time, except that a tag runs past a closer inside its code. */
export class DelimitedScanner implements Scanner {
  /** The character that is doubled to escape a delimiter, as in `<%%` and `%%>`. */
  private readonly doubled: string | undefined;
  /**
   * How many more characters may be lexed without finding a closer. Without a limit, each unbalanced tag could read the
   * rest of the template.
   */
  private allowance: number;

  constructor(
    readonly syntax: Syntax,
    readonly delimiters: Delimiters,
    sourceLength: number,
  ) {
    const { open, close } = delimiters;
    const inner = close.charAt(0);
    const canEscape =
      syntax.name === 'native' && open.endsWith(inner) && !open.startsWith(inner) && '%?'.includes(inner);
    this.doubled = canEscape ? inner : undefined;
    this.allowance = 2 * sourceLength;
  }

  within(text: string): Find {
    const { open, close } = this.delimiters;
    const nextOpener = searcher(text, open);
    const nextCloser = searcher(text, close);
    let escapedUpTo = 0;
    return (from, before = Infinity) => {
      for (let start = nextOpener(Math.max(from, escapedUpTo)); start < before; start = nextOpener(escapedUpTo)) {
        const inside = start + open.length;
        if (text.charAt(inside) === this.doubled) escapedUpTo = inside + 1;
        else return nextCloser(inside) < Infinity ? this.read(text, start, nextCloser(inside)) : undefined;
      }
      return undefined;
    };
  }

  unescape(text: string): string {
    const { doubled, delimiters } = this;
    if (doubled === undefined || !text.includes(doubled + doubled)) return text;
    const { open, close } = delimiters;
    return text
      .split(open + doubled)
      .map((part) => part.replaceAll(doubled + close, () => close))
      .join(open);
  }

  private read(text: string, start: number, firstCloser: number): Match {
    const { head, name } = this.syntax;
    const { open, close } = this.delimiters;
    const inside = start + open.length;
    head.lastIndex = 0;
    const [prefix, first, second] = head.exec(text.slice(inside, firstCloser)) as unknown as [string, string, string];
    const codeStart = inside + prefix.length;
    const isComment = name === 'native' && first === '#';
    const closer = isComment ? firstCloser : this.closerOf(text, codeStart, firstCloser);

    const hasDash = name === 'native' && closer > codeStart && text[closer - 1] === '-';
    let codeEnd = hasDash ? closer - 1 : closer;
    while (codeEnd > codeStart && (text[codeEnd - 1] === ' ' || text[codeEnd - 1] === '\t')) codeEnd--;
    const groups = [first, second, text.slice(codeStart, codeEnd)];
    if (name === 'native') groups.push(hasDash ? '-' : '');
    const end = closer + close.length;
    return { start, end, text: text.slice(start, end), groups };
  }

  private closerOf(text: string, codeStart: number, firstCloser: number): number {
    // Statements span tags, so in the native syntax an open bracket is nothing unusual.
    const countBrackets = this.syntax.name === 'standard';
    if (this.allowance <= 0 || !endsInside(text.slice(codeStart, firstCloser), countBrackets)) return firstCloser;
    const { closer, read } = findRealCloser(text.slice(codeStart), this.delimiters.close, countBrackets);
    this.allowance -= read - (closer ?? 0);
    return closer === undefined ? firstCloser : codeStart + closer;
  }
}
