import { asyncForm, flat, open, recover, type RenderRequest } from '@onca/engine/internal';
import type { Options } from '@onca/engine';
import { markDataHandled, PageStream, Run, type StreamOptions } from '@onca/runtime/internal';

/** A streamed page whose first chunk is ready. */
export interface StartedPage {
  page: PageStream;
  firstChunk: string;
}

/** Takes a stream's own options out of a call's, since those decide what is compiled and kept. */
export function splitOptions(given: (Options & StreamOptions) | undefined): [Options | undefined, StreamOptions] {
  if (typeof given !== 'object' || (given as unknown) === null) return [given, NO_STREAM_OPTIONS];
  const { signal, nonce, placeholders, ...others } = { ...NO_STREAM_OPTIONS, ...flat(given) };
  return [Object.keys(others).length > 0 ? others : undefined, { signal, nonce, placeholders }];
}

/** Keeps a polluted Object.prototype from filling one in. */
export const NO_STREAM_OPTIONS: StreamOptions = { signal: undefined, nonce: undefined, placeholders: undefined };

/** `prepare` may throw too, and by then the promises in the data are marked as handled. `onCreated` gets the page before it renders. */
export async function startPage(
  prepare: () => [RenderRequest, StreamOptions],
  data: unknown,
  onCreated?: (page: PageStream) => void,
): Promise<StartedPage> {
  const run = new Run('async');
  markDataHandled(data, run);
  const [call, options] = prepare();
  const { settings } = call.finder;
  const page = new PageStream(run, options, (error) => {
    const reported = settings.optionsFor(call.name, call.source);
    reported.onerror(error, reported);
  });
  onCreated?.(page);
  try {
    return {
      page,
      firstChunk: await page.start(() => open(call, asyncForm(settings), run)(data || {}, undefined, run)),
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
