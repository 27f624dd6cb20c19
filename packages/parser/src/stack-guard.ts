// V8 aborts the process if the stack ends while it compiles a regular expression. So recursion must stop well before
// that.
import { Parser } from 'acorn';

/** As arguments, these take 96 KB. */
let ballast: undefined[] | undefined;

/** Throws a RangeError unless there is room on the stack for what comes before the next check, and a reserve. */
export function checkStack(): void {
  Reflect.apply(() => undefined, undefined, (ballast ??= new Array<undefined>(12_000).fill(undefined)));
}

/** The members of acorn's parser that its plugins rely on. */
interface Recursive {
  next(ignoresEscapes?: boolean): void;
  parseExprAtom(...args: unknown[]): unknown;
}

/** A token may cost a frame or two, and an operand a dozen. */
const TOKENS_PER_CHECK = 128;
const LEVELS_PER_CHECK = 12;

/** acorn's parser, which throws a RangeError where code nests too deep. */
export const GuardedParser = class extends (Parser as unknown as new (...args: unknown[]) => Recursive) {
  private tokenCount = 0;
  private operandDepth = 0;

  /** Replaces acorn's method, which runs a regular expression when next to no stack is left. */
  catchStackOverflow(parse: () => unknown): unknown {
    return parse();
  }

  override next(ignoresEscapes?: boolean): void {
    if (++this.tokenCount % TOKENS_PER_CHECK === 0) checkStack();
    super.next(ignoresEscapes);
  }

  override parseExprAtom(...args: unknown[]): unknown {
    if (++this.operandDepth % LEVELS_PER_CHECK === 0) checkStack();
    const atom = super.parseExprAtom(...args);
    this.operandDepth--;
    return atom;
  }
} as unknown as typeof Parser;
