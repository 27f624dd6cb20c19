import { internalsOf, type Engine } from './engine.js';
import { flat, read } from './options/keys.js';
import type { NodeBuffer, Options } from './options/types.js';
import { wrongOption } from './options/validate.js';
import { serveBuffer, servePromise, serveString } from './render/serve.js';
import { fileRequest } from './request.js';

/** A view, as a web framework asks for it. */
export interface View {
  name: string;
  data: unknown;
  /** The app's options, never anything from a request. `async` may also be among the engine's own. */
  options?: Options & { async?: boolean };
  /** The app's folders of views. They are the root, unless the engine or `options` has one. */
  folders?: string | string[];
  /** Whether the name may come from a request, so that `confine` applies to it. */
  isComputed?: boolean;
  /** Whether to give a Buffer. */
  buffer?: boolean;
}

export type RenderedView = string | NodeBuffer;

/** What the adapters share. It gives a promise where the `async` option is set, and otherwise the page. */
export function renderView(engine: Engine, view: View): RenderedView | Promise<RenderedView> {
  const { libraries, impliedRoot } = internalsOf(engine);
  const { name, data, options, folders, isComputed, buffer } = { ...NO_VIEW, ...view };
  const hasRoot = engine.defaults.root !== impliedRoot || (options && read(options, 'root'));
  const rooted = hasRoot || !folders ? options : { ...(options && flat(options)), root: folders };
  const request = fileRequest(libraries, name, rooted, isComputed);

  const isAsync = read(request.library.settings.options, 'async') ?? false;
  if (typeof isAsync !== 'boolean') throw wrongOption('async', 'true or false', isAsync);
  if (isAsync) return servePromise(request, data).then((html) => (buffer ? Buffer.from(html) : html));
  return buffer ? serveBuffer(request, data) : serveString(request, data);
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
    (html) => process.nextTick(callback, null, html),
    (error: unknown) => process.nextTick(callback, error),
  );
}

/** Keeps a polluted Object.prototype from filling in what a view leaves out. */
const NO_VIEW = { options: undefined, folders: undefined, isComputed: false, buffer: false };
