// A streamed page on its way into a response of Node's, over HTTP/1 or HTTP/2.
import type { Readable } from 'node:stream';
import type { RenderRequest } from '@onca/engine/internal';
import type { PageStream, StreamOptions } from '@onca/runtime/internal';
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
}

interface Connection {
  destroyed?: boolean;
  /** Only under HTTP/2. */
  stream?: { destroyed: boolean };
  chunkedEncoding?: boolean;
  socket?: { resetAndDestroy(): unknown } | null;
}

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
    const started = await startPage(prepare, data, stopOnClose, output);
    if (started.page.isDone) return takeChunk(started.firstChunk, wholeAs === 'lent' ? response : undefined);
    // A length that was set for some other body would cut the page short, and make it look whole.
    if (!response.headersSent && response.hasHeader('content-length')) response.removeHeader('content-length');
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

export function isClosed(response: StreamResponse): boolean {
  const { destroyed, stream } = response as Connection;
  return (stream?.destroyed ?? destroyed) === true;
}

function toReadable({ page, firstChunk }: StartedPage<ByteSpan>, response: StreamResponse): Readable {
  const { Readable } = process.getBuiltinModule('node:stream');
  const body: Readable = new Readable({
    read() {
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
  body.push(takeChunk(firstChunk));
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
