// From the name of a fragment to a function that renders it.
import type { Render } from '../render/host.js';
import { andThen } from '../async/thenable.js';
import { Fragment } from './fragment.js';
import type { Outlined } from './outline.js';
import { pushListOf, type PushEntry } from './pushes.js';

/**
 * Splits `page#rows,count` into the template and its blocks. Undefined for a name that does not end in `#` and blocks.
 */
export function splitFragment(name: string): { template: string; blocks: string[] } | undefined {
  const [, template, blocks] = /^([^]+)#([^#/\\]+)$/.exec(name) ?? [];
  return template === undefined ? undefined : { template, blocks: blocks!.split(',').map((block) => block.trim()) };
}

/** Wraps a template's function so that it gives only the `wanted` blocks. `label` names the template in errors. */
export function fragmentOf(render: Render, template: Outlined, wanted: readonly string[], label: string): Render {
  return (data, blocks, run, tail = '') => {
    const { output } = run;
    const own = run.copy(output);
    const fragment = (own.fragment = new Fragment(template, wanted, label, run.state));
    const pushes = (own.pushes = pushListOf(run).fork());
    const exported = (pushes.exported = new Set<PushEntry>());
    own.hasOwnBlocks = false;
    const start = output.begin(tail);
    // An included fragment must print what its blocks print in its own page. So it does not inherit the blocks of the
    // template that includes it, and only gets blocks that were filled for it.
    const page = render(data, run.isFilled || run.depth === 0 ? blocks : undefined, own, output.emptyTail);
    return andThen(page, (end) => {
      const html = fragment.extract(output.end(start, end), exported);
      pushes.root.version++;
      return output.put(output.resume(), html);
    });
  };
}
