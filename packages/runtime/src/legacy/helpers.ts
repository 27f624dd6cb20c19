// The members of `$$runtime` that only modules of formats 1 to 3 call. Each is a thin wrapper around the helpers of the
// current format.
import { ForkingFrame } from '../async/forking-frame.js';
import type { Blocks } from '../compose/blocks.js';
import { Component } from '../compose/component.js';
import { closeBlock, enterBlock, printSuper, type OpenBlock } from '../compose/inheritance.js';
import { checkPartName } from '../compose/stacks.js';
import type { SuperOwner } from '../compose/supers.js';
import type { Host, Link } from '../render/host.js';
import type { Run } from '../render/run.js';
import { TextFrame } from '../render/text-frame.js';
import { andThen, type MaybePromise } from '../async/thenable.js';

// The names under which formats 1 and 2 call four of the helpers.
export { assertNotPromise as now } from '../async/task.js';
export { parenthesizeIfStartsWith as apart } from '../contexts/script.js';
export { markDataHandled as holdRejections, markVariableHandled as holdVariable } from '../async/rejections.js';

/** A frame on which the tags of inheritance are methods. */
interface LegacyFrame extends TextFrame {
  enter(name: unknown, isRepeated?: boolean, values?: readonly unknown[]): MaybePromise<OpenBlock | undefined>;
  close(block: OpenBlock): unknown;
  /** Format 2 gives no offset. */
  printSuper(owner: SuperOwner, offset?: number): void;
}

type FrameClass<Made> = new (host: Host, data: () => unknown, blocks: Blocks, run: Run, isAsync?: boolean) => Made;

export const StringFrame = /* @__PURE__ */ withMethods(TextFrame, false);
export const AsyncFrame = /* @__PURE__ */ withMethods(TextFrame, true);
export const StrandFrame = /* @__PURE__ */ withMethods(ForkingFrame, true);

function withMethods(Base: FrameClass<TextFrame>, isAsync: boolean): FrameClass<LegacyFrame> {
  return class extends Base implements LegacyFrame {
    constructor(host: Host, data: () => unknown, blocks: Blocks, run: Run) {
      super(host, data, blocks, run, isAsync);
    }

    enter(name: unknown, isRepeated?: boolean, values?: readonly unknown[]): MaybePromise<OpenBlock | undefined> {
      return enterBlock(this, name, isRepeated, values);
    }

    close(block: OpenBlock): unknown {
      return closeBlock(this, block);
    }

    printSuper(owner: SuperOwner, offset = 0): void {
      printSuper(this, owner, offset);
    }
  };
}

export class Slot implements SuperOwner {
  private readonly mark: unknown;

  constructor(
    private readonly component: Component,
    readonly key: string,
  ) {
    checkPartName(key, 'slot');
    this.mark = component.frame.begin();
  }

  close(): void {
    this.component.fill(this.key, this.component.frame.cut(this.mark));
  }

  drop(): void {
    this.component.frame.cut(this.mark);
  }
}

/** A component of format 3 whose body and slots the module gathers in variables. */
export class PlainComponent {
  private readonly slots: [name: string, html: string][] = [];

  constructor(
    private readonly link: Link,
    private readonly data: unknown,
  ) {}

  fill(name: string, html: string): void {
    this.slots.push([name, html]);
  }

  render(body: string, hasText: boolean, inner: Run): unknown {
    // A frame takes the run of its own template, which is one level up. A component asks nothing of its host.
    const outer = inner.copy(undefined, inner.depth - 1);
    const frame = new TextFrame(undefined as never, () => this.data, undefined, outer, inner.form === 'async');
    const component = new Component(frame, this.link);
    for (const [name, html] of this.slots) component.fill(name, html);
    frame.append(body);
    return component.close(hasText);
  }
}

/**
 * The functions that a module of format 3 calls before and after a block's body. Each takes the output so far, and
 * gives the new output.
 */
interface Bounds {
  begin(out: string): string;
  end(out: string): string;
}

/**
 * Starts a block in a module of format 3 that has no frame. Gives the HTML that replaces the block, or `Bounds` if the
 * block's own body is to run.
 */
export function openBlock(
  host: Host,
  name: unknown,
  blocks: Blocks,
  run: Run,
  values?: readonly unknown[],
): MaybePromise<string | Bounds> {
  const frame = new AsyncFrame(host, () => undefined, blocks, run);
  return andThen(frame.enter(name, false, values), (block) => {
    if (!block) return frame.out;
    let before = '';
    return {
      begin: (out) => ((before = out), ''),
      end(body) {
        frame.append(body);
        frame.close(block);
        return before + frame.out;
      },
    };
  });
}
