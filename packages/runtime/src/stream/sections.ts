// A section is the template of a `defer` tag. In a stream it runs side by side with the page, and a hole stands for it
// in the page's output.
import type { Pauses } from '../async/pauses.js';
import type { PushList } from '../compose/pushes.js';
import type { TemplateError } from '../errors/template-error.js';
import type { Hole, Html } from '../output/html.js';
import { andThen, type MaybePromise, type Outcome } from '../async/thenable.js';
import { atNextTurn } from './next-turn.js';

/** A section's template, or its `catch`, once that has been started. */
export interface Work {
  readonly outcome: MaybePromise<Outcome<Html>>;
  readonly pushes: PushList;
  /** Gives an error the place of the tag. */
  readonly locate: (error: unknown) => TemplateError;
  /** Reports an error, and starts the `catch`. Undefined if there is no `catch` to start. */
  readonly recover: ((error: TemplateError) => Work) | undefined;
  readonly isCatch: boolean;
}

export class Section implements Hole {
  readonly kind = 'section';
  readonly identity = this;
  readonly locate: Work['locate'];
  placeholder: Html = '';
  /**
   * Undefined while the section runs. If the section fails and has a `catch`, the value is another `Section`, which
   * runs that `catch`.
   */
  outcome: Outcome<Html> | undefined = undefined;
  hasFailed = false;
  /** Whether the stream has begun to send the section. From then on it is too late to show the section's `catch`. */
  isSent = false;
  /** Each is called once, when `outcome` is next set. */
  listeners: (() => void)[] = [];

  constructor(readonly work: Work) {
    this.locate = work.locate;
  }

  content(): Html {
    return this.outcome?.hasFailed === false ? this.outcome.value : '';
  }
}

/** The sections of one streamed render. */
export class Sections {
  /** The sections that have failed with no `catch` to take the error. */
  readonly uncaught: Section[] = [];
  private readonly byPushes = new Map<PushList, Section>();
  private running = 0;
  /** Set once the timeout is over. It makes the error for a section that is still running. */
  private lateError: (() => Error) | undefined = undefined;
  private wake: (() => void) | undefined = undefined;

  constructor(
    private readonly pauses: Pauses,
    readonly showsPlaceholders: boolean,
  ) {}

  get count(): number {
    return this.byPushes.size;
  }

  get areRunning(): boolean {
    return this.running > 0;
  }

  add(work: Work): Section {
    const section = new Section(work);
    this.byPushes.set(work.pushes, section);
    work.pushes.setStatus('running');
    this.running++;
    void andThen(work.outcome, (outcome) => {
      // The error of an inner section may have failed this section already.
      if (this.pauses.stopped || section.hasFailed) return;
      if (outcome.hasFailed) return this.fail(section, outcome.error);
      work.pushes.setStatus('ended');
      this.end(section, outcome);
    });
    // A section that starts after the timeout gets one turn of the event loop, enough to finish with data that is at
    // hand.
    if (this.lateError) atNextTurn(() => this.giveUpOn(section));
    return section;
  }

  /**
   * Called at the timeout. Fails each section that is running, and from now on each new section that has to wait. A
   * running `catch` is left to go on.
   */
  expire(lateError: () => Error): void {
    this.lateError = lateError;
    for (const section of [...this.byPushes.values()]) this.giveUpOn(section);
  }

  /**
   * Waits at most one turn of the event loop. A section whose data is at hand, as from a cache, ends in that time, and
   * so needs no placeholder or chunk of its own.
   */
  async finishTurn(): Promise<void> {
    if (this.running === 0) return;
    const turn = { isOver: false };
    const cancel = atNextTurn(() => {
      turn.isOver = true;
      this.wake?.();
    });
    try {
      while (this.running > 0 && !turn.isOver) await this.nextEnd();
    } finally {
      cancel();
    }
  }

  /** Waits until another section has ended. It throws if the stream has been stopped. */
  async nextEnd(): Promise<void> {
    if (!this.pauses.stopped) await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.pauses.stopped) throw this.pauses.stopped.reason;
  }

  /** Ends each task of the render where it waits. */
  stop(reason: unknown): void {
    this.pauses.stop(reason);
    this.wake?.();
  }

  private giveUpOn(section: Section): void {
    if (!section.outcome && !section.work.isCatch && !this.pauses.stopped) this.fail(section, this.lateError!());
  }

  private end(section: Section, outcome: Outcome<Html>): void {
    if (!section.outcome) this.running--;
    section.outcome = outcome;
    for (const listener of section.listeners.splice(0)) listener();
    this.wake?.();
  }

  /**
   * Fails a section, and starts its `catch`. Without a `catch` the error fails the section around this one, unless that
   * outer section has been sent.
   */
  private fail(section: Section, thrown: unknown): void {
    const { pushes, locate, recover } = section.work;
    const isWithinFailed = pushes.hasFailed;
    const located = locate(thrown);
    let error: unknown = located;
    section.hasFailed = true;
    pushes.setStatus('failed');
    if (isWithinFailed) return this.end(section, { hasFailed: false, value: '' });
    try {
      if (recover) return this.end(section, { hasFailed: false, value: this.add(recover(located)) });
    } catch (ofHook) {
      error = ofHook;
    }
    const outer = this.around(pushes);
    if (outer && !outer.isSent) this.fail(outer, error);
    else this.uncaught.push(section);
    this.end(section, { hasFailed: true, error });
  }

  private around({ parent }: PushList): Section | undefined {
    return parent && (this.byPushes.get(parent) ?? this.around(parent));
  }
}
