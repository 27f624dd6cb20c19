import { isTask, runTask, type Task } from '../async/task.js';
import type { Blocks, WritingPlace } from '../compose/blocks.js';
import type { FilledBlocks } from '../compose/filled-blocks.js';
import type { Fragment } from '../compose/fragment.js';
import type { PushList } from '../compose/pushes.js';
import type { Super } from '../compose/supers.js';
import type { Host, Link, Render } from './host.js';
import type { Html } from '../output/html.js';
import type { Output, Tail } from '../output/output.js';
import { textWithTokens } from '../output/tokens.js';
import { markDataHandled, markRejectionHandled } from '../async/rejections.js';
import { deeper, type Run } from './run.js';
import { isThenable, outcomeOf, refusePromise, type MaybePromise } from '../async/thenable.js';

/** Some code of a template that the runtime calls. In the async form it may give a `Task`. */
export type Body = () => unknown;

/**
 * A line of execution through a template's code. Most templates have only one. The `catch` of a streamed section, or a
 * call of an async function, runs side by side with the rest, and so is a strand with an output of its own.
 */
export class Strand {
  /** The source offset of the tag that this strand is running. Only a `ForkingFrame` keeps it up to date. */
  at = 0;

  constructor(
    public out: Tail,
    readonly inner: Run,
    public openBlocks: number,
    /** Set for a `catch` that runs late: the blocks that its template had filled at the `defer` tag. */
    public filled: FilledBlocks | undefined,
  ) {}
}

/** What a template has once it has reached `extend`. */
interface Layout {
  /** The source offset of the `extend` tag. */
  readonly offset: number;
  readonly link: Link;
  readonly data: unknown;
  readonly filled: FilledBlocks;
  /** The hole of each `super` that has run, by the name of the block that the `super` stands in. */
  supers: Map<string, Super> | undefined;
}

/**
 * The state of one call of a template that composes: where the template writes, and which blocks it has. The tags in
 * compose/ work on a frame. `out`, `inner`, `output` and `openBlocks` belong to the strand that is running. `Frame`
 * extends no class, since a frame is made for each component, and V8 is slow to construct a subclass.
 */
export class Frame implements WritingPlace {
  /** The run that this template passes to its includes and its layout. */
  inner: Run;
  output: Output;
  openBlocks = 0;
  layout: Layout | undefined = undefined;
  /** The running strand. It is made only when a promise, a slot or a `catch` must resume there. */
  private strand: Strand | undefined = undefined;

  constructor(
    readonly host: Host,
    /** The template's `$data`. */
    private readonly ownData: unknown,
    /** The blocks that a child template or a component's caller has filled. */
    readonly inherited: Blocks,
    run: Run,
    /** The tail of the output, to which generated code writes. */
    public out: Tail = '',
    /** Whether the template's code can wait for a promise. */
    readonly isAsync = false,
  ) {
    this.inner = deeper(run);
    this.output = this.inner.output;
  }

  /** Whether `out` is a string that holds only this template's output, so that the template's code may read it. */
  get hasOwnText(): boolean {
    return false;
  }

  /** What includes get: the inherited blocks, and after `extend` this template's own. */
  get blocks(): Blocks {
    return this.filled?.forIncludes() ?? this.inherited;
  }

  /** The blocks that this template has filled for its layout. Undefined if it has no layout. */
  get filled(): FilledBlocks | undefined {
    return this.strand?.filled ?? this.layout?.filled;
  }

  /** The offset of the tag that chose the layout. */
  get extendedAt(): number {
    return this.layout?.offset ?? 0;
  }

  /** The fragment that is looked for among this template's blocks. */
  get fragment(): Fragment | undefined {
    const { fragment, hasOwnBlocks } = this.inner;
    return hasOwnBlocks ? undefined : fragment;
  }

  data(): unknown {
    return this.ownData;
  }

  /** The data for another template: what its tag gives, or else this template's own. */
  dataFor(given: unknown): unknown {
    return (this.isAsync ? markDataHandled(given, this.inner) : given) ?? this.data();
  }

  print(...values: unknown[]): string {
    values.forEach(markRejectionHandled);
    values.forEach(refusePromise);
    const text = ''.concat(...(values as string[]));
    this.append(text);
    return text;
  }

  append(html: Html): void {
    this.out = this.output.put(this.out, html);
  }

  /** Starts a capture, and gives its start, for `cut`. */
  begin(): unknown {
    const start = this.output.begin(this.out);
    this.out = this.output.emptyTail;
    return start;
  }

  /** Takes what has been written since `begin` out of the output. */
  cut(start: unknown): Html {
    const html = this.output.end(start as number, this.out);
    this.out = this.output.resume();
    return html;
  }

  cutAsText(start: unknown): string {
    return textWithTokens(this.cut(start), this.inner.state);
  }

  /** Runs `body`, and gives what `body` wrote, which is taken out of the output. */
  capture(body: Body): MaybePromise<Html> {
    const start = this.begin();
    // The template may catch an error and go on, so the capture is ended before the error is thrown.
    return this.after(
      outcomeOf(() => this.run(body)),
      (outcome) => {
        const html = this.cut(start);
        if (outcome.hasFailed) throw outcome.error;
        return html;
      },
    );
  }

  /** Renders another template onto the end of the output. */
  embed(target: Render, data: unknown, blocks: Blocks, run: Run): unknown {
    const tail = target(data, blocks, run, this.out);
    return typeof tail === 'object' ? this.after(tail, (end) => (this.out = end)) : (this.out = tail);
  }

  run(body: Body): unknown {
    return this.drive(body());
  }

  /**
   * Takes the result of a call of the template's code. If that is a `Task`, runs it, and gives the task's result or a
   * promise of the result.
   */
  drive(result: unknown): unknown {
    return this.isAsync && isTask(result) ? this.runTask(result) : result;
  }

  /** Calls `next` with a value. For a promise the call comes later, but still in the strand that is running now. */
  after<Value, Result>(value: MaybePromise<Value>, next: (value: Value) => MaybePromise<Result>): MaybePromise<Result> {
    if (!this.isAsync || !isThenable(value)) return next(value as Value);
    const strand = this.currentStrand();
    return Promise.resolve(value).then((settled) => this.within(strand, () => next(settled)));
  }

  currentStrand(): Strand {
    return (this.strand ??= new Strand(this.out, this.inner, this.openBlocks, undefined));
  }

  /**
   * Notes the present place in the template, and gives a function that makes a new strand which starts at that place.
   * Unless the function is given an output, the strand gets a new one.
   */
  branchHere(): (pushes: PushList | undefined, output?: Output) => Strand {
    const { inner: outer, openBlocks, strand } = this;
    const filled = strand?.filled;
    return (pushes, output = outer.output.fork()) => {
      const inner = outer.copy(output);
      inner.pushes = pushes;
      return new Strand(inner.output.emptyTail, inner, openBlocks, filled);
    };
  }

  /** Runs some code, up to its next pause, as part of a strand. */
  within<Result>(strand: Strand, stretch: () => Result): Result {
    const outer = this.currentStrand();
    if (strand === outer) return stretch();
    this.switchTo(strand, outer);
    try {
      return stretch();
    } finally {
      this.switchTo(outer, strand);
    }
  }

  protected runTask(task: Task): unknown {
    const strand = this.currentStrand();
    return runTask(task, this.inner, (stretch) => this.within(strand, stretch));
  }

  protected switchTo(strand: Strand, from: Strand): void {
    from.out = this.out;
    from.openBlocks = this.openBlocks;
    this.strand = strand;
    this.out = strand.out;
    this.openBlocks = strand.openBlocks;
    this.inner = strand.inner;
    this.output = strand.inner.output;
  }
}
