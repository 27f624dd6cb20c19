// A stream sends a page while some of its sections, the templates of `defer` tags, are still running. The page's own
// templates run to their end first. Each `defer` starts its section with an output of its own, and leaves a hole
// (start-section.ts, sections.ts). chunks.ts then walks the page's output. At a section that is still running, it
// either waits, or sends the placeholder and later a patch that replaces the placeholder (patches.ts). markup.ts reads
// the HTML sent so far, to tell where a browser would accept a placeholder. `PageStream` leads all this from start to
// end, and knows nothing of what carries the chunks: a Web stream or a response of Node's.
import { Pauses, PAUSES } from '../async/pauses.js';
import { START_SECTION } from '../compose/defer.js';
import { explain } from '../errors/locate.js';
import { TemplateError } from '../errors/template-error.js';
import type { Render } from '../render/host.js';
import type { Run } from '../render/run.js';
import { ChunkWriter } from './chunks.js';
import { Sections, type Section } from './sections.js';
import { startSection } from './start-section.js';

/** As much of an `AbortSignal` as is used, so that these types need no library. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The options of a stream. They may differ for each request, and changing them compiles nothing anew. */
export interface StreamOptions {
  /** Stops the render when it is aborted. The stream then fails with its reason. By default there is none. */
  signal?: Signal | undefined;
  /** The nonce of your Content-Security-Policy, for the script after each late section. By default there is none. */
  nonce?: string | undefined;
  /** `false` sends every section in its place, in order, as crawlers and htmx need. The default is `true`. */
  placeholders?: boolean | undefined;
  /**
   * After so many milliseconds, each section that is still running fails, and shows its `catch`. By default there is no
   * limit.
   */
  timeout?: number | undefined;
}

/** Every option as an own field, to spread the given options over: see values/pollution.ts. */
export const NO_STREAM_OPTIONS: StreamOptions = {
  signal: undefined,
  nonce: undefined,
  placeholders: undefined,
  timeout: undefined,
};

/** What `start` waits for: something to send, the whole page, or no section at all, as for a HEAD request. */
export type StartsWith = 'first chunk' | 'whole page' | 'no section';

declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A timer for longer than this fires at once. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** One streamed render. `Chunk` is the type that the run's output joins pieces into: a string, or bytes. */
export class PageStream<Chunk = string> {
  /** Whether the chunk that was last given was the end of the page. */
  isDone = false;
  /** Whether a section was still running when the page's own templates had ended. */
  hadSlowSections = false;
  private timer: unknown = undefined;
  private readonly pauses = new Pauses();
  private readonly sections: Sections;
  private chunks: ChunkWriter | undefined = undefined;
  // A bound method, not an arrow function. V8 allocates a function literal that is assigned to a property among its
  // long-lived objects, where the function would keep the whole render alive until the next full collection.
  private readonly onAbort = this.abort.bind(this);

  constructor(
    private readonly run: Run,
    private readonly options: StreamOptions,
    /** Called with each error that cannot be thrown to a caller. */
    private readonly onerror: (error: TemplateError) => void,
  ) {
    checkOptions(options);
    run.state.set(PAUSES, this.pauses);
    const sections = (this.sections = new Sections(this.pauses, options.placeholders ?? true));
    run.state.set(START_SECTION, (frame, tag) => startSection(frame, tag, sections));
  }

  /** Renders the page in the run, and gives the first chunk. If this rejects, nothing has been given out. */
  async start(open: () => Render, data: unknown, startsWith: StartsWith = 'first chunk'): Promise<Chunk> {
    const { sections, run, options } = this;
    if (options.signal?.aborted) throw options.signal.reason;
    options.signal?.addEventListener('abort', this.onAbort);
    if (options.timeout !== undefined)
      this.timer = setTimeout(this.expire.bind(this), Math.min(options.timeout, MAX_TIMEOUT));
    try {
      const { output } = run;
      const tail = await open()(data || {}, undefined, run, output.emptyTail);
      await sections.finishTurn();
      this.hadSlowSections = sections.areRunning;
      while (startsWith === 'whole page' && sections.areRunning && sections.uncaught.length === 0)
        await sections.nextEnd();
      this.chunks = new ChunkWriter(output.end(0, tail), run.state, options.nonce, (error) => this.report(error));
      return await this.take(true, startsWith === 'no section');
    } catch (error) {
      throw this.fail(error);
    }
  }

  /**
   * Gives the next chunk. If this rejects, the page is incomplete, and the caller must not end the response as if the
   * page were whole.
   */
  async next(): Promise<Chunk> {
    try {
      return await this.take(false);
    } catch (error) {
      const wasStopped = this.pauses.stopped !== undefined;
      const reason = this.fail(error);
      if (!wasStopped) this.report(reason);
      throw reason;
    }
  }

  /** Stops the page and all of its sections, as when the visitor has left. */
  stop(reason: unknown): void {
    this.options.signal?.removeEventListener('abort', this.onAbort);
    if (this.timer !== undefined) clearTimeout(this.timer);
    this.sections.stop(reason);
  }

  private expire(): void {
    const reason = `this section was still running when the timeout of ${this.options.timeout!} ms was over`;
    this.sections.expire(() => new TemplateError('timeout', reason));
  }

  private abort(): void {
    this.stop(this.options.signal!.reason);
  }

  private async take(isFirst: boolean, mayBeEmpty = false): Promise<Chunk> {
    const { sections, pauses } = this;
    for (;;) {
      if (pauses.stopped) throw pauses.stopped.reason;
      // Until the first byte, an error can still become the response's status.
      if (isFirst && sections.uncaught.length > 0) throw errorOf(sections.uncaught[0]!);
      const { pieces, isLast } = this.chunks!.take();
      if (isLast) this.end();
      if (isLast || mayBeEmpty || pieces.length > 0) return this.run.output.join(pieces) as Chunk;
      await sections.nextEnd();
      await sections.finishTurn();
    }
  }

  /**
   * Ends a page that is complete. An uncaught section at this point stood in output that the page dropped, or its error
   * would have broken the stream. So the error is only reported.
   */
  private end(): void {
    for (const section of this.sections.uncaught) this.report(errorOf(section));
    this.isDone = true;
    this.stop(undefined);
  }

  private report(error: unknown): void {
    this.onerror(error instanceof TemplateError ? error : new TemplateError(...explain(error), { cause: error }));
  }

  /** Stops the stream for an error. Gives that error, or the earlier reason if the stream was stopped already. */
  private fail(error: unknown): unknown {
    this.stop(error);
    return this.pauses.stopped!.reason;
  }
}

function errorOf({ outcome }: Section): unknown {
  return outcome?.hasFailed ? outcome.error : undefined;
}

function checkOptions({ signal, nonce, placeholders, timeout }: StreamOptions): void {
  const refuse = (name: string, expected: string): never => {
    throw new TemplateError('invalid-option', `the option ${name} must be ${expected}`);
  };
  if (signal !== undefined && typeof (signal as Partial<Signal> | null)?.addEventListener !== 'function')
    refuse('signal', 'an AbortSignal');
  if (nonce !== undefined && typeof nonce !== 'string') refuse('nonce', 'a string');
  if (placeholders !== undefined && typeof placeholders !== 'boolean') refuse('placeholders', 'true or false');
  if (timeout !== undefined && !(typeof timeout === 'number' && timeout >= 0))
    refuse('timeout', 'a number of milliseconds, 0 or more');
}
