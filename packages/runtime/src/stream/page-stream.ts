// A streamed render, from its start to its end, whatever carries the chunks.
import { finishPage } from '../compose/placeholders.js';
import { explain } from '../errors/locate.js';
import { TemplateError } from '../errors/template-error.js';
import type { Run } from '../run.js';
import type { MaybePromise } from '../thenable.js';
import { ChunkWriter } from './chunks.js';
import { Sections } from './sections.js';

/** As much of an `AbortSignal` as is used, so that these types need no library. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** What may differ for each request. It compiles nothing anew. */
export interface StreamOptions {
  /** Stops the render when it is aborted. The stream then fails with its reason. By default there is none. */
  signal?: Signal | undefined;
  /** The nonce of your Content-Security-Policy, for the script after each late section. By default there is none. */
  nonce?: string | undefined;
  /** `false` sends every section in its place, in order, as crawlers and htmx need. The default is `true`. */
  placeholders?: boolean | undefined;
}

export class PageStream {
  /** Whether the chunk that was last given was the end of the page. */
  isDone = false;
  private readonly sections: Sections;
  private chunks: AsyncGenerator<string, string> | undefined = undefined;
  // Bound, and no arrow function, for the reason given at `fixedContent`.
  private readonly onAbort = this.abort.bind(this);

  constructor(
    private readonly run: Run,
    private readonly options: StreamOptions,
    /** Gets each error that can reach no caller. */
    private readonly report: (error: TemplateError) => void,
  ) {
    checkOptions(options);
    this.sections = run.shared.sections = new Sections(run, options.placeholders ?? true);
  }

  get isStopped(): boolean {
    return this.sections.stopped !== undefined;
  }

  /** Renders the page in the run, and gives the first chunk. If this rejects, nothing has been given out. */
  async start(render: () => MaybePromise<string>): Promise<string> {
    const { sections, run, options } = this;
    if (options.signal?.aborted) throw options.signal.reason;
    options.signal?.addEventListener('abort', this.onAbort);
    try {
      const page = await render();
      await sections.finishTurn();
      if (sections.stopped) throw sections.stopped.reason;
      if (sections.becomePartOfPage()) return this.end(finishPage(page, run));
      this.chunks = new ChunkWriter(run, sections, options.nonce).chunksOf(page);
      return await this.take();
    } catch (error) {
      throw this.fail(error);
    }
  }

  /** The next chunk. If this rejects, the page cannot be completed, and must not be ended as if it were. */
  async next(): Promise<string> {
    try {
      if (this.sections.stopped) throw this.sections.stopped.reason;
      return await this.take();
    } catch (error) {
      const wasStopped = this.isStopped;
      const reason = this.fail(error);
      if (!wasStopped)
        this.report(
          reason instanceof TemplateError ? reason : new TemplateError(...explain(reason), { cause: reason }),
        );
      throw reason;
    }
  }

  /** Ends all of its work, as when the visitor has left. */
  stop(reason: unknown): void {
    this.options.signal?.removeEventListener('abort', this.onAbort);
    this.sections.stop(reason);
  }

  private abort(): void {
    this.stop(this.options.signal!.reason);
  }

  private async take(): Promise<string> {
    const { done, value } = await this.chunks!.next();
    return done ? this.end(value) : value;
  }

  /** A section that is left stands in output that the page has dropped. */
  private end(lastChunk: string): string {
    for (const { outcome, html, locate } of this.sections.byPlaceholder.values())
      if (outcome?.hasFailed && !html) this.report(locate(outcome.error));
    this.isDone = true;
    this.stop(undefined);
    return lastChunk;
  }

  /** Gives the first reason for which the stream has ended. */
  private fail(error: unknown): unknown {
    this.stop(error);
    return this.sections.stopped!.reason;
  }
}

function checkOptions({ signal, nonce, placeholders }: StreamOptions): void {
  const refuse = (name: string, expected: string): never => {
    throw new TemplateError('invalid-option', `the option ${name} must be ${expected}`);
  };
  if (signal !== undefined && typeof (signal as Partial<Signal> | null)?.addEventListener !== 'function')
    refuse('signal', 'an AbortSignal');
  if (nonce !== undefined && typeof nonce !== 'string') refuse('nonce', 'a string');
  if (placeholders !== undefined && typeof placeholders !== 'boolean') refuse('placeholders', 'true or false');
}
