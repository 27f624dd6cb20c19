// A streamed page on its way into a response of Node's, over HTTP/1 or HTTP/2.
import type { Readable } from 'node:stream';
import type { RenderRequest } from '@onca/engine/internal';
import { warnOnce, type PageStream, type StartsWith, type StreamOptions } from '@onca/runtime/internal';
import { ByteOutput, type ByteSpan } from '../bytes/byte-output.js';
import type { NodeBuffer } from '../bytes/node-buffer.js';
import { bufferOf } from '../bytes/render.js';
import type { HttpResponse } from '../bytes/response.js';
import { startPage, VISITOR_LEFT, type StartedPage } from './start.js';

/** The parts of a `ServerResponse` that a stream uses. */
export interface StreamResponse extends Omit<HttpResponse, 'once'> {
  once(event: 'finish' | 'close', listener: () => void): unknown;
  removeHeader(name: string): unknown;
  destroy(error?: Error): unknown;
}

/** A Node `Readable`, written so that these types need no `@types/node`. */
export interface PageBody extends AsyncIterable<Uint8Array> {
  pipe(destination: never): unknown;
  destroy(): unknown;
}

interface Connection {
  destroyed?: boolean;
  /** Only under HTTP/2. */
  stream?: { destroyed: boolean };
  chunkedEncoding?: boolean;
  socket?: { resetAndDestroy(): unknown; encrypted?: boolean; remoteAddress?: string | undefined } | null;
  req?: { method?: string; httpVersion?: string };
}

const SENT_WHOLE =
  'Onca sends a page with slow sections whole, and does not stream it: the request is HTTP/1.0 over a Unix socket or TLS, ' +
  'where a page that breaks off would pass for complete. In nginx, set proxy_http_version 1.1.';

/** A page that had no section left to wait for, or else a stream. */
export type StreamedView = string | NodeBuffer | PageBody;

/**
 * The stream stops when the response closes. `wholeAs` says what a page that needs none may be: a string, a Buffer of
 * the caller's own, or a Buffer that is only lent until the response has finished.
 */
export async function bodyFor(
  response: StreamResponse,
  prepare: () => [RenderRequest, StreamOptions],
  data: unknown,
  wholeAs: 'string' | 'buffer' | 'lent',
): Promise<StreamedView> {
  const output = wholeAs === 'string' ? undefined : new ByteOutput();
  const stopOnClose = (page: PageStream<unknown>): void => {
    if (isClosed(response)) page.stop(VISITOR_LEFT);
    else response.once('close', () => page.stop(VISITOR_LEFT));
  };
  let body: Readable | undefined;
  try {
    const startsWith = startFor(response);
    const started = await startPage(prepare, data, stopOnClose, output, startsWith);
    if (startsWith === 'whole page' && started.page.hadSlowSections) warnOnce(SENT_WHOLE);
    if (started.page.isDone) return takeChunk(started.firstChunk, wholeAs === 'lent' ? response : undefined);
    setStreamHeaders(response);
    if (startsWith === 'no section') return withoutBody(started.page);
    return (body = toReadable(started, response).once('close', () => output?.release()));
  } catch (error) {
    // Nobody is there to get the page, or an error page.
    if (error === VISITOR_LEFT) return '';
    throw error;
  } finally {
    if (!body) output?.release();
  }
}

export function isWhole(view: StreamedView): view is string | NodeBuffer {
  return typeof view === 'string' || ArrayBuffer.isView(view);
}

export function isClosed(response: object): boolean {
  const { destroyed, stream } = response as Connection;
  return (stream?.destroyed ?? destroyed) === true;
}

function startFor(response: StreamResponse): StartsWith {
  const { req, socket } = response as Connection;
  if (req?.method === 'HEAD') return 'no section';
  // Without chunks, only a reset tells a broken page from a whole one, and only plain TCP can be reset.
  const cannotBreak = req?.httpVersion === '1.0' && (socket?.encrypted === true || !socket?.remoteAddress);
  return cannotBreak ? 'whole page' : 'first chunk';
}

function setStreamHeaders(response: StreamResponse): void {
  if (response.headersSent) return;
  // A length that was set for some other body would cut the page short, and make it look whole.
  if (response.hasHeader('content-length')) response.removeHeader('content-length');
  // Otherwise nginx holds the first chunk back until the page has ended.
  if (!response.hasHeader('x-accel-buffering')) response.setHeader('X-Accel-Buffering', 'no');
}

/** For HEAD. A stream, so that no framework gives it a length of 0. */
function withoutBody(page: PageStream<unknown>): Readable {
  page.stop(VISITOR_LEFT);
  return process.getBuiltinModule('node:stream').Readable.from([], { objectMode: false });
}

function toReadable({ page, firstChunk }: StartedPage<ByteSpan>, response: StreamResponse): Readable {
  const { Readable } = process.getBuiltinModule('node:stream');
  let first: string | NodeBuffer | undefined = takeChunk(firstChunk);
  const body: Readable = new Readable({
    read() {
      // The page goes on only once somebody reads it. An app may drop it for another body, which it must not break off.
      if (first !== undefined) {
        const chunk = first;
        first = undefined;
        return void body.push(chunk);
      }
      page.next().then(
        (chunk) => {
          body.push(takeChunk(chunk));
          if (page.isDone) body.push(null);
        },
        (error: unknown) => {
          // Here, since an error of the body would not get through every compressor and framework.
          if (error !== VISITOR_LEFT) breakOff(response);
          body.destroy();
        },
      );
    },
    destroy(error, done) {
      page.stop(VISITOR_LEFT);
      done(error);
    },
  });
  return flushingAfterEachChunk(body);
}

function takeChunk(chunk: string | ByteSpan, lendTo?: HttpResponse): string | NodeBuffer {
  return typeof chunk === 'string' ? chunk : bufferOf(chunk, lendTo);
}

/** A compressor keeps what it is given until it is flushed. It may be the destination, or have wrapped the response. */
function flushingAfterEachChunk(body: Readable): Readable {
  const pipe = body.pipe.bind(body);
  body.pipe = (destination, options) => {
    pipe(destination, options);
    body.on('data', () => (destination as { flush?: () => void }).flush?.());
    return destination;
  };
  return body;
}

/** Ends a response in a way that the client cannot take for the end of the page. */
function breakOff(response: StreamResponse): void {
  const { stream, chunkedEncoding, socket } = response as Connection;
  // Without an error, HTTP/2 would reset the stream with the code for success.
  if (stream) return void response.destroy(new Error('the page could not be completed'));
  try {
    // Without chunks, as for a proxy that speaks HTTP/1.0, closing the connection is how a page ends.
    if (chunkedEncoding === false) socket?.resetAndDestroy();
  } catch {
    // Only plain TCP can be reset.
  }
  response.destroy();
}
