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
type Modules = Record<string, () => PageFunction>;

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
  /** By the names that the template writes as literals. */
  named: Modules;
  /** By path from the root, for a template that computes a name. */
  all: () => Modules;
  /** From format 2. */
  outline?: Part[];
  /** From format 3. */
  isStatic?: boolean;
  /** From format 3, in a module that may reach a `defer`. The module brings it, so that no other pays for streaming. */
  stream?: (render: Render, data: unknown, options?: StreamOptions) => Promise<unknown>;
  /** From format 4: the option of that name, unless it is empty. */
  shared?: string[];
  /** From format 4, in a module for an engine: the options that shaped the code, so that the engine can tell if its own differ. */
  compiledWith?: CompiledWith;
  /** Likewise: the names that the template reads from its data. */
  reads?: string[];
  create(host: Host): Render;
  /** In a module for an engine, unless it is async: the async form, which waits for promises in the data. */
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

/** What a module runs in. */
export interface Surroundings {
  /** The imports of a module, given its own. */
  importsFor(own: Imports, definition: ModuleDefinition): Imports;
  report(error: TemplateError, definition: ModuleDefinition): void;
  /** The function of a module that another one names. `mayWait` says whether the caller can wait for a promise. */
  renderOf(target: ModuleTarget, mayWait: boolean): Render;
}
