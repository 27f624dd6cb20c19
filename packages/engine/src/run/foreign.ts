// A replaced `include`, or a function that a program put in `caches`, takes blocks as an object and gives a string.
// Its arguments have no place for the run. So that travels with the blocks and the options, to wherever it passes them.
import {
  checkDepth,
  fromText,
  isThenable,
  slotForHook,
  textWithTokens,
  raw,
  type Link,
  type Outlined,
  type Render,
  type Run,
} from '@onca/runtime/internal';
import type { Finder } from '../find/finder.js';
import type { ResolvedOptions } from '../options/types.js';
import type { Renderable } from './forms.js';

type Foreign = (data: unknown, blocks: Record<string, string>, run: Run) => unknown;

/** The run is stored under this key of the options, so that a hook's copy of them keeps it. */
const RUN = Symbol('run');
/** The run is not stored in the blocks themselves, since a hook may list their keys. */
const runsOfBlocks = new WeakMap<object, Run>();

/** The outline of whatever someone else's function renders. */
export const UNKNOWN: Outlined = { outline: undefined, isStatic: false, linked: () => undefined };

export function runOfBlocks(blocks: unknown): Run | undefined {
  return typeof blocks === 'object' && blocks !== null ? runsOfBlocks.get(blocks) : undefined;
}

export function runOfOptions(options: object | null | undefined): Run | undefined {
  return (options as { [RUN]?: Run } | null | undefined)?.[RUN];
}

export function foreignTarget(render: (data: unknown, blocks: Record<string, string>) => unknown): Renderable {
  return { ...UNKNOWN, in: () => asRender((data, blocks) => render(data, blocks)) };
}

export function linkThroughHook(finder: Finder, name: string, from: ResolvedOptions, isComputed: boolean): Link {
  const { platform } = finder.settings;
  const render = asRender((data, blocks, run) => from.include(name, data, blocks, Object.assign({ [RUN]: run }, from)));
  return {
    open(run) {
      checkDepth(run.depth, from.maxDepth);
      // Here, since the hook may pass the name on, and then nothing shows that it was computed.
      if (isComputed && platform.confine) {
        platform.confine(name, from);
        for (const filename of finder.candidates(name, from)) platform.confine(name, from, filename);
      }
      return render;
    },
  };
}

function asRender(foreign: Foreign): Render {
  return fromText((data, blocks, run) => {
    // A slot with `as` has no HTML until it runs, so the hook can only pass it on.
    const fields = Object.fromEntries(
      Array.from(blocks ?? [], ([name, filling]) => [
        name,
        typeof filling === 'function' ? slotForHook(filling) : textWithTokens(filling, run.state),
      ]),
    ) as Record<string, string>;
    runsOfBlocks.set(fields, run);
    const html = foreign(data, fields, run);
    return run.form === 'async' && isThenable(html) ? html.then(raw) : raw(html);
  });
}
