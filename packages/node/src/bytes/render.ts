import { HELPERS, open, recover, renderToString, startRun, type RenderRequest, type Form } from '@onca/engine/internal';
import type { Run } from '@onca/runtime/internal';
import { ByteComponent, ByteSlot } from './byte-component.js';
import { asBytes, ByteFrame, mutedWriter, type ByteRender } from './byte-frame.js';
import { encode } from './encoded-text.js';
import { borrowWriter, giveBack } from './pool.js';
import { isPlainResponse, type HttpResponse } from './response.js';
import type { Writer } from './writer.js';

/** Node's `Buffer`, written so that these types also check in a project without `@types/node`. */
export type NodeBuffer = typeof globalThis extends { Buffer: { alloc(size: number): infer Made } } ? Made : Uint8Array;

/** A copy up to this size comes from Node's own pool, and costs less than waiting for `finish`. */
const POOLED_BY_NODE = 4096;

/** Enough for the token of a stack that has been escaped twenty times over. */
const MAX_TOKEN_LENGTH = 512;

const BYTES: Form<ByteRender> = {
  output: 'bytes',
  hooked: false,
  helpers: { ...HELPERS, ByteComponent, ByteFrame, ByteSlot, encode, mutedWriter },
  adapt: asBytes,
};

/** The Buffer is the caller's. But one that is for a plain `response` is only lent, until that has finished. */
export function renderToBuffer(call: RenderRequest, data: unknown, response?: HttpResponse): NodeBuffer {
  const writer = borrowWriter();
  let lent: NodeBuffer | undefined;
  try {
    // A replaced `$escape` or `$each` works with strings.
    const length = call.finder.settings.isHooked
      ? writer.raw(0, renderToString(call, data))
      : write(call, data, writer);
    if (response && length > POOLED_BY_NODE && isPlainResponse(response)) lent = writer.lend(length);
    return lent ?? writer.take(length);
  } finally {
    if (lent) response!.once('finish', () => giveBack(writer));
    else giveBack(writer);
  }
}

/** As `finishPage` does for a string. The page is put together again after its end, and then moved down. */
function fillPlaceholders(writer: Writer, length: number, placeholders: NonNullable<Run['placeholders']>): number {
  const find = (from: number): number => writer.buffer.subarray(0, length).indexOf(placeholders.prefix, from, 'latin1');
  let [at, copied] = [length, 0];
  for (let start = find(0); start >= 0; start = find(copied)) {
    // A token is ASCII, so its characters are its bytes.
    const ahead = writer.buffer.toString('latin1', start, Math.min(length, start + MAX_TOKEN_LENGTH));
    const token = ahead.slice(0, placeholders.readAt(ahead, 0).end);
    at = writer.raw(writer.copy(at, copied, start - copied), placeholders.fill(token));
    copied = start + token.length;
  }
  return copied === 0 ? length : writer.copy(0, length, writer.copy(at, copied, length - copied) - length);
}

function write(call: RenderRequest, data: unknown, writer: Writer): number {
  try {
    const run = startRun('bytes', call.outer);
    const length = open(call, BYTES, run)(data || {}, undefined, run, writer, 0);
    return run.placeholders && run.depth === 0 ? fillPlaceholders(writer, length, run.placeholders) : length;
  } catch (error) {
    return writer.raw(0, recover(error, call, data));
  }
}
