// A fragment such as `page#rows` runs the page, and skips the blocks that `rows` does not need. A mark is printed
// before and after each wanted block, and the fragment is the output between those marks.
import { didYouMean } from '../errors/nearest.js';
import { TemplateError } from '../errors/template-error.js';
import { Escaped, Excerpt, isEscaped, isHole, Mark, type Hole, type Html } from '../output/html.js';
import { piecesOf } from '../output/tokens.js';
import type { RenderState } from '../render/render-state.js';
import { blockNode, outlineFor, type Outline, type Outlined, type OutlineNode, type Role } from './outline.js';
import type { PushEntry, PushList } from './pushes.js';

/** One render of a fragment. */
export class Fragment {
  private isNeeded: (node: OutlineNode) => boolean;
  private readonly outline: Outline;
  /** For each wanted block, the marks that stand before and after it in the page. */
  private readonly bounds: Map<string, [start: Mark, end: Mark]>;
  /** The pushes that a block's body has made, by the mark that `withPushes` has put into the block's content. */
  private readonly pushedAt = new Map<Hole, PushEntry[]>();
  private readonly seen = new Set<string>();

  constructor(
    template: Outlined,
    private readonly wanted: readonly string[],
    /** The template's name in errors. */
    private readonly label: string,
    private readonly state: RenderState,
  ) {
    this.outline = outlineFor(template);
    if (!this.outline.isPartial) this.checkNames();
    this.isNeeded = this.outline.testFor(wanted);
    this.bounds = new Map(wanted.map((name) => [name, [new Mark(), new Mark()]]));
  }

  /**
   * Whether and why a block of `template` is to run. A template that was reached by a computed name is missing from the
   * page's outline, so its own outline is asked too.
   */
  roleOfBlock(name: string, template: Outlined | undefined): Role {
    const node = blockNode(name);
    if (this.isNeeded(node) || !template?.outline) return 'needed';
    const role = this.outline.roleOfUnwanted(node);
    return role !== 'skipped' || this.outline.covers(template) ? role : outlineFor(template).roleOfUnwanted(node);
  }

  roleOfSection(template: Outlined | undefined, offset: number): Role {
    const node = template && this.outline.sectionAt(template, offset);
    return !node || this.isNeeded(node) ? 'needed' : this.outline.roleOfUnwanted(node);
  }

  /** Adds a layout to the outline once `template` has computed the layout's name. */
  decide(template: Outlined | undefined, name: string): void {
    if (!template || !this.outline.undecided.delete(template)) return;
    const layout = template.linked(name);
    if (layout) this.outline.add(layout);
    this.isNeeded = this.outline.testFor(this.wanted);
  }

  startOf(block: string): Html {
    this.seen.add(block);
    return this.bounds.get(block)?.[0] ?? '';
  }

  endOf(block: string): Html {
    return this.bounds.get(block)?.[1] ?? '';
  }

  /**
   * Marks a block's content with the pushes that the block's body has made, which are the entries of `list` from
   * `start` on. The fragment passes those pushes on only if it shows this content.
   */
  withPushes(html: Html, list: PushList, start: number): Html {
    if (list.entries.length === start) return html;
    const mark = new Mark();
    this.pushedAt.set(mark, list.entries.slice(start));
    return [mark, html];
  }

  /**
   * Cuts the wanted blocks out of the page, in the order in which they were named, and each as often as the page shows
   * it. The pushes of those blocks are added to `exported`.
   */
  extract(page: Html, exported: Set<PushEntry>): Html {
    this.checkNames();
    const shown = this.wanted.map((name) => this.between(this.bounds.get(name)!, page, []));
    const bounds = new Set<unknown>([...this.bounds.values()].flat());
    if (this.pushedAt.size > 0) this.findPushes(shown, exported, new Set());
    return piecesOf(shown, this.state).filter((piece) => !bounds.has(piece) && !this.pushedAt.has(piece as Hole));
  }

  /**
   * The output between each pair of `bounds` in `html`, also within holes. `around` has the identities of the holes
   * that the search is already within, which it must not enter again.
   */
  private between(bounds: readonly [Mark, Mark], html: Html, around: readonly unknown[]): Html[] {
    const result: Html[] = [];
    let [shown, depth] = [[] as Html[], 0];
    for (const piece of piecesOf(html, this.state)) {
      if (piece === bounds[0]) {
        depth++;
      } else if (piece === bounds[1]) {
        // A block that has thrown is never closed, and is not shown.
        if (--depth === 0) shown = (result.push(shown), []);
      } else if (depth > 0) {
        shown.push(piece);
      } else if (isHole(piece) && !around.includes(piece.identity)) {
        const inner = this.between(bounds, piece.content(), [...around, piece.identity]);
        if (inner.length > 0)
          result.push(isEscaped(piece) ? new Escaped(inner, piece.escape) : new Excerpt(inner, piece.identity));
      }
    }
    return result;
  }

  private findPushes(html: Html, found: Set<PushEntry>, entered: Set<Hole>): void {
    for (const piece of piecesOf(html, this.state)) {
      if (!isHole(piece) || entered.has(piece)) continue;
      for (const entry of this.pushedAt.get(piece) ?? []) found.add(entry);
      this.findPushes(piece.content(), found, entered.add(piece));
    }
  }

  private checkNames(): void {
    const unknown = this.wanted.find((name) => !this.outline.blocks.has(name) && !this.seen.has(name));
    if (unknown === undefined) return;
    const known = [...new Set([...this.outline.blocks, ...this.seen])];
    const hint = didYouMean(unknown, known) || (known.length > 0 ? ` It has ${known.slice(0, 20).join(', ')}.` : '');
    const reason = `${this.label} has no block '${unknown}'.${hint}`;
    throw new TemplateError('unknown-block', reason, { filename: this.label, stage: 'RuntimeError' });
  }
}
