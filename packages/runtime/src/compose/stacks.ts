import { TemplateError } from '../errors/template-error.js';
import type { AnyFrame } from '../frame.js';
import { placesOf, type Place } from './places.js';

/** The stacks of one render. */
export class Stacks {
  /** The places in the source whose `push … once` has run. */
  readonly pushed = new Set<string>();
  private readonly byName = new Map<string, { parts: string[]; place?: Place }>();

  get(name: unknown): { parts: string[]; place?: Place } {
    checkPartName(name, 'stack');
    let stack = this.byName.get(name);
    if (!stack) this.byName.set(name, (stack = { parts: [] }));
    return stack;
  }
}

export function printStack(frame: AnyFrame, name: unknown): void {
  const stack = stacksOf(frame).get(name);
  frame.append((stack.place ??= placesOf(frame.inner).add(stack.parts)).token);
}

/** Starts a `push`. With `once`, the offset of its tag, it gives nothing if that tag has run before. */
export function openPush(frame: AnyFrame, name: unknown, once?: number): { close(): void; drop(): void } | undefined {
  const stacks = stacksOf(frame);
  const { parts } = stacks.get(name);
  if (once !== undefined) {
    const place = `${once} ${frame.host.filename ?? ''}`;
    if (stacks.pushed.has(place)) return undefined;
    stacks.pushed.add(place);
  }
  // Its turn is taken now, ahead of any push within it.
  const index = parts.push('') - 1;
  const mark = frame.begin();
  return { close: () => void (parts[index] = frame.cut(mark)), drop: () => void frame.cut(mark) };
}

export function checkPartName(name: unknown, kind: 'stack' | 'slot'): asserts name is string {
  if (typeof name === 'string') return;
  const given = name === undefined || name === null ? name : `of type ${typeof name}`;
  throw new TemplateError(
    'invalid-name',
    `a ${kind}'s name must be a string, but this one is ${given}. Are its quotes missing?`,
  );
}

function stacksOf({ inner: { shared } }: AnyFrame): Stacks {
  return (shared.stacks ??= new Stacks());
}
