import type { Blocks } from '../compose/blocks.js';
import { pushListOf } from '../compose/pushes.js';
import type { Body, Strand } from '../render/frame.js';
import type { Host } from '../render/host.js';
import type { Run } from '../render/run.js';
import { TextFrame } from '../render/text-frame.js';
import { isThenable } from './thenable.js';
import { isTask, type Task } from './task.js';

/** One call of an async function of the template. */
class Fork {
  /** The result of the call, or a promise of the result. */
  result: unknown = undefined;
  failure: { error: unknown } | undefined = undefined;
  /** Set if the call has had to pause. The promise is fulfilled when the call ends, even if the call fails. */
  running: Promise<void> | undefined = undefined;
  /** Whether the template has awaited the call. If so, the template gets any failure, and `join` does not throw it. */
  isObserved = false;

  constructor(
    readonly strand: Strand,
    /** Where the call's output belongs: the length of the calling strand's output at the time of the call. */
    readonly offset: number,
  ) {}
}

/**
 * The frame of a template with async functions that print. Each call prints into a strand of its own, and the strands
 * are put together in the order in which they began.
 */
export class ForkingFrame extends TextFrame {
  /** The offset of the running tag. */
  at = 0;
  private readonly places = new Map<unknown, number>();
  /**
   * For each strand, the calls that it has started. The first list has the calls outside any capture, and each open
   * capture adds a list.
   */
  private readonly started = new Map<Strand, Fork[][]>();

  constructor(host: Host, data: () => unknown, blocks: Blocks, run: Run) {
    super(host, data, blocks, run, true);
  }

  /** Calls an async function of the template, which the compiler has made a generator. */
  override fork(start: (...args: unknown[]) => unknown, self: unknown, args: unknown[]): Promise<unknown> {
    return promiseOf(this.start(() => start.apply(self, args)));
  }

  /**
   * Calls `include` or `block` for a template that has given it another name, as with `const add = include`. The
   * compiler cannot see such a call, and so cannot make the template wait for it.
   */
  alias(helper: 'include' | 'block', ...args: [unknown, unknown?]): unknown {
    const parent = this.currentStrand();
    const fork = this.start(() => this[helper](...args));
    // When the call has ended, its output moves into the caller's. A tag that prints the call's value can then drop
    // that output as usual, and the HTML is not printed twice.
    const merge = (): void => {
      const forks = this.forksOf(parent);
      if (forks.at(-1) !== fork || this.out.length !== fork.offset || this.forksOf(fork.strand).length > 0) return;
      forks.pop();
      this.out += fork.strand.out as string;
    };
    if (fork.running) {
      void fork.running.then(() => fork.isObserved && this.within(parent, merge));
      return promiseOf(fork);
    }
    merge();
    if (fork.failure) throw fork.failure.error;
    return fork.result;
  }

  /**
   * Makes the render wait for a promise whose callback may print, in a function of the template that cannot wait
   * itself.
   */
  follow(value: unknown): void {
    if (isThenable(value)) this.start(() => value);
  }

  /** The offset of the tag that threw, in whichever strand that was. */
  placeOf(error: unknown): number {
    return this.places.get(error) ?? this.at;
  }

  /** Waits for the async calls that were started in the open block, slot or push, whose content is needed whole. */
  settle(): unknown {
    return this.runTask(this.join(this.currentStrand()));
  }

  override finish(): unknown {
    return this.after(this.settle(), () => super.finish());
  }

  override begin(): string {
    this.capturesOf(this.currentStrand()).push([]);
    return super.begin();
  }

  override cut(before: unknown): string {
    const captures = this.capturesOf(this.currentStrand());
    if (captures.length > 1) captures.pop();
    return super.cut(before);
  }

  override run(body: Body): unknown {
    return this.after(this.runTask(taskOf(body)), () => this.settle());
  }

  protected override switchTo(strand: Strand, from: Strand): void {
    from.at = this.at;
    this.at = strand.at;
    super.switchTo(strand, from);
  }

  private capturesOf(strand: Strand): Fork[][] {
    if (!this.started.has(strand)) this.started.set(strand, [[]]);
    return this.started.get(strand)!;
  }

  /** The calls that a strand has started in its innermost capture. */
  private forksOf(strand: Strand): Fork[] {
    return this.capturesOf(strand).at(-1)!;
  }

  /** Waits for the calls that a strand has started, and inserts the output of each into the strand's output. */
  private *join(strand: Strand): Task<void> {
    const forks = this.forksOf(strand);
    for (const fork of forks) {
      yield fork.running;
      if (fork.failure && !fork.isObserved) throw fork.failure.error;
      yield* this.join(fork.strand);
    }
    this.within(strand, () => {
      let [html, copied] = ['', 0];
      for (const fork of forks.splice(0)) {
        html += this.out.slice(copied, fork.offset) + (fork.strand.out as string);
        copied = fork.offset;
      }
      this.out = html + this.out.slice(copied);
    });
  }

  private start(body: Body): Fork {
    const fork = new Fork(this.branchHere()(pushListOf(this.inner).fork()), this.out.length);
    fork.strand.at = this.at;
    this.forksOf(this.currentStrand()).push(fork);
    const fail = (error: unknown): void => {
      fork.failure = { error };
      if (!this.places.has(error)) this.places.set(error, fork.strand.at);
    };
    try {
      fork.result = this.within(fork.strand, () => this.runTask(taskOf(body)));
    } catch (error) {
      fail(error);
    }
    if (isThenable(fork.result)) fork.running = Promise.resolve(fork.result).then(() => undefined, fail);
    return fork;
  }
}

function* taskOf(body: Body): Task {
  const result = body();
  return yield isTask(result) ? yield* result : result;
}

/**
 * A promise that notes when it is awaited. It must be a subclass, since `await` and `Promise.all` do not call the
 * `then` of a plain promise.
 */
class ForkPromise extends Promise<unknown> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }
  fork: Fork | undefined = undefined;

  override then<Value, Recovered>(
    onValue?: ((value: unknown) => Value | PromiseLike<Value>) | null,
    onReason?: ((reason: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Value | Recovered> {
    if (this.fork) this.fork.isObserved = true;
    return super.then(onValue, onReason);
  }
}

/** A promise of a fork's result, which notes whether the template asks for it. */
function promiseOf(fork: Fork): Promise<unknown> {
  const { failure, result } = fork;
  const promise = new ForkPromise((resolve, reject) => (failure ? reject(failure.error) : resolve(result)));
  promise.catch(() => undefined);
  promise.fork = fork;
  return promise;
}
