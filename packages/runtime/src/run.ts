import type { Fragment } from './compose/fragment.js';
import type { Placeholders } from './compose/placeholders.js';
import type { PushList } from './compose/pushes.js';
import type { Stacks } from './compose/stacks.js';
import type { Sections } from './stream/sections.js';

/** What the templates of one render have in common. Each part is made when it is first needed. */
interface Shared {
  /** The large collections whose promises are marked as handled already. */
  handledCollections: Set<object> | undefined;
  stacks: Stacks | undefined;
  pushes: PushList | undefined;
  placeholders: Placeholders | undefined;
  /** Set in a stream. */
  sections: Sections | undefined;
  /** Identifies the render to a cache, without keeping its output alive. */
  stamp: object | undefined;
}

/** All that belongs to one render. It is passed down from template to template, and kept nowhere else. */
export class Run {
  /** The same render, one include further down. */
  inner: Run | undefined = undefined;
  private filling: Run | undefined = undefined;

  constructor(
    readonly form: 'string' | 'async' | 'bytes',
    /** The includes and layouts around the running template. */
    readonly depth = 0,
    private common?: Shared,
    /** Set while only some blocks of the page are wanted. */
    readonly fragment?: Fragment,
    /** Set within a call of an async function, which has a list of pushes of its own. */
    readonly pushes?: PushList,
    /** Whether the template's blocks were filled for it, as for a layout or a component. An include only inherits them. */
    readonly isFilled = false,
  ) {}

  get shared(): Shared {
    return (this.common ??= {
      handledCollections: undefined,
      stacks: undefined,
      pushes: undefined,
      placeholders: undefined,
      sections: undefined,
      stamp: undefined,
    });
  }

  get placeholders(): Placeholders | undefined {
    return this.common?.placeholders;
  }

  get sections(): Sections | undefined {
    return this.common?.sections;
  }

  /** The same run, for a template whose blocks were filled for it. */
  get filled(): Run {
    return (this.filling ??= new Run(this.form, this.depth, this.shared, this.fragment, this.pushes, true));
  }

  with(fragment: Fragment | undefined, pushes = this.pushes): Run {
    return new Run(this.form, this.depth, this.shared, fragment, pushes);
  }

  /** Code of format 1 gets a run where it expects the depth, and only adds to it and compares it. */
  valueOf(): number {
    return this.depth;
  }
}

/** The run for the templates that one includes. Code of format 1 passes on the depth alone. */
export function deeper(run: Run | number): Run {
  if (typeof run === 'number') return new Run('string', run + 1);
  return (run.inner ??= new Run(run.form, run.depth + 1, run.shared, run.fragment, run.pushes));
}
