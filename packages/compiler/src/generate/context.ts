import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import type { KnownCall } from '../analyze/calls.js';
import { findPrintedSources } from '../analyze/printed-sources.js';
import { calledImportsOf, unsharedReadsOf } from '../analyze/shared.js';
import { findWatches, type Watches } from '../warnings/watches.js';
import { needsFrame } from './frames.js';
import type { OutputEmitter } from './output.js';
import type { Printer } from './printer.js';
import { printingCallbacks } from './turn.js';

/** A `Form`, taken apart into the flags that the generator tests. */
export interface FormTraits {
  isAsync: boolean;
  isBytes: boolean;
  hooked: boolean;
}

/** What the generator must know of the draft's function whose body it is printing. */
export interface EnclosingFunction {
  /** How the async form waits for a promise here. In a plain function it cannot wait. */
  wait: 'yield' | 'await' | 'never';
  /** For a body that has become a block, the label that `return` breaks to. */
  exit: string | undefined;
  /** For the body of a loop that has become a block, the label that `{{break}}` breaks to. */
  loop: string | undefined;
  /**
   * Whether the body's `var`s are declared at its start, with `let`, as they must be once the body has become a block.
   */
  hasHoistedVars: boolean;
  /** Whether the function must restore `$$at` when it returns, because the tag that called it goes on afterwards. */
  restoresPlace: boolean;
  isTemplate: boolean;
  /** The template's own loops around the statement that is being printed, with their labels. Innermost last. */
  loops: readonly { start: number; labels: readonly string[] }[];
}

/** The state of one run of the generator. */
export class Context {
  body: EnclosingFunction;
  /** The runtime's exports that the code calls. */
  readonly helpers = new Set<string>();
  /**
   * The values that are made once, outside the render function: from the code that makes a value to its constant's
   * name.
   */
  readonly constants = new Map<string, string>();
  /**
   * The identifiers that have been printed as written. Most calls of a helper are replaced by other code, and a helper
   * with no identifier here needs no variable.
   */
  readonly kept = new Set<AnyNode>();
  /**
   * The expressions that are yet to be wrapped in a helper's call, each with the helper's name. The helper tells an
   * escaper whether the value is the author's text or data.
   */
  readonly marked = new Map<AnyNode, string>();
  /** From an open block, component or loop to the name of the constant that holds it in the generated code. */
  readonly names = new Map<KnownCall | undefined, string>();
  /** The loops of JavaScript that a `{{break}}` or a `{{continue}}` belongs to. */
  readonly leftLoops: ReadonlySet<AnyNode>;
  /** The callees of the calls of imports, which may ask for the shared values. */
  readonly calledImports: ReadonlySet<AnyNode>;
  /** In debug mode: the references that report to the host when their variable is undefined. */
  readonly notedReads: ReadonlySet<AnyNode>;
  /** In debug mode: the values that are shown to the host. An expression is taken off the list as it is printed. */
  readonly watches: Watches;
  /** The names that are printed as the text of the function that they hold. */
  readonly printedSources: ReadonlyMap<AnyNode, string>;
  /** `$escape` and `$each`, where generated code calls them by name. */
  readonly hooks = new Set<string>();
  /** Whether the code needs `$$owner`, in which `strict` keeps the object that a printed member is read from. */
  hasOwner = false;
  /** The variable or property that holds the output. */
  readonly out: string;
  readonly hasFrame: boolean;
  /**
   * Whether `$$out` starts empty, with the earlier output kept apart in `$$before`. The two are joined at each include
   * and at the end. V8 flattens such a tree of strings a sixth faster than one long chain.
   */
  readonly keepsTailApart: boolean;
  /** The callbacks of `forEach` that must check `$$hasTurn` before they write. turn.ts says why. */
  readonly askingCallbacks: ReadonlySet<AnyNode>;
  /** The variable or property that holds the offset of the running tag. */
  readonly at: string;
  /** Whether several things may print at once, so that the frame is a `ForkingFrame`. */
  readonly hasStrands: boolean;
  /** The constant that lists the template's own variables, for the suggestions of `strict`. */
  declaredNames: string | undefined = undefined;
  /** How many loops and blocks have been printed in line. Their variables are numbered by it. */
  inlined = 0;
  /** How many stores of static text the bytes form has printed. */
  inlineWords = 0;
  /** How many nodes lie around the one that is being printed. */
  depth = 0;

  constructor(
    readonly analysis: Analysis,
    readonly form: FormTraits,
    readonly output: OutputEmitter,
    readonly printer: Printer,
    /** Whether the template writes to a string of its own, and not to the render's output. */
    readonly hasOwnText: boolean,
  ) {
    this.hasFrame = needsFrame(analysis, hasOwnText);
    this.out = this.hasFrame ? '$$frame.out' : '$$out';
    this.keepsTailApart = !this.hasFrame && !hasOwnText && !form.isBytes;
    // Only output that other templates share needs `$$hasTurn`: a late write to a local string is simply lost. The
    // async form needs none either, since it makes the calls of `forEach` itself.
    const sharesOutput = form.isBytes || [...analysis.variables.values()].some(({ source }) => source === 'helper');
    this.askingCallbacks = sharesOutput && !hasOwnText && !form.isAsync ? printingCallbacks(analysis) : new Set();
    this.calledImports = calledImportsOf(analysis);
    this.notedReads = unsharedReadsOf(analysis);
    this.watches = findWatches(analysis, form.isAsync);
    this.printedSources = findPrintedSources(analysis);
    this.leftLoops = new Set(analysis.composition.nativeLoops.values());
    const { forks, hasAlias } = analysis.strands;
    this.hasStrands = form.isAsync && (forks.size > 0 || hasAlias);
    this.at = this.hasStrands ? '$$frame.at' : '$$at';
    this.body = {
      wait: 'yield',
      exit: '$$template',
      loop: undefined,
      hasHoistedVars: false,
      restoresPlace: false,
      isTemplate: true,
      loops: [],
    };
  }

  /** Code for the offset of the tag that has thrown `$$error`. */
  get placeOfError(): string {
    return this.hasStrands ? '$$frame.placeOf($$error)' : '$$at';
  }

  helper(name: string): string {
    this.helpers.add(name);
    return `$$${name}`;
  }

  constant(prefix: string, code: string): string {
    const name = this.constants.get(code) ?? `$$${prefix}${this.constants.size + 1}`;
    this.constants.set(code, name);
    return name;
  }

  /** The assignment that tells an error which tag was running. */
  mark(start: number): string {
    return `${this.at} = ${this.analysis.offsetOf(start)}`;
  }

  /** Starts the line of a statement that may throw. */
  startStatement(start: number, place = start): void {
    this.printer.line();
    this.printer.anchor(start);
    this.printer.write(`${this.mark(place)}; `);
  }

  /**
   * Prints an expression, and in the async form waits for its value. What `print` writes must be valid as one argument
   * of a call. With `callsFunctions`, a value that is a function is called first, as escaping would call it.
   */
  wait(print: () => void, callsFunctions = false): void {
    if (!this.form.isAsync) return print();
    const { printer } = this;
    const { wait } = this.body;
    const unwrap = callsFunctions ? this.helper('unwrap') : '';
    if (wait === 'yield') {
      // The test for a promise is written in line, since a generator that does not yield runs as fast as a function.
      printer.write('(typeof ($$got = ');
      print();
      const test = callsFunctions
        ? `!== 'string' && ${this.helper('isDeferred')}`
        : `=== 'object' && ${this.helper('isThenable')}`;
      return printer.write(`) ${test}($$got) ? yield ${unwrap ? `${unwrap}($$got)` : '$$got'} : $$got)`);
    }
    printer.write(
      `${wait === 'never' ? this.helper('assertNotPromise') : ''}(${wait === 'await' ? 'await ' : ''}${unwrap}(`,
    );
    print();
    printer.write('))');
  }

  /** Prints a statement during which another template may write to the output. */
  handOver(print: () => void): void {
    const asks = this.askingCallbacks.size > 0;
    if (asks) this.printer.write('$$hasTurn = false; ');
    print();
    if (asks) this.printer.write(' $$hasTurn = true;');
  }

  within(body: EnclosingFunction, print: () => void): void {
    const outer = this.body;
    this.body = body;
    print();
    this.body = outer;
  }

  /** Prints braces around what `print` writes. */
  block(print: () => void): void {
    const { printer } = this;
    printer.write('{');
    printer.indent();
    print();
    printer.indent(-1);
    printer.line('}');
  }
}
