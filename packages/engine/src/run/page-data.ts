// In debug mode, a component or a section is told when it lacks a value that the page's data has.
import type { Blocks, Render, Run, StateKey } from '@onca/runtime/internal';

const PAGE_DATA: StateKey<unknown> = 'page data';

export function keepingPageData(render: Render): Render {
  return (data, blocks, run, tail) => {
    if (run.depth === 0) run.state.set(PAGE_DATA, data);
    return render(data, blocks, run, tail);
  };
}

/**
 * Whether a template runs within a component or a section, and only the page's data has a name.
 * A plain include is left alone, since templates for 1.5.6 pass it a row and print what that may lack.
 */
export function isOnlyInPage(name: string, data: unknown, blocks: Blocks, run: Run): boolean {
  // The blocks of a component are that component, and a section has a list of pushes of its own.
  const isApart = (blocks !== undefined && 'superHole' in blocks) || run.pushes !== undefined;
  const has = (object: unknown): boolean => name in Object(object) && !(name in Object.prototype);
  return isApart && !has(data) && has(run.state.get(PAGE_DATA));
}
