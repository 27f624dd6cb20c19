import { blocksFrom, type Blocks, type Host, type Link, type Render } from './host.js';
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
  private filled: Map<string, Html> | undefined = undefined;
  private layout: { link: Link<Target>; data: unknown } | undefined = undefined;

  constructor(
    private readonly host: Host<Target>,
    // A function, because a template may assign to `$data`.
    private readonly data: () => unknown,
    private readonly inherited: Blocks<Html>,
    protected readonly depth: number,
    public out: Out,
  ) {
    this.blocks = inherited;
  }

  print(...values: unknown[]): string {
    values.forEach(refusePromise);
    const text = ''.concat(...(values as string[]));
    this.append(text);
    return text;
  }

  include(name: unknown, data?: unknown, blocks?: Record<string, unknown>): unknown {
    const target = this.host.link(name).open(this.depth + 1);
    // Every subclass can append a string.
    return this.embed(target, data ?? this.data(), blocks ? (blocksFrom(blocks) as Blocks<Html>) : this.blocks);
  }

  extend(offset: number, name: unknown, data?: unknown): void {
    this.extendedAt = offset;
    this.layout = { link: this.host.link(name), data };
    // A copy, so that the blocks of an included layout do not reach the template that included it.
    this.blocks = this.filled ??= new Map(this.inherited);
  }

  block(name: unknown, body?: unknown): unknown {
    if (typeof name === 'function') return this.capture(name as () => unknown, (html) => html);
    const key = String(name);
    const { filled } = this;
    const html = this.blocks?.get(key);
    // Within one template, a later block of the same name replaces an empty one.
    if (html !== undefined && (html.length > 0 || this.inherited?.has(key))) {
      this.append(html);
      return filled ? undefined : html;
    }
    if (typeof body !== 'function') throw new TypeError(`block '${key}' needs a function that writes its content`);
    return this.capture(body as () => unknown, (content) => (filled ? void filled.set(key, content) : content));
  }

  /** The template's output, or its layout's where it has one. */
  finish(): unknown {
    if (!this.layout) return this.out;
    const { link, data } = this.layout;
    return this.replaceWith(link.open(this.depth + 1), data ?? this.data());
  }

  protected abstract append(html: Html | string): void;

  /** Writes what `body` writes, and gives `done` that part of the output. */
  protected abstract capture(body: () => unknown, done: (html: Html) => unknown): unknown;

  /** Renders another template onto the end of the output. */
  protected abstract embed(target: Target, data: unknown, blocks: Blocks<Html>): unknown;

  /** Renders the layout in place of the output. */
  protected abstract replaceWith(layout: Target, data: unknown): unknown;
}

export class StringFrame extends Frame<string, string, Render> {
  protected append(html: string): void {
    this.out += html;
  }

  protected capture(body: () => unknown, done: (html: string) => unknown): unknown {
    const before = this.out;
    this.out = '';
    return this.after(this.run(body), () => {
      const html = this.out;
      this.out = before + html;
      return done(html);
    });
  }

  protected embed(target: Render, data: unknown, blocks: Blocks): unknown {
    return this.after(target(data, blocks, this.depth + 1), (html) => {
      this.out += html;
      return html;
    });
  }

  protected replaceWith(layout: Render, data: unknown): unknown {
    return layout(data, this.blocks, this.depth + 1);
  }

  // The two steps in which an asynchronous render differs.

  protected run(body: () => unknown): unknown {
    return body();
  }

  protected after<T>(value: T, next: (value: T) => unknown): unknown {
    return next(value);
  }
}
