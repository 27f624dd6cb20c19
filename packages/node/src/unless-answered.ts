// While a page waits for its data, a timeout may answer the request, or the visitor may leave.
import type { RenderRequest } from '@onca/engine/internal';
import { TemplateError } from '@onca/runtime';
import { isClosed, isWhole, type StreamedView } from './stream/response.js';

interface Progress {
  headersSent?: boolean;
  writableEnded?: boolean;
}

export function hasEnded(response: object): boolean {
  return isClosed(response) || (response as Progress).writableEnded === true;
}

/**
 * The body, or undefined if the response has gone by the time it is ready. A template's error can then reach no visitor
 * and no error page, and goes to the option `onerror`.
 */
export function unlessAnswered(
  response: object,
  body: Promise<StreamedView>,
  callOf: () => RenderRequest,
): Promise<StreamedView | undefined> {
  // A program may send the headers early, and the page after them.
  const { headersSent: wasStarted } = response as Progress;
  const hasGone = (): boolean => hasEnded(response) || (response as Progress).headersSent !== wasStarted;
  return body.then(
    (ready) => {
      if (!hasGone()) return ready;
      if (!isWhole(ready)) ready.destroy();
      return undefined;
    },
    (error: unknown) => {
      // An error without a file may be about a wrong option. `callOf` checks the options, and so would throw it again.
      if (!hasGone() || !(error instanceof TemplateError) || error.filename === undefined) throw error;
      const { finder, name, source } = callOf();
      const options = finder.settings.optionsFor(name, source);
      options.onerror(error, options);
      return undefined;
    },
  );
}
