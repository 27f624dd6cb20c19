// The blocks of a template that has no frame, as most layouts and components have none. There a block only asks
// whether it is replaced. A fragment or a `super` gets a frame for that block alone.
import type { Blocks, Host } from '../host.js';
import type { Run } from '../run.js';
import { StringFrame } from '../string-frame.js';

/** What generated code calls before and after a block's body. Each takes the output so far, and gives the new output. */
interface Bounds {
  begin(out: string): string;
  end(out: string): string;
}

/** Gives what to print in place of the body, or else the body is to run: within the bounds, if there are any. */
export function openBlock(host: Host, name: unknown, blocks: Blocks, run: Run): string | Bounds | undefined {
  const key = typeof name === 'string' ? name : String(name);
  const { placeholders } = run;
  const needsFrame = run.fragment || placeholders?.nestedSupers || placeholders?.blocksWithSuper.has(key);
  return needsFrame ? openInFrame(host, key, blocks, run) : blocks?.get(key);
}

function openInFrame(host: Host, key: string, blocks: Blocks, run: Run): string | Bounds {
  const frame = new StringFrame(host, () => undefined, blocks, run, '');
  const block = frame.enter(key);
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
