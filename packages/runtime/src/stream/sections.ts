import { fixedContent, placeholdersOf, type Placeholder } from '../compose/placeholders.js';
import type { PushList } from '../compose/pushes.js';
import type { TemplateError } from '../errors/template-error.js';
import type { Run } from '../run.js';
import { andThen, type MaybePromise, type Outcome } from '../thenable.js';
import { atNextTurn } from './next-turn.js';

/** What a `defer` tag says of a section that has had to wait. */
interface Started {
  outcome: MaybePromise<Outcome<string>>;
  /** Gives the HTML of `catch` for an error, and throws if there is no `catch`. */
  recover: (error: unknown) => MaybePromise<string>;
  pushes: PushList;
  /** Gives an error the place of the tag. */
  locate: (error: unknown) => TemplateError;
}

export interface Section extends Omit<Started, 'outcome'> {
  readonly token: string;
  placeholder: string;
  /** Undefined while it runs. */
  outcome: Outcome<string> | undefined;
  /** What is to be sent for it, once that has been asked. */
  html: Promise<string> | undefined;
}

/** A task that has paused. One of the three is called. */
interface Waiter {
  onValue(value: unknown): void;
  onReason(reason: unknown): void;
  onStop(reason: unknown): void;
}

/** The sections of one streamed render, and the means to stop all of its work. */
export class Sections {
  readonly byPlaceholder = new Map<Placeholder, Section>();
  /** Set once the page itself is being sent, so that a push is too late for its stacks. */
  hasPageGone = false;
  /** Set once the stream has ended, in whichever way. */
  stopped: { reason: unknown } | undefined = undefined;
  private readonly waiting = new Set<{ waiter: Waiter | undefined }>();
  private running = 0;
  private wake: (() => void) | undefined = undefined;

  constructor(
    private readonly run: Run,
    readonly showsPlaceholders: boolean,
  ) {}

  add({ outcome, recover, pushes, locate }: Started): Section {
    const placeholder = placeholdersOf(this.run).add(locate, undefined);
    placeholder.isSection = true;
    const { token } = placeholder;
    const section: Section = { recover, pushes, locate, token, placeholder: '', outcome: undefined, html: undefined };
    this.byPlaceholder.set(placeholder, section);
    section.pushes.isHeldBack = true;
    this.running++;
    void andThen(outcome, (end) => {
      this.running--;
      if (this.stopped) return;
      section.outcome = end;
      if (!this.hasPageGone && !end.hasFailed) section.pushes.isHeldBack = false;
      this.wake?.();
    });
    return section;
  }

  /** If every section has ended well, makes each an ordinary placeholder, which is filled in with the stacks. */
  becomePartOfPage(): boolean {
    for (const { outcome } of this.byPlaceholder.values()) if (outcome?.hasFailed !== false) return false;
    for (const [placeholder, { outcome }] of this.byPlaceholder) {
      placeholder.isSection = false;
      placeholder.content = fixedContent((outcome as { value: string }).value);
    }
    return true;
  }

  /** Lets the sections end whose data is at hand, as from a cache, so that they need no placeholder. */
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
    if (!this.stopped) await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.stopped) throw this.stopped.reason;
  }

  /** A promise may take long, or for ever. So it holds the task only through a link that `stop` can cut. */
  waitFor(promise: unknown, waiter: Waiter): void {
    const link: { waiter: Waiter | undefined } = { waiter };
    follow(promise, link, this.waiting.add(link));
    if (this.stopped) this.stop(this.stopped.reason);
  }

  /** Ends each task of the render where it waits. */
  stop(reason: unknown): void {
    const { reason: first } = (this.stopped ??= { reason });
    for (const link of this.waiting) take(link, this.waiting)?.onStop(first);
    this.wake?.();
  }
}

/** Apart from the class, so that its closures hold nothing else of the render. */
function follow(promise: unknown, link: { waiter: Waiter | undefined }, waiting: Set<object>): void {
  void Promise.resolve(promise).then(
    (value) => take(link, waiting)?.onValue(value),
    (reason: unknown) => take(link, waiting)?.onReason(reason),
  );
}

function take(link: { waiter: Waiter | undefined }, waiting: Set<object>): Waiter | undefined {
  const { waiter } = link;
  link.waiter = undefined;
  waiting.delete(link);
  return waiter;
}
