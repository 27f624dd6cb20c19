import { fragmentOf, splitFragment } from '../compose/fragment.js';
import type { Outlined } from '../compose/outline.js';
import { finishPage } from '../compose/placeholders.js';
import { locate } from '../errors/locate.js';
import { TemplateError } from '../errors/template-error.js';
import type { Host, Imports, Render } from '../host.js';
import { builtIns } from '../imports.js';
import { markDataHandled } from '../rejections.js';
import { Run } from '../run.js';
import { TARGET, type ModuleDefinition, type ModuleFunction, type PageFunction, type Target } from './definition.js';
import { createFormat1 } from './format-1.js';
import { find, linkTo } from './link.js';

declare const console: { error(message: string): void };

/** The newest format of precompiled modules that this runtime reads. It reads every older one too. */
const FORMAT = 3;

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
  const render = format > 1 ? definition.create(host) : createFormat1(definition, host);
  const target: Target = Object.assign(outlined, { filename, async, render, definition });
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
  if (async) {
    return async (data) => {
      const run = new Run('async');
      return finishPage(await Promise.resolve(render(markDataHandled(data, run) || {}, undefined, run)), run);
    };
  }
  return (data) => {
    const run = new Run('string');
    return finishPage(render(data || {}, undefined, run), run);
  };
}
