import type { Html } from '../output/html.js';
import type { RenderState, StateKey } from '../render/render-state.js';

const ROOT: StateKey<PushList> = 'pushes';

/** What one `push` gave to a stack. */
export interface Push {
  readonly stack: string;
  /** Whether the tag has `first`, which puts this push before those without. */
  readonly isFirst: boolean;
  /** Set for a push with `once`. Of all the pushes with the same key, only the first counts. */
  readonly key: string | undefined;
  readonly list: PushList;
  /** The content. Undefined until the push's body has ended. */
  html: Html | undefined;
}

export type PushEntry = Push | PushList;

/**
 * The pushes of the render itself, of a section, of a fragment's page, or of one call of an async function. The lists
 * form a tree. A list is entered in its parent when its work begins, so the order of the pushes does not depend on
 * which work ends first.
 */
export class PushList {
  readonly entries: PushEntry[] = [];
  readonly root: PushList;
  /** Set while a replaced block runs only to find a block within it. What is pushed then is dropped. */
  isDiscarding: boolean;
  /** Set for the list of a fragment's page: the entries that stacks outside the fragment show. */
  exported: Set<PushEntry> | undefined = undefined;
  /** Used in the root list only. It is increased whenever the content of a stack may have changed. */
  version = 0;
  /**
   * Set for a section of a stream, and for any section that has failed. The pushes of a list with a status count only
   * once the status is `ended`.
   */
  private status: 'running' | 'ended' | 'failed' | undefined = undefined;

  constructor(readonly parent?: PushList) {
    this.root = parent?.root ?? this;
    this.isDiscarding = parent?.isDiscarding ?? false;
  }

  get hasFailed(): boolean {
    return this.status === 'failed' || this.parent?.hasFailed === true;
  }

  get isRunning(): boolean {
    return this.status === 'running';
  }

  fork(): PushList {
    const list = new PushList(this);
    this.entries.push(list);
    return list;
  }

  setStatus(status: PushList['status']): void {
    this.status = status;
    this.root.version++;
  }

  isWithin(list: PushList): boolean {
    return list === this || this.parent?.isWithin(list) === true;
  }

  /**
   * The pushes in this list and its inner lists that count for a stack in the list `viewer`, in the order in which the
   * stack shows them.
   */
  collect(viewer: PushList, withSections = true): Push[] {
    const found = new Map<Push | string, Push>();
    const add = (list: PushList, only: Set<PushEntry> | undefined): void => {
      for (const entry of list.entries) {
        const isExported = !only || only.has(entry);
        if (isList(entry)) {
          const own = viewer.isWithin(entry) ? undefined : entry.exported;
          const counts = entry.status === undefined || (withSections && entry.status === 'ended');
          if (counts && (isExported || !own)) add(entry, isExported ? own : only);
        } else if (isExported && entry.html !== undefined && !found.has(entry.key ?? entry)) {
          found.set(entry.key ?? entry, entry);
        }
      }
    };
    add(this, undefined);
    return [...found.values()].sort((a, b) => Number(b.isFirst) - Number(a.isFirst));
  }
}

export function pushListOf({ pushes, state }: { pushes: PushList | undefined; state: RenderState }): PushList {
  return pushes ?? state.get(ROOT) ?? state.set(ROOT, new PushList());
}

function isList(entry: PushEntry): entry is PushList {
  return Object.hasOwn(entry, 'entries');
}
