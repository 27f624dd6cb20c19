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
  /** Called in debug mode with a value that may show a mistake in the tag at `offset`. */
  noteValue?(use: ValueUse, value: unknown, offset: number, name?: string): void;
}

/**
 * What a template does with a value that debug mode watches.
 * - `condition`: it tests the value.
 * - `operand`: it compares the value, computes with it, or falls back from it with `??` or `||`.
 * - `data`, `awaited-data`: it passes the value to another template, without or after waiting for it.
 * - `printed`: an escaping tag prints the value, and so calls a function, and turns an object into JSON.
 * - `list`: `each` goes through the value.
 * - `query-part`: the value is encoded into a query, at a place where a new parameter could start.
 * - `unencoded`: the value is joined into a query, and no escaper encodes it.
 * - `after-url`: the value directly follows another in a URL, and is not encoded.
 * - `owner`: it reads the field `name` of the value.
 * - `hidden`: the value is the template's data, and a helper or an import hides its field `name`.
 * - `set-in-each`, `set-in-block`: the value is the template's data, and a `set` that may not run hides its field `name`.
 */
export type ValueUse =
  | 'condition'
  | 'operand'
  | 'hidden'
  | 'data'
  | 'awaited-data'
  | 'printed'
  | 'list'
  | 'query-part'
  | 'unencoded'
  | 'after-url'
  | 'owner'
  | 'set-in-each'
  | 'set-in-block';

/** Shows a value to the host, and gives it back. */
export function watched(value: unknown, use: ValueUse, offset: number, host: Host): unknown {
  host.noteValue?.(use, value, offset);
  return value;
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
