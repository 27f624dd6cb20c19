import { FilledBlocks } from './compose/filled-blocks.js';
import { placeholdersOf, withoutMarkers, type Placeholder } from './compose/placeholders.js';
import { pushListOf } from './compose/pushes.js';
import type { ScopedSlot } from './compose/scoped-slot.js';
import { fillSupers, holdsWaitingBlock, supersIn } from './compose/supers.js';
import { blocksFrom, type Blocks, type Host, type Link } from './host.js';
import { markRejectionHandled } from './rejections.js';
import { deeper, type Run } from './run.js';
import { outcomeOf, refusePromise, type MaybePromise, type Outcome } from './thenable.js';

/** A block whose body is running. */
class OpenBlock<Out> {
  /** What a template further down has put in its place, where the body runs all the same, for a `super`. */
  replacement: string | undefined = undefined;
  /** Where it has changed `isDiscarding` of the render's pushes, the value to put back. */
  wasDiscarding: boolean | undefined = undefined;

  constructor(
    readonly key: string,
    readonly mark: Out,
    /** Whether its content goes to the layout. */
    readonly fills: boolean,
  ) {}
}

/** What components and stacks need of a frame, whatever its form. */
export interface AnyFrame {
  readonly host: Pick<Host, 'filename' | 'fail'>;
  readonly inner: Run;
  readonly data: () => unknown;
  pass(data: unknown): unknown;
  append(html: string): void;
  begin(): unknown;
  cut(mark: unknown): string;
  capturer(): (body: () => unknown) => MaybePromise<string>;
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
  inner: Run;
  /** Set once the template has chosen a layout. */
  protected filled: FilledBlocks<Html | string> | undefined = undefined;
  /** The names of the blocks that it fills from within a loop. */
  private filledInLoop: Set<string> | undefined = undefined;
  /** By the name of its block, the placeholder of each `super` that has run. */
  private supers: Map<string, Placeholder> | undefined = undefined;
  private openBlocks = 0;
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
    values.forEach(markRejectionHandled);
    values.forEach(refusePromise);
    const text = ''.concat(...(values as string[]));
    this.append(text);
    return text;
  }

  include(name: unknown, data?: unknown, blocks?: Record<string, unknown>): unknown {
    const given = this.pass(data) ?? this.data();
    if (blocks) return this.embed(this.open(name), given, blocksFrom(blocks), this.inner.filled);
    return this.embed(this.open(name), given, this.blocks, this.inner);
  }

  extend(offset: number, name: unknown, data?: unknown): void {
    this.extendedAt = offset;
    this.layout = { data: this.pass(data), link: this.host.link(name) };
    this.inner.fragment?.decide(this.host.outlined, name as string);
    this.blocks = this.filled ??= new FilledBlocks(this.inherited);
  }

  /** A block whose body is a callback. An array before that holds the values for a slot. */
  block(name: unknown, body?: unknown, bodyAfterValues?: unknown): unknown {
    return Array.isArray(body) ? this.runBlock(name, bodyAfterValues, true, body) : this.runBlock(name, body, false);
  }

  /** The same, for a tag that stands in a loop or a function. */
  repeatedBlock(name: unknown, body?: unknown, bodyAfterValues?: unknown): unknown {
    return Array.isArray(body) ? this.block(name, body, bodyAfterValues) : this.runBlock(name, body, true);
  }

  /**
   * Starts a block. If this gives anything, the body is to run, and then `close`.
   * `isRepeated` says that the tag stands in a loop or a function, where each turn prints content of its own.
   * `values` are for a slot with `as`. If that has to wait, so has this.
   */
  enter(name: unknown, isRepeated = false, values?: readonly unknown[]): MaybePromise<OpenBlock<Out> | undefined> {
    const key = String(name);
    const { filled, inner } = this;
    if (inner.fragment?.needs(key, this.host.outlined) === false) {
      // It counts as filled all the same.
      if (filled?.has(key) === false) this.fill(key, '');
      return undefined;
    }
    // Within one template the first content of a name wins, unless it is empty.
    const earlier = filled?.own.get(key);
    const isFirst = earlier === undefined || this.isEmpty(earlier);
    if (isRepeated && isFirst && filled) (this.filledInLoop ??= new Set()).add(key);
    const reusesEarlier = !isFirst && !(isRepeated && this.filledInLoop?.has(key));
    const html = (reusesEarlier ? earlier : this.inherited?.get(key)) as Html | string | ScopedSlot | undefined;
    const fills = isFirst && filled !== undefined;
    if (typeof html !== 'function') return this.show(key, html, fills, !reusesEarlier);

    // Here the block is only for the layout, which runs the slot by itself unless these values are to be used.
    const isForLayout = filled !== undefined && this.openBlocks === 0;
    if (isForLayout && !values) return undefined;
    return this.after(html(values ?? []) as string, (text) => {
      if (isForLayout && fills) this.fill(key, text);
      return this.show(key, text, fills, true);
    }) as MaybePromise<OpenBlock<Out> | undefined>;
  }

  close({ key, mark, fills, replacement, wasDiscarding }: OpenBlock<Out>): Html | string {
    this.openBlocks--;
    let html: Html | string;
    if (replacement === undefined) {
      html = this.end(mark);
    } else {
      const own = this.cut(mark);
      html = this.isDiscarding ? replacement : fillSupers(replacement, key, own, placeholdersOf(this.inner));
      this.append(html);
    }
    if (wasDiscarding !== undefined) pushListOf(this.inner).isDiscarding = wasDiscarding;
    if (fills) this.fill(key, html);
    this.bound(key, 1);
    return html;
  }

  /** `super`, in a block or a slot. `offset` is that of the tag. Modules of format 2 do not give it. */
  printSuper(part: { key: string }, offset = 0): void {
    const isBlock = part instanceof OpenBlock;
    // Without a layout there is nothing that the block replaces.
    if (this.isDiscarding || (isBlock && !this.filled)) return;
    const { key } = part;
    const placeholders = placeholdersOf(this.inner);
    const create = (): Placeholder => placeholders.add((error) => this.host.fail(error, offset), undefined, key);
    if (!isBlock) return this.append(create().token);

    // All turns of a loop share one, since the layout only sees the first.
    let placeholder = (this.supers ??= new Map<string, Placeholder>()).get(key);
    if (!placeholder) {
      this.supers.set(key, (placeholder = create()));
      const first = part.fills ? undefined : this.filled!.own.get(key);
      if (first !== undefined) this.fill(key, this.textOf(first) + placeholders.addMarker(placeholder).token);
    }
    if (this.openBlocks > 1) (placeholders.nestedSupers ??= new Set()).add(key);
    this.append(placeholder.token);
  }

  /** The template's output, or its layout's where it has one. */
  finish(): unknown {
    if (!this.layout) return this.out;
    const { link, data } = this.layout;
    const page = this.replaceWith(link.open(this.inner), data ?? this.data());
    const { supers } = this;
    if (!supers) return page;
    return this.after(page, (html) => {
      // Its layouts have had their turn. A page that includes this one may have blocks of the same names.
      for (const placeholder of supers.values()) placeholder.block = undefined;
      return html;
    });
  }

  /** Gives a function that runs some code of this template later, and takes what that prints out of the output. */
  capturer(): (body: () => unknown) => MaybePromise<string> {
    return (body) => {
      const mark = this.begin();
      // The other template may go on after an error, so the output is put back first.
      return this.after(outcomeOf(() => this.run(body)) as Outcome<unknown>, (outcome) => {
        const html = this.cut(mark);
        if (outcome.hasFailed) throw outcome.error;
        return html;
      }) as MaybePromise<string>;
    };
  }

  /** Gives a function that prints, after a pause, where the template is now. */
  printer(): (html: string) => void {
    return (html) => this.append(html);
  }

  /** Lets AsyncFrame mark the promises in an include's data as handled. */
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

  /** Keeps a block's content for the layout. */
  protected fill(key: string, html: Html | string): void {
    this.filled!.own.set(key, html);
  }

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

  /** Prints what replaces a block, or else opens its body. */
  private show(
    key: string,
    html: Html | string | undefined,
    fills: boolean,
    isInherited: boolean,
  ): OpenBlock<Out> | undefined {
    this.bound(key, 0);
    const block = this.inner.placeholders && this.openForSuper(key, html, fills, isInherited);
    if (block) return block;
    if (html === undefined && !this.isDiscarding) return this.openBody(key, fills);
    this.append(html ?? '');
    this.bound(key, 1);
    return undefined;
  }

  private get isDiscarding(): boolean {
    return this.inner.placeholders?.nestedSupers !== undefined && pushListOf(this.inner).isDiscarding;
  }

  private runBlock(name: unknown, body: unknown, isRepeated: boolean, values?: readonly unknown[]): unknown {
    if (typeof name === 'function') {
      const mark = this.begin();
      return this.after(this.run(name as () => unknown), () => this.end(mark));
    }
    const key = String(name);
    const hasLayout = this.filled !== undefined;
    return this.after(this.enter(key, isRepeated, values) as OpenBlock<Out> | undefined, (block) => {
      if (!block) return hasLayout ? undefined : this.inheritedHtml(key);
      if (typeof body !== 'function') throw new TypeError(`block '${key}' needs a function that writes its content`);
      return this.after(this.run(body as () => unknown), () => {
        const html = this.close(block);
        return hasLayout ? undefined : html;
      });
    });
  }

  /** Undefined for a slot with `as` too, which has no HTML until it runs. */
  private inheritedHtml(key: string): Html | string | undefined {
    const html = this.inherited?.get(key);
    return typeof html === 'function' ? undefined : html;
  }

  private openBody(key: string, fills: boolean): OpenBlock<Out> {
    this.openBlocks++;
    return new OpenBlock(key, this.begin(), fills);
  }

  /**
   * Opens a block that is not shown, where a `super` needs its body: for its content, or to reach a block within it.
   * In the second case the rest of the body is discarded, with its pushes and its other blocks.
   */
  private openForSuper(
    key: string,
    html: Html | string | undefined,
    fills: boolean,
    isInherited: boolean,
  ): OpenBlock<Out> | undefined {
    const { isDiscarding, inner } = this;
    if ((html === undefined && !isDiscarding) || !isInherited) return undefined;
    const placeholders = placeholdersOf(inner);
    const supersOf = (block: string): Placeholder[] => {
      if (!placeholders.blocksWithSuper.has(block)) return [];
      const given = block === key ? html : this.inheritedHtml(block);
      return given === undefined ? [] : supersIn(this.textOf(given), block, placeholders);
    };
    const isWaiting = (block: string): boolean =>
      placeholders.nestedSupers?.has(block) === true && supersOf(block).some(({ content }) => !content);

    const isWanted = isDiscarding ? isWaiting(key) : supersOf(key).length > 0;
    if (!isWanted && !holdsWaitingBlock(this.host.outlined, key, placeholders, isWaiting)) return undefined;
    const replacement = this.textOf(html ?? '');
    const block = Object.assign(this.openBody(key, fills && isWanted), { replacement, wasDiscarding: isDiscarding });
    pushListOf(inner).isDiscarding = !isWanted;
    return block;
  }

  private isEmpty(html: Html | string): boolean {
    return html.length === 0 || (this.inner.fragment !== undefined && !withoutMarkers(this.textOf(html), this.inner));
  }

  /** Marks the start (0) or the end (1) of a block that a fragment wants. */
  private bound(key: string, side: 0 | 1): void {
    const { fragment } = this.inner;
    if (fragment) this.append(fragment.bound(key, side));
  }
}
