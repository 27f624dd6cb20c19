import { TemplateError } from './errors/template-error.js';

export type Imports = Record<string, unknown>;

/** The blocks that templates further down have filled, by name. */
export type Blocks<Html = string> = ReadonlyMap<string, Html> | undefined;

/** A compiled template. `depth` counts the includes and layouts around it. */
export type Render = (data: unknown, blocks: Blocks, depth: number) => string;

/** The way from a template to one that it names. */
export interface Link<Target = Render> {
  /** The named template, ready to be called at `depth`. */
  open(depth: number): Target;
}

/** What generated code asks of whoever loaded it: the engine, or `defineModule`. */
export interface Host<Target = Render> {
  readonly imports: Imports;
  link(name: unknown): Link<Target>;
  /** The error to throw for `thrown`, caught while the tag at `offset` ran. */
  fail(thrown: unknown, offset: number): Error;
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
  return new Map(Object.entries(given).filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}
