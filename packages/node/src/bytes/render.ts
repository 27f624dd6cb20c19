import { internals } from '@onca/engine';
import { asBytes, ByteFrame, mutedWriter, type ByteRender } from './byte-frame.js';
import { encode } from './encoded-text.js';
import { borrowWriter, giveBack } from './pool.js';
import { isPlainResponse, type HttpResponse } from './response.js';
import type { Writer } from './writer.js';

const { HELPERS, open, recover, renderToString, startRun } = internals;

/** Node's `Buffer`, written so that these types also check in a project without `@types/node`. */
export type NodeBuffer = typeof globalThis extends { Buffer: { alloc(size: number): infer Made } } ? Made : Uint8Array;

const BYTES: internals.Form<ByteRender> = {
  output: 'bytes',
  hooked: false,
  helpers: { ...HELPERS, ByteFrame, encode, mutedWriter },
  adapt: asBytes,
};

/** The Buffer is the caller's. But one that is for a plain `response` is only lent, until that has finished. */
export function renderToBuffer(call: internals.Call, data: unknown, response?: HttpResponse): NodeBuffer {
  const writer = borrowWriter();
  let lent: NodeBuffer | undefined;
  try {
    // A replaced `$escape` or `$each` works with strings.
    const length = call.finder.settings.isHooked
      ? writer.raw(0, renderToString(call, data))
      : write(call, data, writer);
    if (response && isPlainResponse(response)) lent = writer.lend(length);
    return lent ?? writer.take(length);
  } finally {
    if (lent) response!.once('finish', () => giveBack(writer));
    else giveBack(writer);
  }
}

function write(call: internals.Call, data: unknown, writer: Writer): number {
  try {
    const run = startRun('bytes', call.outer);
    return open(call, BYTES, run)(data || {}, undefined, run, writer, 0);
  } catch (error) {
    return writer.raw(0, recover(error, call, data));
  }
}
