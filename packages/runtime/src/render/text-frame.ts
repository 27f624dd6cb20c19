import { assertNotPromise } from '../async/task.js';
import { blocksFrom, type Blocks } from '../compose/blocks.js';
import { closeBlock, enterBlock, extend, inheritedHtml, showLayout } from '../compose/inheritance.js';
import { Frame } from './frame.js';
import type { Host, Render } from './host.js';
import type { Html } from '../output/html.js';
import { StringOutput } from '../output/output.js';
import { textWithTokens } from '../output/tokens.js';
import { renderToText } from './page.js';
import { markRejectionHandled } from '../async/rejections.js';
import type { Run } from './run.js';
import { isThenable, type MaybePromise } from '../async/thenable.js';

/**
 * The frame of a template that can observe its output, as with `try` or the value of `include`. Here `out` is a string
 * that holds all that this template has written and nothing else, with tokens for the holes. `include` and `block` are
 * ordinary functions, which the template may call anywhere.
 */
export class TextFrame extends Frame {
  declare out: string;

  constructor(
    host: Host,
    /** A function, because a template may assign to `$data`. */
    private readonly currentData: () => unknown,
    blocks: Blocks,
    run: Run,
    isAsync?: boolean,
  ) {
    super(host, undefined, blocks, run, '', isAsync);
    // A slot with `as` writes straight to another template's tail only if both templates have the same output. This
    // frame gets an output of its own, which stays empty, so that such a slot captures its HTML instead.
    this.output = new StringOutput();
    this.inner = this.inner.copy(this.output);
  }

  override get hasOwnText(): boolean {
    return true;
  }

  extend(offset: number, name: unknown, data?: unknown): void {
    extend(this, offset, name, data);
  }

  include(name: unknown, data?: unknown, blocks?: Record<string, unknown>): unknown {
    const given = this.dataFor(data);
    if (blocks) return this.embed(this.open(name), given, blocksFrom(blocks), this.inner.filledRun);
    return this.embed(this.open(name), given, this.blocks, this.inner);
  }

  /** An include that prints nothing, and only gives its HTML. */
  render(name: unknown, data?: unknown): unknown {
    const given = this.dataFor(data);
    const html = renderToText(this.open(name), given, this.blocks, this.inner);
    if (!isThenable(html)) return html;
    // A function that cannot wait gets the promise itself. Using the promise as text must then throw, and not print
    // `[object Promise]`.
    const promise = Promise.resolve(html);
    markRejectionHandled(promise);
    return Object.assign(promise, {
      toString: () => assertNotPromise(promise),
      toJSON: () => assertNotPromise(promise),
    });
  }

  /** `block(name, body)`, whose body is a callback, or `block(name, values, body)`, which passes values to a slot. */
  block(name: unknown, body?: unknown, bodyAfterValues?: unknown): unknown {
    return Array.isArray(body) ? this.runBlock(name, bodyAfterValues, true, body) : this.runBlock(name, body, false);
  }

  /** Like `block`, for a tag that stands in a loop or a function. */
  repeatedBlock(name: unknown, body?: unknown, bodyAfterValues?: unknown): unknown {
    return Array.isArray(body) ? this.block(name, body, bodyAfterValues) : this.runBlock(name, body, true);
  }

  /**
   * Calls an async function of the template that prints. Only a function without `await` comes here, so it runs to its
   * end at once, and an error in it is thrown by this call. `ForkingFrame` handles the other functions.
   */
  fork(start: (...args: unknown[]) => unknown, self: unknown, args: unknown[]): Promise<unknown> {
    return Promise.resolve(start.apply(self, args));
  }

  /** Gives the template's HTML, or its layout's where it has one. */
  finish(): unknown {
    return showLayout(this, '');
  }

  override append(html: Html): void {
    this.out += textWithTokens(html, this.inner.state);
  }

  override begin(): string {
    const before = this.out;
    this.out = '';
    return before;
  }

  override cut(before: unknown): string {
    const html = this.out;
    this.out = before as string;
    return html;
  }

  /** Unlike `Frame.embed`, this gives the other template's HTML, which is the value of `include`. */
  override embed(target: Render, data: unknown, blocks: Blocks, run: Run): MaybePromise<string> {
    return this.after(renderToText(target, data, blocks, run), (html) => {
      this.out += html;
      return html;
    });
  }

  override data(): unknown {
    return this.currentData();
  }

  private open(name: unknown): Render {
    return this.host.link(name).open(this.inner);
  }

  private runBlock(name: unknown, body: unknown, isRepeated: boolean, values?: readonly unknown[]): unknown {
    if (typeof name === 'function') {
      const mark = this.begin();
      return this.after(this.run(name as () => unknown), () => this.print(this.cut(mark)));
    }
    const key = String(name);
    const hasLayout = this.filled !== undefined;
    const valueOf = (html: Html | undefined): string | undefined =>
      hasLayout || html === undefined ? undefined : textWithTokens(html, this.inner.state);
    return this.after(enterBlock(this, key, isRepeated, values), (block) => {
      if (!block) return valueOf(inheritedHtml(this, key));
      if (typeof body !== 'function') throw new TypeError(`block '${key}' needs a function that writes its content`);
      return this.after(this.run(body as () => unknown), () => valueOf(closeBlock(this, block)));
    });
  }
}
