import { type Options } from '@onca/engine';
import {
  fileCall,
  flat,
  layerOptions,
  read,
  renderToPromise,
  renderToString,
  wrongOption,
  type Core,
  type RenderRequest,
} from '@onca/engine/internal';
import { markDataHandled, TemplateError } from '@onca/runtime/internal';
import { renderForResponse, renderForResponseAsync } from './bytes/page.js';
import type { NodeBuffer } from './bytes/node-buffer.js';
import { renderToBuffer, renderToBufferAsync } from './bytes/render.js';
import type { HttpResponse } from './bytes/response.js';
import { coreOf, type Engine } from './engine.js';

type OptionsWithAsync = Options & { async?: boolean };

/** A view, as a web framework asks for it. */
export interface View {
  name: string;
  data: unknown;
  /** The app's options, never anything from a request. `async` may also be among the engine's own. */
  options?: OptionsWithAsync;
  /** More of the app's options, such as Express's `view options`, which are merged over `options`. */
  moreOptions?: OptionsWithAsync;
  /** The app's folders of views. They are the root, unless the engine or the options have one. */
  folders?: string | string[];
  /** The framework's own cache setting, where the app has changed it. It yields to a `cache` or `debug` that is set. */
  cache?: boolean;
  /** Whether the name may come from a request, so that `confine` applies to it. */
  isComputed?: boolean;
  /** Whether to give a Buffer. */
  buffer?: boolean;
  /** The response that the page will end. Where that is faster, the page is then a Buffer, which is reused after `finish`. */
  response?: HttpResponse;
}

export type RenderedView = string | NodeBuffer;

/** Renders a view that no response waits for, or whose page a program wants to see. It gives a promise where the `async` option is set, and otherwise the page. */
export function renderView(engine: Engine, given: View): RenderedView | Promise<RenderedView> {
  const view = { ...NO_VIEW, ...given };
  const { data, buffer, response } = view;
  const { call, isAsync } = prepare(engine, view);
  if (!isAsync && response) return renderForResponse(call, data, response).page;
  if (!isAsync) return buffer ? renderToBuffer(call, data) : renderToString(call, data);
  if (response) return renderForResponseAsync(call, data, response);
  return buffer ? renderToBufferAsync(call, data) : renderToPromise(() => call, data);
}

export type ViewCallback = (error: unknown, html?: string) => void;

/** `renderView` as Express wants it. The callback is called once, even if it throws. */
export function renderViewToCallback(engine: Engine, view: Omit<View, 'buffer'>, callback: ViewCallback): void {
  let result: ReturnType<typeof renderView>;
  try {
    result = renderView(engine, view);
  } catch (error) {
    return callback(error);
  }
  if (!(result instanceof Promise)) return callback(null, result as string);
  // Outside the promise, where an error in the callback would pass for a rejection.
  result.then(
    (html) => process.nextTick(callLate, callback, null, html),
    (error: unknown) => process.nextTick(callLate, callback, error),
  );
}

/** Express's own callback throws if a timeout has answered the request meanwhile, which would end the process. */
function callLate(callback: ViewCallback, error: unknown, html?: string): void {
  try {
    callback(error, html);
  } catch (thrown) {
    if ((thrown as { code?: unknown } | null | undefined)?.code !== 'ERR_HTTP_HEADERS_SENT') throw thrown;
  }
}

/** The root that the program has given an engine or its views. Undefined where a framework's folders take its place. */
export function chosenRoot(engine: Engine, options?: Options): View['folders'] {
  if (!coreOf(engine).isChosen('root', options)) return undefined;
  return (options && (read(options, 'root') as View['folders'])) ?? engine.defaults.root;
}

/**
 * Whether the engine has a whole template of a view's name: a file, or one that is precompiled, registered or from a
 * loader. It compiles nothing, and `page#rows` is taken for a file's name.
 */
export function hasView(engine: Engine, given: Omit<View, 'data'>): boolean {
  const view = { ...NO_VIEW, ...given, data: undefined };
  const core = coreOf(engine);
  try {
    return core.finderFor(optionsOf(core, view)).has(view.name, view.isComputed);
  } catch (error) {
    // The file may be there but unreadable, or an option wrong. The render reports that.
    return !(error instanceof TemplateError && error.code === 'outside-root');
  }
}

/** Whether a view is rendered in debug mode. */
export function isInDebugMode(engine: Engine, given: Omit<View, 'name' | 'data'>): boolean {
  const core = coreOf(engine);
  return core.finderFor(optionsOf(core, { ...NO_VIEW, ...given, name: '', data: undefined })).settings.options.debug;
}

export function callOfView(engine: Engine, view: View): RenderRequest {
  return prepare(engine, { ...NO_VIEW, ...view }).call;
}

/** Every optional field as an own one, to spread a view over: see the runtime's values/pollution.ts. */
const NO_VIEW = {
  options: undefined,
  moreOptions: undefined,
  folders: undefined,
  cache: undefined,
  isComputed: false,
  buffer: false,
  response: undefined,
};

function prepare(engine: Engine, view: View): { call: ReturnType<typeof fileCall>; isAsync: boolean } {
  try {
    const core = coreOf(engine);
    const call = fileCall(core, view.name, optionsOf(core, view), view.isComputed);
    const isAsync = read(call.finder.settings.options, 'async') ?? false;
    if (typeof isAsync !== 'boolean') throw wrongOption('async', 'true or false', isAsync);
    return { call, isAsync };
  } catch (error) {
    markDataHandled(view.data);
    throw error;
  }
}

function optionsOf(core: Core, { options: lower, moreOptions, folders, cache }: View): Options | undefined {
  const options = lower && moreOptions ? layerOptions(lower, moreOptions) : (moreOptions ?? lower);
  const takesFolders = folders && !core.isChosen('root', options);
  const takesCache = cache !== undefined && !core.isChosen('cache', options) && !core.isChosen('debug', options);
  if (!takesFolders && !takesCache) return options;
  const all: Options = options ? flat(options) : {};
  if (takesFolders) all.root = folders;
  if (takesCache) all.cache = cache;
  // Debug mode has no cache. Leaving it must not start to minify.
  if (takesCache && cache && core.defaults.debug) Object.assign(all, { debug: false, minimize: false });
  return all;
}
