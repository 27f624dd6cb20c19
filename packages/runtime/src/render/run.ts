import type { Fragment } from '../compose/fragment.js';
import type { PushList } from '../compose/pushes.js';
import { StringOutput, type Output } from '../output/output.js';
import { RenderState } from './render-state.js';

/** By name, the page's value for each of the option `shared`. */
export type Shared = Readonly<Record<string, unknown>>;

const IS_RUN = Symbol.for('onca.run');

/** Where in a render a template runs. It is passed down from template to template, and kept nowhere else. */
export class Run {
  /** Where the template's pushes go. Undefined for the render's own list. */
  pushes: PushList | undefined = undefined;
  /** Set while only some blocks of the page are wanted. */
  fragment: Fragment | undefined = undefined;
  /** Whether the template's blocks are not the page's, as in a component. Only a fragment asks. */
  hasOwnBlocks = false;
  /** Whether the template's blocks were filled for it, as for a layout or a component. An include only inherits them. */
  isFilled = false;
  /** Undefined without the option of that name. */
  shared: Shared | undefined = undefined;
  /** The same run, one include further down. */
  inner: Run | undefined = undefined;
  private withBlocks: Run | undefined = undefined;
  private common: RenderState | undefined = undefined;

  constructor(
    readonly form: 'string' | 'async' | 'bytes',
    /** The includes and layouts around the running template. */
    readonly depth = 0,
    /** Undefined while the page is a string that no tag has had to take apart. */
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

  /** The same run, for a template whose blocks were filled for it. */
  get filledRun(): Run {
    if (!this.withBlocks) (this.withBlocks = this.copy(this.output)).isFilled = true;
    return this.withBlocks;
  }

  /** A run of the same render, which the caller may change until it is passed on. Without `output` it writes to a `StringOutput` of its own. */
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

/** The run for the templates that one includes. */
export function deeper(run: Run): Run {
  return (run.inner ??= run.copy(run.output, run.depth + 1));
}
