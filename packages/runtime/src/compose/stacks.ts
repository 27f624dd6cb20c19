import { TemplateError } from '../errors/template-error.js';
import type { AnyFrame } from '../frame.js';
import type { Run } from '../run.js';
import { placeholdersOf, type Placeholder } from './placeholders.js';
import { pushListOf, type Push } from './pushes.js';

/** The stacks of one render. */
export class Stacks {
  /** What each `push … once` has pushed, by its key, or else by its position in the source. */
  readonly pushedOnce = new Map<string, Push>();
  readonly placeholders = new Map<string, Placeholder>();
  private contents: Map<string, string> | undefined = undefined;
  /** The pushes that those were made of. */
  private collected: Push[] = [];
  private readonly printed = new Set<string>();

  constructor(private readonly shared: Run['shared']) {}

  /** Only for the end of the render, or of a part of a stream, when nothing more is pushed. */
  contentOf(name: string): string {
    if (!this.contents) {
      this.contents = new Map();
      for (const { stack, html } of (this.collected = this.collect()))
        this.contents.set(stack, (this.contents.get(stack) ?? '') + html!);
    }
    this.printed.add(name);
    return this.contents.get(name) ?? '';
  }

  /** For a stream: what has been pushed to the stacks that were printed, since they were or since this was last asked. */
  takeLate(): string {
    if (this.printed.size === 0) return '';
    const known = new Set(this.collected);
    this.contents = undefined;
    this.collected = this.collect();
    const late = this.collected.filter((push) => !known.has(push) && this.printed.has(push.stack));
    return late.map(({ html }) => html).join('');
  }

  private collect(): Push[] {
    const pushes = [...(this.shared.pushes?.collectInto(new Set()) ?? [])].filter(({ html }) => html !== undefined);
    return pushes.sort((a, b) => Number(b.isFirst) - Number(a.isFirst));
  }
}

/** `offset` is that of the tag. Modules of format 2 do not give it. */
export function printStack(frame: AnyFrame, name: unknown, offset = 0): void {
  checkPartName(name, 'stack');
  const stacks = stacksOf(frame);
  const locate = (error: Error): Error => frame.host.fail(error, offset);
  const placeholder =
    stacks.placeholders.get(name) ?? placeholdersOf(frame.inner).add(locate, () => stacks.contentOf(name));
  stacks.placeholders.set(name, placeholder);
  frame.append(placeholder.token);
}

/** Starts a `push`. `once` is the offset of its tag, or holds its key. It gives nothing if that has been pushed before. */
export function openPush(
  frame: AnyFrame,
  name: unknown,
  once?: number | [key: unknown],
  isFirst = false,
): { close(): void; drop(): void } | undefined {
  checkPartName(name, 'stack');
  const list = pushListOf(frame.inner);
  const push: Push = { stack: name, isFirst, html: undefined };
  if (!list.isDiscarding) {
    const { pushedOnce } = stacksOf(frame);
    const key =
      once === undefined
        ? undefined
        : typeof once === 'number'
          ? `${once} ${frame.host.filename ?? ''}`
          : keyOf(name, once[0]);
    const earlier = key === undefined ? undefined : pushedOnce.get(key);
    // Its turn is taken now, ahead of any push within it.
    list.entries.push(earlier ?? push);
    if (earlier) return undefined;
    if (key !== undefined) pushedOnce.set(key, push);
  }
  const mark = frame.begin();
  return { close: () => void (push.html = frame.cut(mark)), drop: () => void frame.cut(mark) };
}

export function checkPartName(name: unknown, kind: 'stack' | 'slot' | 'key'): asserts name is string {
  if (typeof name === 'string') return;
  const given = name === undefined || name === null ? name : `of type ${typeof name}`;
  throw new TemplateError(
    'invalid-name',
    `${kind === 'key' ? 'the key after once' : `a ${kind}'s name`} must be a string, but this one is ${given}. Are its quotes missing?`,
  );
}

/** A key counts for one stack, so that a library's styles and its scripts can share theirs. */
function keyOf(stack: string, key: unknown): string {
  checkPartName(typeof key === 'number' ? String(key) : key, 'key');
  return JSON.stringify([stack, String(key)]);
}

function stacksOf({ inner: { shared } }: AnyFrame): Stacks {
  return (shared.stacks ??= new Stacks(shared));
}
