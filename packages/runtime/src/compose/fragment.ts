// `page#rows` runs the page without the blocks that it does not need, and keeps what the wanted ones printed.
import { didYouMean } from '../errors/nearest.js';
import { TemplateError } from '../errors/template-error.js';
import type { Blocks } from '../host.js';
import type { Run } from '../run.js';
import { isThenable, type MaybePromise } from '../thenable.js';
import { outlineFor, type Outline, type Outlined } from './outline.js';
import { placeholdersOf, type Placeholder, type Placeholders } from './placeholders.js';

/** Splits `page#rows,count`. Undefined for a name that has no such end. */
export function splitFragment(name: string): { template: string; blocks: string[] } | undefined {
  const [, template, blocks] = /^([^]+)#([^#/\\]+)$/.exec(name) ?? [];
  return template === undefined ? undefined : { template, blocks: blocks!.split(',').map((block) => block.trim()) };
}

/** A template's function, made to give only some of its blocks. `label` is its name in errors. */
export function fragmentOf<Html extends MaybePromise<string>>(
  render: (data: unknown, blocks: Blocks, run: Run) => Html,
  template: Outlined,
  wanted: readonly string[],
  label: string,
): (data: unknown, blocks: Blocks, run: Run) => Html {
  return (data, blocks, run) => {
    const fragment = new Fragment(template, wanted, label, run);
    // It must equal its part of its own page, so the blocks of a page that includes it do not reach it.
    const html = render(data, run.isFilled || run.depth === 0 ? blocks : undefined, run.with(fragment));
    // A promise for a promise, and a string for a string.
    return (isThenable(html) ? html.then((page) => fragment.cut(page)) : fragment.cut(html)) as Html;
  };
}

export class Fragment {
  private isNeeded: (block: string) => boolean;
  private readonly outline: Outline;
  private readonly placeholders: Placeholders;
  /** For each wanted block, the markers that stand before and after it in the page. */
  private readonly bounds: Map<string, [Placeholder, Placeholder]>;
  private readonly seen = new Set<string>();

  constructor(
    template: Outlined,
    private readonly wanted: readonly string[],
    private readonly label: string,
    private readonly run: Run,
  ) {
    this.outline = outlineFor(template);
    if (!this.outline.isPartial) this.checkNames();
    this.isNeeded = this.outline.testFor(wanted);
    const placeholders = (this.placeholders = placeholdersOf(run));
    this.bounds = new Map(wanted.map((name) => [name, [placeholders.addMarker(), placeholders.addMarker()]]));
  }

  /** Whether a block of a template must run. One that a computed name has led to is judged by its own outline. */
  needs(block: string, template: Outlined | undefined): boolean {
    if (this.isNeeded(block) || !template?.outline) return true;
    return !this.outline.covers(template) && outlineFor(template).hasEffect(block);
  }

  /** Learns of a layout whose name was computed. */
  decide(template: Outlined | undefined, name: string): void {
    if (!template || !this.outline.undecided.delete(template)) return;
    const layout = template.linked(name);
    if (layout) this.outline.add(layout);
    this.isNeeded = this.outline.testFor(this.wanted);
  }

  /** What to print before (0) or after (1) a block. */
  bound(block: string, side: 0 | 1): string {
    this.seen.add(block);
    return this.bounds.get(block)?.[side].token ?? '';
  }

  /** The wanted blocks, in the order in which they were named, each as often as the page shows it. */
  cut(page: string): string {
    this.checkNames();
    const { placeholders } = this;
    const own: Placeholder[] = [];
    for (const pair of this.bounds.values()) own.push(...pair);
    // Only at the top of a render are the stacks complete.
    const html = this.run.depth === 0 && placeholders.size > own.length ? placeholders.fill(page, own) : page;
    const tokens = placeholders.findIn(html).filter(({ placeholder }) => own.includes(placeholder));
    let result = '';
    for (const name of this.wanted) {
      const [opening, closing] = this.bounds.get(name)!;
      let [shown, depth, copied] = ['', 0, 0];
      for (const { placeholder, start, end } of tokens) {
        if (depth > 0) shown += html.slice(copied, start);
        if (placeholder === opening) depth++;
        // A block that has thrown is never closed, and is not shown.
        if (placeholder === closing && --depth === 0) [result, shown] = [result + shown, ''];
        copied = end;
      }
    }
    return result;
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
