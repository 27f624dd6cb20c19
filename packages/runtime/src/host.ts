import type { Outlined } from './compose/outline.js';
import { isScopedSlot } from './compose/scoped-slot.js';
import { TemplateError } from './errors/template-error.js';
import type { Run } from './run.js';

export type Imports = Record<string, unknown>;

/** The blocks that templates further down have filled, by name. In the string forms, one may also be a `ScopedSlot`. */
export type Blocks<Html = string> = BlockMap<Html> | undefined;

/** As much of a `Map` as templates need. */
export interface BlockMap<Html> extends Iterable<[string, Html]> {
  get(name: string): Html | undefined;
  has(name: string): boolean;
}

/** A compiled template. Code of format 1 passes the depth in place of the run, here and to `open`. */
export type Render = (data: unknown, blocks: Blocks, run: Run) => string;

/** The way from a template to one that it names. */
export interface Link<Target = Render> {
  /** The named template, ready to be called in `run`. */
  open(run: Run): Target;
}

/** What generated code asks of whoever loaded it: the engine, or `defineModule`. */
export interface Host<Target = Render> {
  readonly imports: Imports;
  /** What tells this template from the others of a render. */
  readonly filename?: string | null;
  readonly outlined?: Outlined;
  link(name: unknown): Link<Target>;
  /** The error to throw for `thrown`, caught while the tag at `offset` ran with `data`. */
  fail(thrown: unknown, offset: number, data?: unknown): TemplateError;
  /** Reports the error of a section, for which its `catch` is shown. */
  report?(error: TemplateError): void;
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

/** Blocks that a hook, a caller or a template gives as an object. `list.map(render)` passes an index here. */
export function blocksFrom(given: unknown): Blocks {
  if (typeof given !== 'object' || given === null) return undefined;
  return new Map(
    Object.entries(given).filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string' || isScopedSlot(entry[1]),
    ),
  );
}
