import { asyncForm, flat, open, recover, type RenderRequest } from '@onca/engine/internal';
import type { Options } from '@onca/engine';
import {
  markDataHandled,
  NO_STREAM_OPTIONS,
  PageStream,
  Run,
  type Output,
  type StartsWith,
  type StreamOptions,
} from '@onca/runtime/internal';
import { ASYNC_BYTES } from '../bytes/render.js';

/** A streamed page whose first chunk is ready. */
export interface StartedPage<Chunk> {
  page: PageStream<Chunk | string>;
  firstChunk: Chunk | string;
}

/** Takes a stream's own options out of a call's, since those decide what is compiled and kept. */
export function splitOptions(given: (Options & StreamOptions) | undefined): [Options | undefined, StreamOptions] {
  if (typeof given !== 'object' || (given as unknown) === null) return [given, NO_STREAM_OPTIONS];
  const { signal, nonce, placeholders, timeout, ...others } = { ...NO_STREAM_OPTIONS, ...flat(given) };
  return [Object.keys(others).length > 0 ? others : undefined, { signal, nonce, placeholders, timeout }];
}

/**
 * `prepare` may throw too, and by then the promises in the data are marked as handled. `onCreated` gets the page before
 * it renders. The chunks are strings, unless there is an output for `bytes`.
 */
export async function startPage<Chunk = string>(
  prepare: () => [RenderRequest, StreamOptions],
  data: unknown,
  onCreated?: (page: PageStream<unknown>) => void,
  bytes?: Output<Chunk>,
  startsWith?: StartsWith,
): Promise<StartedPage<Chunk>> {
  const run = new Run('async');
  markDataHandled(data, run);
  const [call, options] = prepare();
  const { settings } = call.finder;
  run.madeOutput = settings.canWriteBytes ? bytes : undefined;
  const form = run.madeOutput ? ASYNC_BYTES : asyncForm(settings);
  const page = new PageStream<Chunk | string>(run, options, (error) => {
    const reported = settings.optionsFor(call.name, call.source);
    reported.onerror(error, reported);
  });
  onCreated?.(page);
  try {
    return {
      page,
      firstChunk: await page.start(() => open(call, form, run), data, startsWith),
    };
  } catch (error) {
    // Being stopped from outside is no error of the template.
    if (options.signal?.aborted || error === VISITOR_LEFT) throw error;
    page.isDone = true;
    return { page, firstChunk: recover(error, call) };
  }
}

/** The reason for which a page is stopped when its response closes. */
export const VISITOR_LEFT = Symbol('the visitor has left');
