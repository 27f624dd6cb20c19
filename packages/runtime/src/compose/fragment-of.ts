// From the name of a fragment to a function that renders it.
import type { Render } from '../render/host.js';
import { andThen } from '../async/thenable.js';
import { Fragment } from './fragment.js';
import type { Outlined } from './outline.js';
import { pushListOf, type PushEntry } from './pushes.js';

/** Splits `page#rows,count`. Undefined for a name that has no such end. */
export function splitFragment(name: string): { template: string; blocks: string[] } | undefined {
  const [, template, blocks] = /^([^]+)#([^#/\\]+)$/.exec(name) ?? [];
  return template === undefined ? undefined : { template, blocks: blocks!.split(',').map((block) => block.trim()) };
}

/** A template's function, made to give only some of its blocks. `label` is its name in errors. */
export function fragmentOf(render: Render, template: Outlined, wanted: readonly string[], label: string): Render {
  return (data, blocks, run, tail = '') => {
    const { output } = run;
    const own = run.copy(output);
    const fragment = (own.fragment = new Fragment(template, wanted, label, run.state));
    const pushes = (own.pushes = pushListOf(run).fork());
    const exported = (pushes.exported = new Set<PushEntry>());
    own.hasOwnBlocks = false;
    const start = output.begin(tail);
    // It must equal its part of its own page, so the blocks of a page that includes it do not reach it.
    const page = render(data, run.isFilled || run.depth === 0 ? blocks : undefined, own, output.emptyTail);
    return andThen(page, (end) => {
      const html = fragment.extract(output.end(start, end), exported);
      pushes.root.version++;
      return output.put(output.resume(), html);
    });
  };
}
