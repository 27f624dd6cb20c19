import type { Blocks } from '../compose/blocks.js';
import type { Outlined } from '../compose/outline.js';
import { TemplateError } from '../errors/template-error.js';
import type { Tail } from '../output/output.js';
import type { Run } from './run.js';
import type { MaybePromise } from '../async/thenable.js';

export type Imports = Record<string, unknown>;

/**
 * A compiled template. It writes to the end of the run's output, and gives the new tail. The async form may give a
 * promise of the tail. Called without a tail, it starts from an empty string.
 */
export type Render = (data: unknown, blocks: Blocks, run: Run, tail?: Tail) => MaybePromise<Tail>;

/** The way from a template to one that it names. */
export interface Link<Target = Render> {
  /** The named template, ready to be called in `run`. */
  open(run: Run): Target;
}

/** What generated code asks of whoever loaded it: the engine, or `defineModule`. */
export interface Host<Target = Render> {
  readonly imports: Imports;
  /** Tells this template apart from the others of a render, as `push … once` must. */
  readonly filename?: string | null;
  readonly outlined?: Outlined;
  link(name: unknown, isLayout?: boolean): Link<Target>;
  /** Makes the error to throw for `thrown`, which was caught while the tag at `offset` ran with `data`. */
  fail(thrown: unknown, offset: number, data?: unknown): TemplateError;
  /** Reports an error that does not fail the render, such as that of a section whose `catch` is shown. */
  report?(error: TemplateError): void;
  /** Called in debug mode when the tag at `offset` prints or calls a variable that is undefined. */
  noteUndefined?(name: string, offset: number, data: unknown, blocks: Blocks, run: Run): void;
}

export function checkDepth(depth: number, maxDepth: number): void {
  if (depth > maxDepth) {
    throw new TemplateError('max-depth', `includes and layouts nest deeper than maxDepth (${maxDepth})`);
  }
}

export function checkName(name: unknown): asserts name is string {
  if (typeof name === 'string' && name !== '') return;
  const given = name === '' ? 'an empty string' : name === undefined || name === null ? name : `of type ${typeof name}`;
  throw new TemplateError('invalid-name', `a template name must be a string with text in it, but this one is ${given}`);
}
