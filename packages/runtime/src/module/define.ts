// A precompiled module is a template that runs without the compiler. The module calls `defineModule` with a
// `ModuleDefinition` (definition.ts), which holds its generated code, its source, and the modules that it names. It
// gets back the function that it exports. That function carries a `ModuleTarget` under a symbol, by which other modules
// include it. linker.ts gives the generated code its `Host`, and link.ts resolves a name to a module, with no file
// system. Users store these modules, so every format that was ever written must keep running.
import { fragmentOf, splitFragment } from '../compose/fragment-of.js';
import type { Outlined } from '../compose/outline.js';
import type { Render } from '../render/host.js';
import { renderPage } from '../render/page.js';
import { markDataHandled } from '../async/rejections.js';
import { Run } from '../render/run.js';
import { sharing } from '../render/shared.js';
import {
  sharedNamesOf,
  TARGET,
  type ModuleDefinition,
  type ModuleFunction,
  type PageFunction,
  type ModuleTarget,
} from './definition.js';
import { find } from './link.js';
import { ALONE, instantiate } from './linker.js';

export function defineModule(definition: ModuleDefinition): ModuleFunction {
  const { format, filename, async } = definition;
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
  const target = Object.assign(outlined, { filename, async, definition }) as ModuleTarget;
  const render = (target.render = instantiate(target, definition, ALONE, async));
  const stream = Object.hasOwn(definition, 'stream') ? definition.stream : undefined;
  const shared = sharedNamesOf(definition);
  return Object.assign(pageOf(sharing(render, shared), async), {
    ...(stream && { stream: stream.bind(undefined, sharing(render, shared)) }),
    fragment: (blocks: string) =>
      pageOf(
        sharing(fragmentOf(render, target, splitFragment(`_#${blocks}`)?.blocks ?? [blocks], filename), shared),
        async,
      ),
    [TARGET]: target,
  });
}

function pageOf(render: Render, async: boolean): PageFunction {
  const renderIn = (run: Run, data: unknown): string => renderPage(render, data || {}, undefined, run) as string;
  if (!async) return (data) => renderIn(new Run('string'), data);
  return (data) => {
    const run = new Run('async');
    return new Promise((resolve) => resolve(renderIn(run, markDataHandled(data, run))));
  };
}
