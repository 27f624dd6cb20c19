import {
  ASYNC,
  open,
  recover,
  renderAsyncPage,
  renderToPromise,
  renderToString,
  startRun,
  STRING,
  type Form,
  type RenderRequest,
} from '@onca/engine/internal';
import { markDataHandled, renderPage } from '@onca/runtime/internal';
import { ByteOutput, type ByteSpan } from './byte-output.js';
import { encode } from './encoded-text.js';
import type { NodeBuffer } from './node-buffer.js';
import { giveBack } from './pool.js';
import { isPlainResponse, type HttpResponse } from './response.js';

/** A copy up to this size comes from Node's own pool, and costs less than waiting for `finish`. */
const POOLED_BY_NODE = 4096;

const BYTES: Form = { output: 'bytes', hooked: false, helpers: { ...STRING.helpers, encode }, forText: STRING };
export const ASYNC_BYTES: Form = { ...BYTES, output: 'async-bytes', forText: ASYNC };

/** The Buffer is the caller's. But one that is for a plain `response` is only lent, until that has finished. */
export function renderToBuffer(call: RenderRequest, data: unknown, response?: HttpResponse): NodeBuffer {
  const output = new ByteOutput();
  try {
    const page = call.finder.settings.canWriteBytes ? write(call, data, output) : renderToString(call, data);
    return bufferOf(typeof page === 'string' ? output.join([page]) : page, response);
  } finally {
    output.release();
  }
}

/** The same for a template that may wait. It keeps a buffer to itself meanwhile. */
export async function renderToBufferAsync(
  call: RenderRequest,
  data: unknown,
  response?: HttpResponse,
): Promise<NodeBuffer> {
  if (!call.finder.settings.canWriteBytes) return Buffer.from(await renderToPromise(() => call, data));
  const output = new ByteOutput();
  try {
    const run = startRun('async', call.outer, output);
    const page = await renderAsyncPage<ByteSpan>(call, ASYNC_BYTES, markDataHandled(data, run), run);
    return bufferOf(typeof page === 'string' ? output.join([page]) : page, response);
  } finally {
    output.release();
  }
}

/** A page as a Buffer: a copy, or for a plain `response` the writer's own memory. */
export function bufferOf({ writer, start, end }: ByteSpan, response?: HttpResponse): NodeBuffer {
  // Only a copy joins or replaces lone surrogates.
  const lends = response && end - start > POOLED_BY_NODE && !writer.hasSurrogates && isPlainResponse(response);
  if (!lends) return writer.take(start, end - start);
  const memory = writer.detach()!;
  response.once('finish', () => giveBack(memory));
  return memory.buffer.subarray(start, end);
}

function write(call: RenderRequest, data: unknown, output: ByteOutput): ByteSpan | string {
  try {
    const run = startRun('bytes', call.outer, output);
    return renderPage(open(call, BYTES, run), data || {}, undefined, run) as ByteSpan | string;
  } catch (error) {
    return recover(error, call, data);
  }
}
