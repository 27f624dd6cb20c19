// How a view becomes the body of a response. Each adapter calls `renderResponse`, and gives the result to its framework.
import { wrongOption } from '@onca/engine/internal';
import {
  isThenable,
  markRejectionHandled,
  NO_STREAM_OPTIONS,
  TemplateError,
  type StreamOptions,
} from '@onca/runtime/internal';
import type { Engine } from './engine.js';
import { bodyFor, type StreamedView, type StreamResponse } from './stream/response.js';
import { hasEnded, unlessAnswered } from './unless-answered.js';
import { callOfView, renderView, type View } from './view.js';

/** An adapter's `stream`: `true`, or a function from the request and the response to the options for that request. */
export type StreamSetting<Request = never, Response = never> =
  | boolean
  // As a method, so that a function may name the framework's own types.
  | { choose(request: Request, response: Response): StreamOptions | undefined }['choose'];

/** The request that a view answers. */
export interface Exchange {
  /** Node's own response, under HTTP/1 or HTTP/2. A test's mock of a framework may have none. */
  raw: object | undefined;
  /** The adapter's setting of that name. By default nothing is streamed. */
  stream?: StreamSetting | undefined;
  /** The framework's request and response, for a `stream` that is a function. */
  streamArguments?: readonly [request: unknown, response: unknown];
}

/** A string, a Buffer, or a Node `Readable` to pipe into the response. Undefined if the response has gone: send nothing then. */
export type ResponseBody = StreamedView | undefined;

/**
 * Renders a view for a response, and gives its body, or a promise of that. It is a Buffer only as `view.response` or
 * `view.buffer` allows, and a stream only under `stream`, for a page that has sections to wait for.
 * It throws or rejects only while the framework can still answer. Later errors go to the option `onerror`.
 */
export function renderResponse(engine: Engine, view: View, exchange: Exchange): ResponseBody | Promise<ResponseBody> {
  // The optional fields are spelt out here and in `streamView`: see the runtime's values/pollution.ts.
  const { raw = {}, stream, streamArguments = [] } = { stream: undefined, streamArguments: undefined, ...exchange };
  const body = stream
    ? streamView(engine, view, raw, () => optionsOf(stream, streamArguments))
    : renderView(engine, view);
  if (body instanceof Promise) return unlessAnswered(raw, body, () => callOfView(engine, view));
  return hasEnded(raw) ? undefined : body;
}

/** Throws unless a value is a `StreamSetting` or undefined, so that an adapter can refuse it when it is set up. */
export function checkStreamSetting(setting: unknown): void {
  if (setting !== undefined && typeof setting !== 'boolean' && typeof setting !== 'function')
    throw wrongOption('stream', 'true, false or a function', setting);
}

function streamView(engine: Engine, view: View, raw: object, options: () => StreamOptions): Promise<StreamedView> {
  const { response, buffer } = { response: undefined, buffer: false, ...view };
  const wholeAs = response ? 'lent' : buffer ? 'buffer' : 'string';
  return bodyFor(raw as StreamResponse, () => [callOfView(engine, view), options()], view.data, wholeAs);
}

function optionsOf(setting: StreamSetting, given: readonly unknown[]): StreamOptions {
  const choice: unknown = typeof setting === 'function' ? setting(...(given as [never, never])) : undefined;
  if (choice === undefined || (typeof choice === 'object' && !isThenable(choice)))
    return { ...NO_STREAM_OPTIONS, ...choice };
  // A promise or `false` would otherwise pass for no options, and a nonce or `placeholders: false` would be lost.
  markRejectionHandled(choice);
  const kind = isThenable(choice) ? 'a promise' : `a ${typeof choice}`;
  throw new TemplateError(
    'invalid-option',
    `the function for the option stream must return an object such as { placeholders: false }, or nothing, but it returned ${kind}`,
  );
}
