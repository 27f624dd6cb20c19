import { Frame } from './frame.js';
import type { Blocks, Render } from './host.js';
import type { Run } from './run.js';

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

  append(html: string): void {
    this.out += html;
  }

  begin(): string {
    const before = this.out;
    this.out = '';
    return before;
  }

  protected end(before: string): string {
    const html = this.out;
    this.out = before + html;
    return html;
  }

  cut(before: string): string {
    const html = this.out;
    this.out = before;
    return html;
  }

  protected textOf(html: string): string {
    return html;
  }

  embed(target: Render, data: unknown, blocks: Blocks, run: Run): unknown {
    const html = target(data, blocks, run);
    this.out += html;
    return html;
  }

  protected replaceWith(layout: Render, data: unknown): unknown {
    return layout(data, this.blocks, this.inner.filled);
  }
}
