import { placesOf, type Place } from './compose/places.js';
import { blocksFrom, type Blocks, type Host, type Link } from './host.js';
import { abandon } from './rejections.js';
import { deeper, type Run } from './run.js';
import { refusePromise } from './thenable.js';

/** A block whose body is running. */
interface OpenBlock<Out, Html> {
  key: string;
  /** Where its content goes, if the template had chosen a layout by then. */
  filled: Map<string, Html | string> | undefined;
  mark: Out;
  /** What a template further down has put in its place, where that asks for this body with `super`. */
  replacement: string | undefined;
  /** The place of `super` in the body. */
  place: Place | undefined;
}

/** What components and stacks need of a frame, whatever its form. */
export interface AnyFrame {
  readonly host: Pick<Host, 'filename'>;
  readonly inner: Run;
  readonly data: () => unknown;
  pass(data: unknown): unknown;
  append(html: string): void;
  begin(): unknown;
  cut(mark: unknown): string;
  embed(target: unknown, data: unknown, blocks: Blocks, run: Run): unknown;
}

/**
 * One run of a template that uses blocks, components, stacks, `extend`, `print` or the value of `include`.
 * The rules of inheritance are here; a subclass says how output is held.
 *
 * `Out` is the output so far, `Html` a captured part of it, and `Target` a compiled template.
 */
export abstract class Frame<Out, Html extends { readonly length: number }, Target> implements AnyFrame {
  /** What includes and the layout get: the inherited blocks, and after `extend` this template's own. */
  blocks: Blocks<Html | string>;
  /** The offset of the tag that chose the layout. */
  extendedAt = 0;
  /** The run of includes and of the layout. */
  readonly inner: Run;
  protected filled: Map<string, Html | string> | undefined = undefined;
  private layout: { link: Link<Target>; data: unknown } | undefined = undefined;

  constructor(
    readonly host: Host<Target>,
    // A function, because a template may assign to `$data`.
    readonly data: () => unknown,
    private readonly inherited: Blocks<Html | string>,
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
    return this.embed(this.open(name), given, blocks ? blocksFrom(blocks) : this.blocks, this.inner);
  }

  extend(offset: number, name: unknown, data?: unknown): void {
    this.extendedAt = offset;
    this.layout = { data: this.pass(data), link: this.host.link(name) };
    this.inner.fragment?.decide(this.host.outlined, name as string);
    // A copy, so that the blocks of an included layout do not reach the template that included it.
    this.blocks = this.filled ??= new Map(this.inherited);
  }

  /** A block whose body is a callback. */
  block(name: unknown, body?: unknown): unknown {
    if (typeof name === 'function') {
      const mark = this.begin();
      return this.after(this.run(name as () => unknown), () => this.end(mark));
    }
    const key = String(name);
    const block = this.enter(key);
    if (!block) return this.filled ? undefined : this.blocks?.get(key);
    if (typeof body !== 'function') throw new TypeError(`block '${key}' needs a function that writes its content`);
    return this.after(this.run(body as () => unknown), () => {
      const html = this.close(block);
      return block.filled ? undefined : html;
    });
  }

  /** Starts a block. If this gives anything, the body is to run, and then `close`. */
  enter(name: unknown): OpenBlock<Out, Html> | undefined {
    const key = String(name);
    const { filled, inner } = this;
    const html = this.blocks?.get(key);
    if (inner.fragment?.needs(key) === false) {
      // It counts as filled all the same.
      if (html === undefined) filled?.set(key, '');
      return undefined;
    }
    this.bound(key, 0);
    // Within one template, a later block of the same name replaces an empty one.
    const isReplaced = html !== undefined && (html.length > 0 || this.inherited?.has(key) === true);
    const replacement = isReplaced && inner.places?.blocks.has(key) ? this.withSuper(key, html) : undefined;
    if (!isReplaced || replacement !== undefined)
      return { key, filled, mark: this.begin(), replacement, place: undefined };
    this.append(html);
    this.bound(key, 1);
    return undefined;
  }

  close({ key, filled, mark, replacement }: OpenBlock<Out, Html>): Html | string {
    const html = replacement === undefined ? this.end(mark) : this.putInSuper(key, replacement, this.cut(mark));
    filled?.set(key, html);
    this.bound(key, 1);
    return html;
  }

  /** `super`, in a block or a slot. The template that has the replaced content fills the place. */
  printSuper(part: { key: string; place: Place | undefined }): void {
    this.append((part.place ??= placesOf(this.inner).add([], part.key)).token);
  }

  /** The template's output, or its layout's where it has one. */
  finish(): unknown {
    if (!this.layout) return this.out;
    const { link, data } = this.layout;
    return this.replaceWith(link.open(this.inner), data ?? this.data());
  }

  /** Sees the data that is given to another template. */
  pass(data: unknown): unknown {
    return data;
  }

  abstract append(html: Html | string): void;

  /** Starts a part of the output. What it gives is for `end` or `cut`. */
  abstract begin(): Out;

  /** Takes what has been written since `begin` out of the output. */
  abstract cut(mark: Out): string;

  /** Renders another template onto the end of the output. */
  abstract embed(target: Target, data: unknown, blocks: Blocks<Html | string>, run: Run): unknown;

  /** Gives what has been written since `begin`, which stays in the output. */
  protected abstract end(mark: Out): Html;

  protected abstract textOf(html: Html | string): string;

  /** Renders the layout in place of the output. */
  protected abstract replaceWith(layout: Target, data: unknown): unknown;

  protected open(name: unknown): Target {
    return this.host.link(name).open(this.inner);
  }

  // The two steps in which an asynchronous render differs.

  protected run(body: () => unknown): unknown {
    return body();
  }

  protected after<T>(value: T, next: (value: T) => unknown): unknown {
    return next(value);
  }

  private bound(key: string, side: 0 | 1): void {
    const { fragment } = this.inner;
    if (fragment) this.append(fragment.bound(key, side));
  }

  /** The text of a block from further down, if it has a `super` of its own. */
  private withSuper(key: string, html: Html | string): string | undefined {
    if (html !== this.inherited?.get(key)) return undefined;
    const text = this.textOf(html);
    const found = placesOf(this.inner).findIn(text);
    return found.some(({ place }) => place?.block === key) ? text : undefined;
  }

  private putInSuper(key: string, replacement: string, own: string): string {
    const html = placesOf(this.inner).map(replacement, (place) => {
      if (place.block !== key) return place.token;
      // For copies of the token in other blocks, as when this one is nested in them.
      if (place.parts.length === 0) place.parts.push(own);
      return own;
    });
    this.append(html);
    return html;
  }
}
