// Escapes a long value with no loop over its characters in JavaScript. Node encodes it into the memory of a WebAssembly
// module, escape.wat, which copies the bytes to a second place in that memory and puts in the entities.
import { ESCAPE_WASM } from './escape-wasm.js';
import type { Memory } from './pool.js';

declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

interface Exports {
  memory: { buffer: ArrayBuffer };
  escape: (from: number, end: number, to: number) => number;
}

/** The most UTF-16 units for one call. Each gives up to three bytes, and five once it is escaped, and all must fit in 64 KiB. */
const MAX_CHUNK = 4096;
/** Where in the memory the escaped bytes start. */
export const ESCAPED_AT = 16 * 1024;

class VectorEscaper implements Memory {
  readonly buffer: Buffer<ArrayBuffer>;
  readonly view: DataView;
  private readonly escapeBytes: Exports['escape'];

  constructor() {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(ESCAPE_WASM, 'base64')));
    this.buffer = Buffer.from(exports.memory.buffer);
    this.view = new DataView(exports.memory.buffer);
    this.escapeBytes = exports.escape;
  }

  /** Gives the number of bytes at `ESCAPED_AT`, which hold until the next call. A lone surrogate becomes U+FFFD. */
  escape(text: string): number {
    const { escapeBytes } = this;
    return escapeBytes(0, this.buffer.write(text), ESCAPED_AT) - ESCAPED_AT;
  }
}

/** Where the part of a text that one call can take ends. That is never within a surrogate pair. */
export function endOfChunk(text: string, from: number): number {
  const end = from + MAX_CHUNK;
  if (end >= text.length) return text.length;
  return (text.charCodeAt(end - 1) & 0xfc00) === 0xd800 ? end - 1 : end;
}

let escaper: VectorEscaper | null | undefined;

/** It is made at the first call. Null where WebAssembly is missing, as under `--jitless`, or its memory is refused. */
export function vectorEscaper(): VectorEscaper | null {
  return escaper === undefined ? load() : escaper;
}

function load(): VectorEscaper | null {
  try {
    return (escaper = new VectorEscaper());
  } catch {
    return (escaper = null);
  }
}
