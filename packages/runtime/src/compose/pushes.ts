import type { Run } from '../run.js';

/** What one `push` gave to a stack. */
export interface Push {
  readonly stack: string;
  /** Whether it goes before the pushes without `first`. */
  readonly isFirst: boolean;
  /** Undefined until its body has ended. */
  html: string | undefined;
}

/**
 * The pushes of one line of execution: the render itself, a section, or one call of an async function in a template.
 * A call's own list stands where the call began, so the order does not depend on which call ends first.
 */
export class PushList {
  readonly entries: (Push | PushList)[] = [];
  /** Set for a section of a stream, until it is sent. Its pushes do not count yet. */
  isHeldBack = false;

  constructor(
    /** Set while a replaced block runs only to find a block within it. What is pushed then is dropped. */
    public isDiscarding = false,
  ) {}

  fork(): PushList {
    const list = new PushList(this.isDiscarding);
    this.entries.push(list);
    return list;
  }

  /** Adds the pushes in their order. One with `once` may be listed by several calls, and counts at the first. */
  collectInto(pushes: Set<Push>): Set<Push> {
    for (const entry of this.entries) {
      if (!(entry instanceof PushList)) pushes.add(entry);
      else if (!entry.isHeldBack) entry.collectInto(pushes);
    }
    return pushes;
  }
}

export function pushListOf(run: Run): PushList {
  return run.pushes ?? (run.shared.pushes ??= new PushList());
}
