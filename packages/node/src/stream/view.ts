import { wrongOption } from '@onca/engine/internal';
import { isThenable, markRejectionHandled, TemplateError, type StreamOptions } from '@onca/runtime/internal';
import type { Engine } from '../engine.js';
import { callOfView, type View } from '../view.js';
import { bodyFor, type StreamedView, type StreamResponse } from './response.js';
import { NO_STREAM_OPTIONS } from './start.js';

/** An adapter's `stream`: `true`, or a function from the request and the response to the options for that request. */
export type StreamSetting<Request = never, Response = never> =
  | boolean
  // As a method, so that a function may name the framework's own types.
  | { choose(request: Request, response: Response): StreamOptions | undefined }['choose'];

export function checkStreamSetting(setting: unknown): void {
  if (setting !== undefined && typeof setting !== 'boolean' && typeof setting !== 'function')
    throw wrongOption('stream', 'true, false or a function', setting);
}

/** What the adapters share for streaming. `exchange` is the framework's request and response, for the setting. */
export function streamView(
  engine: Engine,
  view: View,
  raw: object,
  setting: StreamSetting,
  exchange: [request: unknown, response: unknown],
): Promise<StreamedView> {
  const optionsOf = (): StreamOptions => ({
    ...NO_STREAM_OPTIONS,
    ...(typeof setting === 'function' ? checkChoice(setting(...(exchange as [never, never]))) : undefined),
  });
  const { response, buffer } = { response: undefined, buffer: false, ...view };
  const wholeAs = response ? 'lent' : buffer ? 'buffer' : 'string';
  return bodyFor(raw as StreamResponse, () => [callOfView(engine, view), optionsOf()], view.data, wholeAs);
}

/** A promise or `false` would otherwise pass for no options, and a nonce or `placeholders: false` would be lost. */
function checkChoice(choice: unknown): StreamOptions | undefined {
  if (choice === undefined || (typeof choice === 'object' && !isThenable(choice))) return choice ?? undefined;
  markRejectionHandled(choice);
  const given = isThenable(choice) ? 'a promise' : `a ${typeof choice}`;
  throw new TemplateError(
    'invalid-option',
    `the function for the option stream must return an object such as { placeholders: false }, or nothing, but it returned ${given}`,
  );
}
