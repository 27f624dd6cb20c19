import { pushListOf } from '../compose/pushes.js';
import type { Run } from '../run.js';
import { isThenable, type MaybePromise } from '../thenable.js';
import { AsyncFrame } from './async-frame.js';
import { isTask, runTask, type Task } from './task.js';

/** A line of execution with output of its own: the template itself, or one call of an async function in it. */
class Strand {
  out = '';
  /** The strands that this one has started, in order. */
  forks: Strand[] = [];
  /** For each open block, slot or push: the strands that were started before it. */
  readonly outerForks: Strand[][] = [];
  /** What its task gave, or a promise of that. */
  result: unknown = undefined;
  failure: { error: unknown } | undefined = undefined;
  /** Set if it has had to pause. It is fulfilled when the strand ends, also by failing. */
  running: Promise<void> | undefined = undefined;
  /** Whether the template has asked for the result, and so gets the failure itself. */
  isObserved = false;

  constructor(
    /** The offset of its running tag. */
    public at: number,
    /** Where its output belongs in that of the strand that started it. */
    readonly offset: number,
    /** The run of its includes, which holds its own list of pushes. */
    readonly inner: Run,
  ) {}
}

/**
 * The frame of a template in which several things may print at once. Each prints into a strand, and the strands are
 * put together in the order in which they began. `out`, `at` and `inner` are always those of the strand that is running.
 */
export class StrandFrame extends AsyncFrame {
  /** The offset of the running tag. */
  at = 0;
  private strand = new Strand(0, 0, this.inner);
  private readonly places = new Map<unknown, number>();

  /** Calls an async function of the template, which the compiler has made a generator. */
  override fork(start: (...args: unknown[]) => unknown, self: unknown, args: unknown[]): Promise<unknown> {
    return promiseOf(this.start(() => start.apply(self, args)));
  }

  /** `include` or `block` under another name, where the compiler cannot see a call to wait for. */
  alias(helper: 'include' | 'block', ...args: [unknown, unknown?]): unknown {
    const parent = this.strand;
    const fork = this.start(() => this[helper](...args));
    // Once it has ended, its output is the caller's, so that a tag which prints its value does not print both.
    const merge = (): void => {
      if (parent.forks.at(-1) !== fork || this.out.length !== fork.offset || fork.forks.length > 0) return;
      parent.forks.pop();
      this.out += fork.out;
    };
    if (fork.running) {
      void fork.running.then(() => fork.isObserved && this.within(parent, merge));
      return promiseOf(fork);
    }
    merge();
    if (fork.failure) throw fork.failure.error;
    return fork.result;
  }

  /** Makes the render wait for a promise whose callback may print, where the function around it cannot. */
  follow(value: unknown): void {
    if (isThenable(value)) this.start(() => value);
  }

  /** The offset of the tag that threw, in whichever strand that was. */
  placeOf(error: unknown): number {
    return this.places.get(error) ?? this.at;
  }

  /** Waits for the async calls that were started in the open block, slot or push, whose content is needed whole. */
  settle(): unknown {
    return this.runInStrand(this.join(this.strand));
  }

  override finish(): unknown {
    return this.after(this.settle(), () => super.finish());
  }

  override capturer(): (body: () => unknown) => MaybePromise<string> {
    const [{ strand }, capture] = [this, super.capturer()];
    return (body) => this.within(strand, () => capture(body));
  }

  override printer(): (html: string) => void {
    const { strand } = this;
    return (html) => this.within(strand, () => this.append(html));
  }

  override begin(): string {
    const { strand } = this;
    strand.outerForks.push(strand.forks);
    strand.forks = [];
    return super.begin();
  }

  override cut(before: string): string {
    this.strand.forks = this.strand.outerForks.pop()!;
    return super.cut(before);
  }

  protected override end(before: string): string {
    this.strand.forks = this.strand.outerForks.pop()!;
    return super.end(before);
  }

  protected override run(body: () => unknown): unknown {
    return this.after(this.runInStrand(taskOf(body)), () => this.settle());
  }

  protected override after<T>(value: T, next: (value: T) => unknown): unknown {
    const { strand } = this;
    return super.after(value, (settled) => this.within(strand, () => next(settled)));
  }

  /** Waits for a strand's forks, and puts their output into its own. */
  private *join(strand: Strand): Task<void> {
    for (const fork of strand.forks) {
      yield fork.running;
      if (fork.failure && !fork.isObserved) throw fork.failure.error;
      yield* this.join(fork);
    }
    this.within(strand, () => {
      let [html, copied] = ['', 0];
      for (const { offset, out } of strand.forks.splice(0)) {
        html += this.out.slice(copied, offset) + out;
        copied = offset;
      }
      this.out = html + this.out.slice(copied);
    });
  }

  private start(body: () => unknown): Strand {
    const { inner } = this;
    const fork = new Strand(this.at, this.out.length, inner.with(inner.fragment, pushListOf(inner).fork()));
    this.strand.forks.push(fork);
    const fail = (error: unknown): void => {
      fork.failure = { error };
      if (!this.places.has(error)) this.places.set(error, fork.at);
    };
    try {
      fork.result = this.within(fork, () => this.runInStrand(taskOf(body)));
    } catch (error) {
      fail(error);
    }
    if (isThenable(fork.result)) fork.running = Promise.resolve(fork.result).then(() => undefined, fail);
    return fork;
  }

  private runInStrand(task: Task): unknown {
    const { strand } = this;
    return runTask(task, this.inner, (stretch) => this.within(strand, stretch));
  }

  private within<Result>(strand: Strand, stretch: () => Result): Result {
    const outer = this.strand;
    this.switchTo(strand);
    try {
      return stretch();
    } finally {
      this.switchTo(outer);
    }
  }

  private switchTo(strand: Strand): void {
    this.strand.out = this.out;
    this.strand.at = this.at;
    this.strand = strand;
    this.out = strand.out;
    this.at = strand.at;
    this.inner = strand.inner;
  }
}

function* taskOf(body: () => unknown): Task {
  const result = body();
  return yield isTask(result) ? yield* result : result;
}

/** A subclass, since `await` and `Promise.all` do not call the `then` of a plain promise. */
class StrandPromise extends Promise<unknown> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }
  strand: Strand | undefined = undefined;

  override then<Value, Recovered>(
    onValue?: ((value: unknown) => Value | PromiseLike<Value>) | null,
    onReason?: ((reason: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Value | Recovered> {
    if (this.strand) this.strand.isObserved = true;
    return super.then(onValue, onReason);
  }
}

/** A promise of a strand's result, which notes whether the template asks for it. */
function promiseOf(strand: Strand): Promise<unknown> {
  const { failure, result } = strand;
  const promise = new StrandPromise((resolve, reject) => (failure ? reject(failure.error) : resolve(result)));
  promise.catch(() => undefined);
  promise.strand = strand;
  return promise;
}
