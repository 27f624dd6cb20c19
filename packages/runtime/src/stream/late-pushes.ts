// A stream fills a stack when its walk reaches the stack. What a section pushes to that stack afterwards is late. A
// late push is printed just before its section, or, where HTML does not allow it there, at the next place that does.
import type { Push, PushList } from '../compose/pushes.js';
import type { Stack } from '../compose/stacks.js';
import { TemplateError } from '../errors/template-error.js';
import type { Html } from '../output/html.js';
import type { Assembly } from './assembly.js';
import type { MarkupPosition } from './markup.js';

export class LatePushes {
  /**
   * The stacks that have been sent, by name. A stack's position in the HTML is only worked out at its first late push.
   */
  private readonly gone = new Map<string, { stack: Stack; order: number; positionOf: () => MarkupPosition }>();
  /** The pushes that have been printed. A push with `once` is listed by its key. */
  private readonly printed = new Set<Push | string>();
  private waiting: Html[] = [];

  constructor(private readonly report: (error: Error) => void) {}

  get isEmpty(): boolean {
    return this.waiting.length === 0;
  }

  /** Notes a stack that is about to be added to `assembly`. Any further push to that stack is late. */
  passStack(stack: Stack, assembly: Assembly, isEscaped: boolean): void {
    const { length } = assembly.pieces;
    let position: MarkupPosition | undefined = isEscaped
      ? { kind: 'restricted', within: 'an escaped value' }
      : undefined;
    const positionOf = (): MarkupPosition => (position ??= assembly.readerAfter(length).position);
    if (this.gone.has(stack.name)) return;
    this.gone.set(stack.name, { stack, order: this.gone.size, positionOf });
    for (const push of stack.pushes) this.printed.add(push.key ?? push);
  }

  /** Finds the late pushes in a list, and queues them for `take`. */
  findIn(list: PushList, withSections: boolean): void {
    if (this.gone.size === 0) return;
    // In the order of their stacks, so that a library for the head still comes before a script for the foot.
    const orderOf = ({ stack }: Push): number => this.gone.get(stack)?.order ?? 0;
    for (const push of list.collect(list, withSections).sort((a, b) => orderOf(a) - orderOf(b))) {
      const gone = this.gone.get(push.stack);
      if (!gone || this.printed.has(push.key ?? push)) continue;
      this.printed.add(push.key ?? push);
      const position = gone.positionOf();
      if (position.kind === 'restricted') this.report(gone.stack.locate(tooLate(push.stack, position.within)));
      else if (position.kind === 'code') this.waiting.push([position.startTag, push.html!, `</${position.element}>`]);
      else this.waiting.push(push.html!);
    }
  }

  take(): Html {
    return this.waiting.splice(0);
  }
}

function tooLate(stack: string, within: string): TemplateError {
  const reason =
    `a section has pushed to the stack '${stack}' after that was sent. The stack stands in ${within}, so the push cannot be ` +
    'printed anywhere else, and is left out. Push it from the page, or use include in place of defer';
  return new TemplateError('late-output', reason, { stage: 'RuntimeError' });
}
