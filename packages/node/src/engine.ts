import { relative, resolve, sep } from 'node:path';
import type { Precompiled } from '@onca/compiler';
import {
  type Engine as PortableEngine,
  type Options,
  type PrecompileOptions,
  type TemplateFacts,
  type WithOwnOptions,
} from '@onca/engine';
import {
  analyze,
  Core,
  engineOf,
  fileCall,
  precompile,
  sourceCall,
  wrongArgument,
  type RenderRequest,
} from '@onca/engine/internal';
import { toWebStream, type ByteStream, type StreamOptions } from '@onca/runtime/internal';
import type { NodeBuffer } from './bytes/node-buffer.js';
import { renderToBuffer } from './bytes/render.js';
import type { HttpResponse } from './bytes/response.js';
import { rootsOf } from './files/resolve.js';
import { platform } from './platform.js';
import { send } from './send.js';
import type { StreamResponse } from './stream/response.js';
import { sendStream } from './stream/send.js';
import { splitOptions, startPage } from './stream/start.js';
import type { DataArguments, IfViews, ViewName } from './typed-views.js';

type WithStreamOptions = WithOwnOptions<Options & StreamOptions>;

/** Its functions need no `this`, so they may be passed around. */
export interface Engine extends PortableEngine {
  /** The same bytes as `Buffer.from(renderFile(…))`, without the string between. */
  renderFileToBuffer: (name: string, data?: unknown, options?: WithOwnOptions) => NodeBuffer;
  /** Renders into a reused buffer, sets the length and a missing type, and ends the response. If it throws, nothing is written. */
  send: (response: HttpResponse, name: string, data?: unknown, options?: WithOwnOptions) => void;
  /** A Web `ReadableStream` of the page, in which each `defer` arrives when it is ready. It rejects if the page fails before its first byte. */
  renderFileStream: (name: string, data?: unknown, options?: WithStreamOptions) => Promise<ByteStream>;
  /** The same into a Node response. It rejects only while nothing is written. After that, an error breaks the connection. */
  sendStream: (response: StreamResponse, name: string, data?: unknown, options?: WithStreamOptions) => Promise<void>;
  /** What a template reads, includes and declares, without running it. */
  analyze: (source: string | WithOwnOptions, options?: WithOwnOptions) => TemplateFacts;
  /** A module that renders the template with `@onca/runtime` alone. */
  precompile: (
    source: string | WithOwnOptions<PrecompileOptions>,
    options?: WithOwnOptions<PrecompileOptions>,
  ) => Precompiled;
}

/** For any string they are those of `Engine`, so that a typed engine is also an `Engine`. */
type DataAndOptions<Views, Name extends string, Given> = string extends Name
  ? [data?: unknown, options?: Given]
  : DataArguments<Views, Name, [options?: Given]>;

type ViewCall<Views, Result, Given = WithOwnOptions> = <Name extends string>(
  name: ViewName<Views, Name>,
  ...rest: DataAndOptions<Views, Name, Given>
) => Result;

type SendCall<Views, Response, Result, Given = WithOwnOptions> = <Name extends string>(
  response: Response,
  name: ViewName<Views, Name>,
  ...rest: DataAndOptions<Views, Name, Given>
) => Result;

interface ViewCalls<Views> {
  renderFile: ViewCall<Views, string>;
  renderFileAsync: ViewCall<Views, Promise<string>>;
  renderFileToBuffer: ViewCall<Views, NodeBuffer>;
  renderFileStream: ViewCall<Views, Promise<ByteStream>, WithStreamOptions>;
  send: SendCall<Views, HttpResponse, void>;
  sendStream: SendCall<Views, StreamResponse, Promise<void>, WithStreamOptions>;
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
  const streamCall = (name: string, given: WithStreamOptions | undefined) => (): [RenderRequest, StreamOptions] => {
    const [options, own] = splitOptions(given);
    return [fileCall(core, name, options), own];
  };
  return {
    ...engineOf(core),
    async renderFileStream(name, data, options) {
      const { page, firstChunk } = await startPage(streamCall(name, options), data);
      return toWebStream(page, firstChunk);
    },
    sendStream: (response, name, data, options) => sendStream(response, streamCall(name, options), data),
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
