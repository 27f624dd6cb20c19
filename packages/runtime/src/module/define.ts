import { fragmentOf, splitFragment } from '../compose/fragment-of.js';
import type { Outlined } from '../compose/outline.js';
import { locate } from '../errors/locate.js';
import { TemplateError } from '../errors/template-error.js';
import type { Host, Imports, Render } from '../host.js';
import { builtIns } from '../imports.js';
import { createLegacy } from '../legacy/modules.js';
import { renderPage } from '../page.js';
import { markDataHandled } from '../rejections.js';
import { Run } from '../run.js';
import { TARGET, type ModuleDefinition, type ModuleFunction, type PageFunction, type Target } from './definition.js';
import { find, linkTo } from './link.js';

declare const console: { error(message: string): void };

/** The newest format of precompiled modules that this runtime reads. It reads every older one too. */
const FORMAT = 4;

export function defineModule(definition: ModuleDefinition): ModuleFunction {
  const { format, filename, source, async } = definition;
  if (format > FORMAT) {
    const reason = `${filename} was precompiled in format ${format}, and this @onca/runtime reads up to ${FORMAT}: update it`;
    throw new TemplateError('unknown-format', reason);
  }
  const outlined: Outlined = {
    outline: format > 1 ? definition.outline : undefined,
    isStatic: format > 2 && definition.isStatic,
    linked(name) {
      try {
        return find(name, definition).target;
      } catch {
        return undefined;
      }
    },
  };
  const links = new Map(Object.keys(definition.named).map((name) => [name, linkTo(name, definition)]));
  const host: Host = {
    filename,
    imports: Object.setPrototypeOf(importsOf(definition.imports), builtIns) as Imports,
    link: (name) => links.get(name as string) ?? linkTo(name, definition),
    fail(thrown, offset, data) {
      markDataHandled(data);
      return locate(thrown, { filename, source, offset });
    },
    report: (error) => console.error(error.message),
  };
  const render = format > 3 ? definition.create(host) : createLegacy(definition, host);
  const target: Target = Object.assign(outlined, { filename, async, render });
  Object.assign(host, { outlined: target });
  const stream = Object.hasOwn(definition, 'stream') ? definition.stream : undefined;
  return Object.assign(pageOf(render, async), {
    ...(stream && { stream: stream.bind(undefined, render) }),
    fragment: (blocks: string) =>
      pageOf(fragmentOf(render, target, splitFragment(`_#${blocks}`)?.blocks ?? [blocks], filename), async),
    [TARGET]: target,
  });
}

/** The imports that a module offers: its named exports, and the members of its default export. */
export function importsOf(module: Imports): Imports {
  let imports: Imports = {};
  // Code that was compiled to CommonJS has its default export one level further down, and that may be the module itself.
  const levels = new Set([module]);
  for (const { default: members, ...named } of levels) {
    imports = { ...imports, ...named };
    if (typeof members === 'function') imports.default = members;
    else if (typeof members === 'object' && members !== null) levels.add(members as Imports);
  }
  return imports;
}

function pageOf(render: Render, async: boolean): PageFunction {
  const renderIn = (run: Run, data: unknown): string => renderPage(render, data || {}, undefined, run) as string;
  if (!async) return (data) => renderIn(new Run('string'), data);
  return (data) => {
    const run = new Run('async');
    return new Promise((resolve) => resolve(renderIn(run, markDataHandled(data, run))));
  };
}
