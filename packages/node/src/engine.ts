import { relative, resolve, sep } from 'node:path';
import type { Precompiled } from '@onca/compiler';
import {
  type Engine as PortableEngine,
  type PrecompileOptions,
  type TemplateFacts,
  type WithOwnOptions,
} from '@onca/engine';
import { analyze, Core, engineOf, fileCall, precompile, sourceCall, wrongArgument } from '@onca/engine/internal';
import { renderToBuffer, type NodeBuffer } from './bytes/render.js';
import type { HttpResponse } from './bytes/response.js';
import { rootsOf } from './files/resolve.js';
import { platform } from './platform.js';
import { send } from './send.js';
import type { DataArguments, IfViews, ViewName } from './typed-views.js';

/** Its functions need no `this`, so they may be passed around. */
export interface Engine extends PortableEngine {
  /** The same bytes as `Buffer.from(renderFile(…))`, without the string between. */
  renderFileToBuffer: (name: string, data?: unknown, options?: WithOwnOptions) => NodeBuffer;
  /** Renders into a reused buffer, sets the length and a missing type, and ends the response. If it throws, nothing is written. */
  send: (response: HttpResponse, name: string, data?: unknown, options?: WithOwnOptions) => void;
  /** What a template reads, includes and declares, without running it. */
  analyze: (source: string | WithOwnOptions, options?: WithOwnOptions) => TemplateFacts;
  /** A module that renders the template with `@onca/runtime` alone. */
  precompile: (
    source: string | WithOwnOptions<PrecompileOptions>,
    options?: WithOwnOptions<PrecompileOptions>,
  ) => Precompiled;
}

/** For any string they are those of `Engine`, so that a typed engine is also an `Engine`. */
type DataAndOptions<Views, Name extends string> = string extends Name
  ? [data?: unknown, options?: WithOwnOptions]
  : DataArguments<Views, Name, [options?: WithOwnOptions]>;

type ViewCall<Views, Result> = <Name extends string>(
  name: ViewName<Views, Name>,
  ...rest: DataAndOptions<Views, Name>
) => Result;

interface ViewCalls<Views> {
  renderFile: ViewCall<Views, string>;
  renderFileAsync: ViewCall<Views, Promise<string>>;
  renderFileToBuffer: ViewCall<Views, NodeBuffer>;
  send: <Name extends string>(
    response: HttpResponse,
    name: ViewName<Views, Name>,
    ...rest: DataAndOptions<Views, Name>
  ) => void;
}

/** An engine whose calls are checked against a map from the names of views to their data, as `onca types` writes it. */
export type TypedEngine<Views = Onca.Views> = IfViews<
  Views,
  Omit<Engine, keyof ViewCalls<Views>> & ViewCalls<Views>,
  Engine
>;

// By their defaults, which `template()` shares with the default engine.
const cores = new WeakMap<object, Core>();

/** The engine behind `onca`, `expressEngine` and `koaEngine`. Its root is `/`, and it merges arrays by index. */
export const defaultEngine: Engine = assemble(Core.shared(platform));

/** An engine with its own options, imports and cache. Its calls are checked against `Views`, which `onca types` writes. */
export function createEngine<Views = Onca.Views>(options: WithOwnOptions = {}): TypedEngine<Views> {
  return assemble(Core.create(platform, process.cwd(), options)) as TypedEngine<Views>;
}

/** Tells an engine from the options for one. */
export function isEngine(value: unknown): value is Engine {
  return cores.has((value as Partial<Engine> | null | undefined)?.defaults ?? {});
}

export function coreOf(engine: Engine): Core {
  const core = cores.get((engine as Partial<Engine> | null | undefined)?.defaults ?? {});
  if (!core) throw wrongArgument('the engine', 'one that createEngine made', engine);
  return core;
}

function assemble(core: Core): Engine {
  cores.set(core.defaults, core);
  return {
    ...engineOf(core),
    renderFileToBuffer: (name, data, options) => renderToBuffer(fileCall(core, name, options), data),
    send: (response, name, data, options) => send(response, fileCall(core, name, options), data),
    analyze: (source, options) => analyze(sourceCall(core, source, options)),
    precompile(source, options) {
      const call = sourceCall(core, source, options);
      const root = resolve(rootsOf(call.finder.settings.options)[0]!);
      return precompile(call, (filename) => relative(root, filename).replaceAll(sep, '/'));
    },
  };
}
