import type { Outlined, Part } from '../compose/outline.js';
import type { TemplateError } from '../errors/template-error.js';
import type { Host, Imports, Render } from '../render/host.js';
import type { StreamOptions } from '../stream/page-stream.js';

export type PageFunction = (data?: unknown) => string | Promise<string>;

export interface ModuleFunction extends PageFunction {
  /** A function that gives only some blocks, named as after `#`. */
  fragment(blocks: string): PageFunction;
  /** Gives a Web `ReadableStream` of the page. Only a module that may reach a `defer` has it. */
  stream?(data?: unknown, options?: StreamOptions): Promise<unknown>;
}

/** Other modules, behind functions because templates may include each other. */
type ModuleGetters = Record<string, () => PageFunction>;

/** What a precompiled module holds. Users store these: a field may be added, never changed. */
export interface ModuleDefinition {
  format: number;
  /** The template's path from the root of the views, with forward slashes. */
  filename: string;
  source: string;
  extname: string;
  maxDepth: number;
  /** Whether `create` gives the async form. */
  async: boolean;
  /** The user's module of imports: its named exports, and the members of its default export. */
  imports: Imports;
  /** The modules that the template names by a literal, each under that name. */
  named: ModuleGetters;
  /** All modules, by their paths from the root, for a template that computes a name. */
  all: () => ModuleGetters;
  /** The tags that matter to a fragment. From format 2. */
  outline?: Part[];
  /** See `Outlined.isStatic`. From format 3. */
  isStatic?: boolean;
  /**
   * The runtime's `streamModule`, in a module that may reach a `defer`. The module imports it, so that a bundle without
   * such a module has no code for streams. From format 3.
   */
  stream?: (render: Render, data: unknown, options?: StreamOptions) => Promise<unknown>;
  /** The option `shared`. Missing where that is empty. From format 4. */
  shared?: string[];
  /**
   * The options that shaped the code, so that an engine can tell if its own options differ. From format 4, and only in
   * a module that was compiled for an engine's `views`.
   */
  compiledWith?: CompiledWith;
  /** The names that the template reads from its data. Present in the same modules as `compiledWith`. */
  reads?: string[];
  create(host: Host): Render;
  /**
   * Makes the async form, which waits for promises in the data. Only in a module that was compiled for an engine's
   * `views`, and whose `create` gives the sync form.
   */
  createAsync?(host: Host): Render;
}

export interface CompiledWith {
  escape: boolean | 'context';
  strict: boolean;
  trimBlocks: boolean;
}

// Registered, so that modules which reach two copies of this package can still include each other.
export const TARGET = Symbol.for('onca.target');

/** What one module needs of another. */
export interface ModuleTarget extends Outlined {
  filename: string;
  async: boolean;
  render: Render;
  /** Missing where an older copy of this package has defined the module. */
  definition?: ModuleDefinition;
}

export function targetOf(get: () => PageFunction): ModuleTarget {
  return (get() as PageFunction & { [TARGET]: ModuleTarget })[TARGET];
}

export function sharedNamesOf(definition: ModuleDefinition | undefined): readonly string[] {
  return definition && Object.hasOwn(definition, 'shared') ? definition.shared! : [];
}

/** What a module gets from the place where it runs: `ALONE` when it is called directly, or an engine's `Linker`. */
export interface Surroundings {
  /** The imports that a module is to run with. `own` are the imports that it was compiled with. */
  importsFor(own: Imports, definition: ModuleDefinition): Imports;
  report(error: TemplateError, definition: ModuleDefinition): void;
  /** The function with which one module includes another. `mayWait` says whether the caller can wait for a promise. */
  renderOf(target: ModuleTarget, mayWait: boolean): Render;
}
