import type { Render } from '../render/host.js';
import { markDataHandled } from '../async/rejections.js';
import { Run } from '../render/run.js';
import { withoutPrototype } from '../values/pollution.js';
import { NO_STREAM_OPTIONS, PageStream, type StreamOptions } from './page-stream.js';

interface Controller {
  enqueue(chunk: Uint8Array): void;
  close(): void;
}

declare const ReadableStream: new (source: object, strategy: object) => ByteStream;
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const console: { error(message: string): void };

/**
 * A Web `ReadableStream` of bytes, written so that these types also check in a project that does not declare that
 * class.
 */
export type ByteStream = typeof globalThis extends { Response: { prototype: { body: infer Body } } }
  ? NonNullable<Body>
  : AsyncIterable<Uint8Array>;

/** Wraps a page in a Web stream, which asks the page for a chunk only when its reader asks for one. */
export function toWebStream(page: PageStream, firstChunk: string): ByteStream {
  const encoder = new TextEncoder();
  const give = (controller: Controller, chunk: string): void => {
    controller.enqueue(encoder.encode(chunk));
    if (page.isDone) controller.close();
  };
  const source = withoutPrototype({
    start: (controller: Controller) => give(controller, firstChunk),
    pull: async (controller: Controller) => give(controller, await page.next()),
    cancel: (reason: unknown) => page.stop(reason),
  });
  return new ReadableStream(source, { highWaterMark: 0 });
}

/** What the method `stream` of a precompiled module runs. */
export async function streamModule(render: Render, data: unknown, options?: StreamOptions): Promise<ByteStream> {
  const run = new Run('async');
  markDataHandled(data, run);
  const given = { ...NO_STREAM_OPTIONS, ...options };
  const page = new PageStream(run, given, (error) => console.error(error.message));
  return toWebStream(page, await page.start(() => render, data));
}
