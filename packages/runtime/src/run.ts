import type { Fragment } from './compose/fragment.js';
import type { Places } from './compose/places.js';
import type { Stacks } from './compose/stacks.js';

/** What the templates of one render have in common. Each part is made when it is first needed. */
interface Shared {
  /** The large collections whose promises are held already. */
  held: Set<object> | undefined;
  stacks: Stacks | undefined;
  places: Places | undefined;
  /** Stands for the render where that must be told from others, without keeping its output alive. */
  stamp: object | undefined;
}

/** All that belongs to one render. It is passed down from template to template, and kept nowhere else. */
export class Run {
  /** The same render, one include further down. */
  inner: Run | undefined = undefined;
  /** The keys of the last data at this depth that had no getter, and by their names those of its fields. */
  plainData: string[] | undefined = undefined;
  plainFields: Map<string, string[]> | undefined = undefined;

  constructor(
    readonly form: 'string' | 'async' | 'bytes',
    /** The includes and layouts around the running template. */
    readonly depth = 0,
    private common?: Shared,
    /** Set while only some blocks of the page are wanted. */
    readonly fragment?: Fragment,
  ) {}

  get shared(): Shared {
    return (this.common ??= { held: undefined, stacks: undefined, places: undefined, stamp: undefined });
  }

  get places(): Places | undefined {
    return this.common?.places;
  }

  with(fragment: Fragment | undefined): Run {
    return new Run(this.form, this.depth, this.shared, fragment);
  }

  /** Code of format 1 gets a run where it expects the depth, and only adds to it and compares it. */
  valueOf(): number {
    return this.depth;
  }
}

/** The run for the templates that one includes. Code of format 1 passes on the depth alone. */
export function deeper(run: Run | number): Run {
  if (typeof run === 'number') return new Run('string', run + 1);
  return (run.inner ??= new Run(run.form, run.depth + 1, run.shared, run.fragment));
}
