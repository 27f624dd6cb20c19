// Makes the render function of a precompiled module. A module that is called directly runs with its own imports, and
// logs the errors that do not fail the render. An engine that has the module among its `views` makes the function
// again, with the engine's imports and `onerror`.
import { locate } from '../errors/locate.js';
import { TemplateError } from '../errors/template-error.js';
import type { Host, Imports, Render } from '../render/host.js';
import { builtIns } from '../render/imports.js';
import { createLegacy } from '../legacy/modules.js';
import { markDataHandled } from '../async/rejections.js';
import type { ModuleDefinition, Surroundings, ModuleTarget } from './definition.js';
import { linkTo } from './link.js';

declare const console: { error(message: string): void };

/** The newest format of precompiled modules that this runtime reads. It reads every older one too. */
const FORMAT = 4;

export const ALONE: Surroundings = {
  importsFor: (own) => own,
  report: (error) => console.error(error.message),
  renderOf: ({ render }) => render,
};

/** The surroundings that an engine gives its modules. Each function of a module is made when it is first needed. */
export class Linker implements Surroundings {
  private readonly plain = new Map<ModuleTarget, Render>();
  private readonly waiting = new Map<ModuleTarget, Render>();

  constructor(
    readonly importsFor: Surroundings['importsFor'],
    readonly report: Surroundings['report'],
  ) {}

  renderOf(target: ModuleTarget, mayWait: boolean): Render {
    const { definition } = target;
    if (!definition) return target.render;
    const isAsync = definition.async || (mayWait && Object.hasOwn(definition, 'createAsync'));
    const known = isAsync ? this.waiting : this.plain;
    if (!known.has(target)) known.set(target, instantiate(target, definition, this, isAsync));
    return known.get(target)!;
  }
}

export function instantiate(
  target: ModuleTarget,
  definition: ModuleDefinition,
  around: Surroundings,
  isAsync: boolean,
): Render {
  const { format, filename, source } = definition;
  if (format > FORMAT) {
    const reason = `${filename} was precompiled in format ${format}, and this @onca/runtime reads up to ${FORMAT}: update it`;
    throw new TemplateError('unknown-format', reason);
  }
  const link = (name: unknown): ReturnType<Host['link']> => linkTo(name, definition, around, isAsync);
  const links = new Map(Object.keys(definition.named).map((name) => [name, link(name)]));
  const host: Host = {
    filename,
    outlined: target,
    imports: around.importsFor(Object.setPrototypeOf(importsOf(definition.imports), builtIns) as Imports, definition),
    link: (name) => links.get(name as string) ?? link(name),
    fail(thrown, offset, data) {
      markDataHandled(data);
      return locate(thrown, { filename, source, offset });
    },
    report: (error) => around.report(error, definition),
  };
  if (format < 4) return createLegacy(definition, host);
  return isAsync && !definition.async ? definition.createAsync!(host) : definition.create(host);
}

/** The imports that a module offers: its named exports, and the members of its default export. */
export function importsOf(module: Imports): Imports {
  let imports: Imports = {};
  // In code that was compiled to CommonJS, the default export has a `default` of its own. That may be the module
  // itself, so the set keeps a level from being read twice.
  const levels = new Set([module]);
  for (const { default: members, ...named } of levels) {
    imports = { ...imports, ...named };
    if (typeof members === 'function') imports.default = members;
    else if (typeof members === 'object' && members !== null) levels.add(members as Imports);
  }
  return imports;
}
