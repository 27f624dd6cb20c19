import { internals } from '@onca/engine';
import { asBytes, ByteFrame, mutedWriter, type ByteRender } from './byte-frame.js';
import { encode } from './encoded-text.js';
import { withWriter } from './writer.js';

const { HELPERS, open, recover, renderToString, startRun } = internals;

/** Node's `Buffer`, written so that these types also check in a project without `@types/node`. */
export type NodeBuffer = typeof globalThis extends { Buffer: { alloc(size: number): infer Made } } ? Made : Uint8Array;

const BYTES: internals.Form<ByteRender> = {
  output: 'bytes',
  hooked: false,
  helpers: { ...HELPERS, ByteFrame, encode, mutedWriter },
  adapt: asBytes,
};

export function renderToBuffer(call: internals.Call, data: unknown): NodeBuffer {
  // A replaced `$escape` or `$each` works with strings.
  if (call.finder.settings.isHooked) return Buffer.from(renderToString(call, data));
  try {
    const run = startRun('bytes', call.outer);
    return withWriter(open(call, BYTES, run), data || {}, run);
  } catch (error) {
    return Buffer.from(recover(error, call, data));
  }
}
