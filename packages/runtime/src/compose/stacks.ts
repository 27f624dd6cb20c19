// `stack` prints a hole, and `push` captures its body into a list. The hole is filled from that list when the page is
// put together.
import type { Frame } from '../render/frame.js';
import { TemplateError } from '../errors/template-error.js';
import type { Hole, Html } from '../output/html.js';
import type { StateKey } from '../render/render-state.js';
import { pushListOf, type Push, type PushEntry, type PushList } from './pushes.js';

/** What each `push … once` has pushed, by its key. */
const PUSHED_ONCE: StateKey<Map<string, Push>> = 'pushed once';
const STACKS: StateKey<Map<PushList, Stacks>> = 'stacks';

export class Stack implements Hole {
  readonly kind = 'stack';

  constructor(
    readonly name: string,
    private readonly stacks: Stacks,
    readonly locate: (error: Error) => Error,
  ) {}

  get identity(): string {
    return this.name;
  }

  get pushes(): readonly Push[] {
    return this.stacks.pushesTo(this.name);
  }

  content(): Html {
    return this.pushes.map(({ html }) => html!);
  }
}

/**
 * The stacks of a render, or the stacks within a fragment. A stack within a fragment shows all pushes of the fragment's
 * page, and not only those that the fragment exports.
 */
class Stacks {
  readonly holes = new Map<string, Stack>();
  private readonly byStack = new Map<string, Push[]>();
  private version = 0;

  constructor(private readonly list: PushList) {}

  pushesTo(name: string): readonly Push[] {
    const { byStack, list } = this;
    if (this.version !== list.root.version) {
      this.version = list.root.version;
      byStack.clear();
      for (const push of list.root.collect(list))
        if (!byStack.get(push.stack)?.push(push)) byStack.set(push.stack, [push]);
    }
    return byStack.get(name) ?? [];
  }
}

/**
 * Prints the hole of a `stack` tag. `offset` is the tag's place in the source, which modules of format 2 do not give.
 */
export function printStack(frame: Frame, name: unknown, offset = 0): void {
  checkPartName(name, 'stack');
  const { host, inner } = frame;
  let list = pushListOf(inner);
  while (list.parent && !list.exported) list = list.parent;
  const all = inner.state.get(STACKS) ?? inner.state.set(STACKS, new Map<PushList, Stacks>());
  if (!all.has(list)) all.set(list, new Stacks(list));
  const stacks = all.get(list)!;
  if (!stacks.holes.has(name)) stacks.holes.set(name, new Stack(name, stacks, (error) => host.fail(error, offset)));
  frame.append(stacks.holes.get(name)!);
}

/**
 * Starts a `push`. `once` is the tag's offset for `once`, or `[key]` for `once 'key'`. Gives undefined if the body is
 * to be skipped.
 */
export function openPush(
  frame: Frame,
  name: unknown,
  once?: number | [key: unknown],
  isFirst = false,
): { close(): void; drop(): void } | undefined {
  checkPartName(name, 'stack');
  const { host, inner } = frame;
  const list = pushListOf(inner);
  const key = typeof once === 'number' ? `${once} ${host.filename ?? ''}` : once && keyOf(name, once[0]);
  const pushedOnce = inner.state.get(PUSHED_ONCE) ?? inner.state.set(PUSHED_ONCE, new Map<string, Push>());
  const earlier = key === undefined || list.isDiscarding ? undefined : pushedOnce.get(key);
  if (earlier && stillCounts(earlier, list)) {
    // The earlier push is entered in this list too, in case the section or the fragment that made it does not pass it
    // on.
    list.entries.push({ ...earlier, list });
    list.root.version++;
    return undefined;
  }

  const push: Push = { stack: name, isFirst, key, list, html: undefined };
  // The push takes its place in the list before its body runs, so that it comes before any push within that body.
  if (!list.isDiscarding) list.entries.push(push);
  if (!list.isDiscarding && key !== undefined) pushedOnce.set(key, push);
  const start = frame.begin();
  return {
    close() {
      push.html = frame.cut(start);
      list.root.version++;
    },
    drop() {
      frame.cut(start);
      if (key !== undefined && pushedOnce.get(key) === push) pushedOnce.delete(key);
    },
  };
}

export function checkPartName(name: unknown, kind: 'stack' | 'slot' | 'key'): asserts name is string {
  if (typeof name === 'string') return;
  const given = name === undefined || name === null ? name : `of type ${typeof name}`;
  throw new TemplateError(
    'invalid-name',
    `${kind === 'key' ? 'the key after once' : `a ${kind}'s name`} must be a string, but this one is ${given}. Are its quotes missing?`,
  );
}

/** A key counts within one stack, so that a library can push its styles and its scripts under the same key. */
function keyOf(stack: string, key: unknown): string {
  checkPartName(typeof key === 'number' ? String(key) : key, 'key');
  return JSON.stringify([stack, String(key)]);
}

/**
 * Whether an earlier `push … once` lets a tag with the same key be skipped. It does not if the section of the earlier
 * push has failed or may still fail, or if a fragment has dropped that push.
 */
function stillCounts(push: Push, list: PushList): boolean {
  if (push.list.hasFailed || (push.html === undefined && !list.isWithin(push.list))) return false;
  const path: PushEntry[] = [push];
  for (let outer = push.list; !list.isWithin(outer); outer = outer.parent!) {
    if (outer.isRunning) return false;
    if (outer.exported && !path.some((entry) => outer.exported!.has(entry))) return false;
    path.push(outer);
  }
  return true;
}
