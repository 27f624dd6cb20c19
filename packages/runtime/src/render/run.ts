// A render is a chain of calls from template to template, each a function `(data, blocks, run, tail)` (host.ts). The
// `Run` is passed down that chain, and holds all that belongs to the render: its output, its depth, its shared values,
// and a `RenderState` in which each feature keeps what it needs. No module variable holds any of that, so renders that
// run side by side cannot see each other. A template that composes also makes a `Frame` for each call (frame.ts), and
// reaches its imports and other templates through its `Host`. page.ts starts and finishes a render.
import type { Fragment } from '../compose/fragment.js';
import type { PushList } from '../compose/pushes.js';
import { StringOutput, type Output } from '../output/output.js';
import { RenderState } from './render-state.js';

/** For each name in the option `shared`, the value that the page's data has under that name. */
export type Shared = Readonly<Record<string, unknown>>;

const IS_RUN = Symbol.for('onca.run');

/** The surroundings in which a template runs: one level of one render. Each template passes a run to the next. */
export class Run {
  /** Where the template's pushes go. Undefined for the render's own list. */
  pushes: PushList | undefined = undefined;
  /** Set while only some blocks of the page are wanted. */
  fragment: Fragment | undefined = undefined;
  /**
   * Set where the template's blocks are apart from the page's, as in a component, so that a fragment is not looked for
   * among them.
   */
  hasOwnBlocks = false;
  /**
   * Whether the template's blocks were filled for it, as for a layout or a component. An include only inherits them.
   */
  isFilled = false;
  /** The values of the option `shared`. Undefined where that option is not set. */
  shared: Shared | undefined = undefined;
  /** The same run, one include further down. */
  inner: Run | undefined = undefined;
  private withBlocks: Run | undefined = undefined;
  private common: RenderState | undefined = undefined;

  constructor(
    readonly form: 'string' | 'async' | 'bytes',
    /** The includes and layouts around the running template. */
    readonly depth = 0,
    /** The output, once there is one. A page that only appends to a string needs none. */
    public madeOutput?: Output,
  ) {}

  get [IS_RUN](): true {
    return true;
  }

  get state(): RenderState {
    return (this.common ??= new RenderState());
  }

  get output(): Output {
    return (this.madeOutput ??= new StringOutput());
  }

  /** A copy of this run with `isFilled` set, for a layout or a component. */
  get filledRun(): Run {
    if (!this.withBlocks) (this.withBlocks = this.copy(this.output)).isFilled = true;
    return this.withBlocks;
  }

  /**
   * Makes another run of the same render. The caller may change the copy until it passes the copy to a template.
   * Without `output`, the copy writes to a `StringOutput` of its own.
   */
  copy(output?: Output, depth = this.depth, form = this.form): Run {
    const run = new Run(form, depth, output);
    run.common = this.state;
    run.pushes = this.pushes;
    run.shared = this.shared;
    run.fragment = this.fragment;
    run.hasOwnBlocks = this.hasOwnBlocks;
    return run;
  }
}

/** Not `instanceof`, since an engine may run a precompiled module that has another copy of this package. */
export function isRun(value: unknown): value is Run {
  return typeof value === 'object' && value !== null && IS_RUN in value;
}

/** The run for the includes and the layout of a template that runs in `run`. */
export function deeper(run: Run): Run {
  return (run.inner ??= run.copy(run.output, run.depth + 1));
}
