import { blocksFrom, type Blocks, type Host, type Link, type Render } from './host.js';
import { abandon } from './rejections.js';
import { deeper, type Run } from './run.js';
import { refusePromise } from './thenable.js';

/**
 * One run of a template that uses `block`, `extend`, `print` or the value of `include`.
 * The rules of inheritance are here; a subclass says how output is held.
 *
 * `Out` is the output so far, `Html` a captured part of it, and `Target` a compiled template.
 */
export abstract class Frame<Out, Html extends { readonly length: number }, Target> {
  /** What includes and the layout get: the inherited blocks, and after `extend` this template's own. */
  blocks: Blocks<Html>;
  /** The offset of the tag that chose the layout. */
  extendedAt = 0;
  /** The run of includes and of the layout. */
  protected readonly inner: Run;
  private filled: Map<string, Html> | undefined = undefined;
  private layout: { link: Link<Target>; data: unknown } | undefined = undefined;

  constructor(
    private readonly host: Host<Target>,
    // A function, because a template may assign to `$data`.
    protected readonly data: () => unknown,
    private readonly inherited: Blocks<Html>,
    run: Run | number,
    public out: Out,
  ) {
    this.inner = deeper(run);
    this.blocks = inherited;
  }

  print(...values: unknown[]): string {
    values.forEach(abandon);
    values.forEach(refusePromise);
    const text = ''.concat(...(values as string[]));
    this.append(text);
    return text;
  }

  include(name: unknown, data?: unknown, blocks?: Record<string, unknown>): unknown {
    const given = this.pass(data) ?? this.data();
    // Every subclass can append a string.
    return this.embed(this.open(name), given, blocks ? (blocksFrom(blocks) as Blocks<Html>) : this.blocks);
  }

  extend(offset: number, name: unknown, data?: unknown): void {
    this.extendedAt = offset;
    this.layout = { data: this.pass(data), link: this.host.link(name) };
    // A copy, so that the blocks of an included layout do not reach the template that included it.
    this.blocks = this.filled ??= new Map(this.inherited);
  }

  block(name: unknown, body?: unknown): unknown {
    if (typeof name === 'function') return this.capture(name as () => unknown, (html) => html);
    const key = String(name);
    const html = this.replacementOf(key);
    const { filled } = this;
    if (html !== undefined) {
      this.append(html);
      return filled ? undefined : html;
    }
    if (typeof body !== 'function') throw new TypeError(`block '${key}' needs a function that writes its content`);
    return this.capture(body as () => unknown, (content) => (filled ? void filled.set(key, content) : content));
  }

  /** `block`, where its body is printed in line. That is to run if this gives anything, which then goes to `close`. */
  enter(name: unknown): OpenBlock<Out, Html> | undefined {
    const key = String(name);
    const html = this.replacementOf(key);
    if (html === undefined) return { key, filled: this.filled, mark: this.begin() };
    this.append(html);
    return undefined;
  }

  close({ key, filled, mark }: OpenBlock<Out, Html>): void {
    const html = this.end(mark);
    filled?.set(key, html);
  }

  /** The template's output, or its layout's where it has one. */
  finish(): unknown {
    if (!this.layout) return this.out;
    const { link, data } = this.layout;
    return this.replaceWith(link.open(this.inner), data ?? this.data());
  }

  protected open(name: unknown): Target {
    return this.host.link(name).open(this.inner);
  }

  /** Sees the data that is given to another template. */
  protected pass(data: unknown): unknown {
    return data;
  }

  /** Writes what `body` writes, and gives `done` that part of the output. */
  protected capture(body: () => unknown, done: (html: Html) => unknown): unknown {
    const mark = this.begin();
    return this.after(this.run(body), () => done(this.end(mark)));
  }

  // The two steps in which an asynchronous render differs.

  protected run(body: () => unknown): unknown {
    return body();
  }

  protected after<T>(value: T, next: (value: T) => unknown): unknown {
    return next(value);
  }

  protected abstract append(html: Html | string): void;

  /** Starts a part of the output. What it gives is for `end`. */
  protected abstract begin(): Out;

  /** Gives what has been written since `begin`, which stays in the output. */
  protected abstract end(mark: Out): Html;

  /** Renders another template onto the end of the output. */
  protected abstract embed(target: Target, data: unknown, blocks: Blocks<Html>): unknown;

  /** Renders the layout in place of the output. */
  protected abstract replaceWith(layout: Target, data: unknown): unknown;

  /** What a template further down, or an earlier block of this one, has put in a block's place. */
  private replacementOf(key: string): Html | undefined {
    const html = this.blocks?.get(key);
    // Within one template, a later block of the same name replaces an empty one.
    return html !== undefined && (html.length > 0 || this.inherited?.has(key)) ? html : undefined;
  }
}

interface OpenBlock<Out, Html> {
  key: string;
  /** Where its content goes, if the template had chosen a layout by then. */
  filled: Map<string, Html> | undefined;
  mark: Out;
}

export class StringFrame extends Frame<string, string, Render> {
  /** An include that prints nothing, and only gives its HTML. */
  render(name: unknown, data?: unknown): unknown {
    const given = this.pass(data) ?? this.data();
    return this.open(name)(given, this.blocks, this.inner);
  }

  /** Calls an async function that prints. It never awaits in this form, so it fails as any other function does. */
  fork(start: (...args: unknown[]) => unknown, self: unknown, args: unknown[]): Promise<unknown> {
    return Promise.resolve(start.apply(self, args));
  }

  protected append(html: string): void {
    this.out += html;
  }

  protected begin(): string {
    const before = this.out;
    this.out = '';
    return before;
  }

  protected end(before: string): string {
    const html = this.out;
    this.out = before + html;
    return html;
  }

  protected embed(target: Render, data: unknown, blocks: Blocks): unknown {
    return this.after(target(data, blocks, this.inner), (html) => {
      this.out += html;
      return html;
    });
  }

  protected replaceWith(layout: Render, data: unknown): unknown {
    return layout(data, this.blocks, this.inner);
  }
}
