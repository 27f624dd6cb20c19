// The blocks of a template that has no frame, as most layouts and components have none. There a block only asks
// whether it is replaced. A fragment or a `super` gets a frame for that block alone.
import type { Blocks, Host } from '../host.js';
import type { Run } from '../run.js';
import { StringFrame } from '../string-frame.js';
import { andThen, type MaybePromise } from '../thenable.js';
import type { ScopedSlot } from './scoped-slot.js';

/** What generated code calls before and after a block's body. Each takes the output so far, and gives the new output. */
interface Bounds {
  begin(out: string): string;
  end(out: string): string;
}

type Opened = string | Bounds | undefined;

/**
 * Gives what to print in place of the body, or else the body is to run: within the bounds, if there are any.
 * `values` are for a slot with `as`. If that has to wait, so has this.
 */
export function openBlock(
  host: Host,
  name: unknown,
  blocks: Blocks,
  run: Run,
  values?: readonly unknown[],
): MaybePromise<Opened> {
  const key = typeof name === 'string' ? name : String(name);
  const html = blocks?.get(key) as string | ScopedSlot | undefined;
  if (typeof html === 'function') return openForSlot(host, key, html(values ?? []), blocks, run);
  return needsFrame(key, run) ? openInFrame(host, key, blocks, run) : html;
}

function needsFrame(key: string, { fragment, placeholders }: Run): boolean {
  return Boolean(fragment || placeholders?.nestedSupers || placeholders?.blocksWithSuper.has(key));
}

function openForSlot(
  host: Host,
  key: string,
  printed: MaybePromise<string>,
  blocks: Blocks,
  run: Run,
): MaybePromise<Opened> {
  return andThen(printed, (html) =>
    needsFrame(key, run) ? openInFrame(host, key, new Map([...blocks!, [key, html]]), run) : html,
  );
}

function openInFrame(host: Host, key: string, blocks: Blocks, run: Run): string | Bounds {
  const frame = new StringFrame(host, () => undefined, blocks, run, '');
  // It has no slot to wait for.
  const block = frame.enter(key) as Awaited<ReturnType<StringFrame['enter']>>;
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
}
