import { escape, raw, type Run } from '@onca/runtime';
import type { ByteRender } from './byte-frame.js';
import type { EncodedText } from './encoded-text.js';
import { decodeWithSurrogates } from './surrogates.js';

const INITIAL_SIZE = 16 * 1024;
/** A larger buffer is not reused, so that one huge page does not pin its memory. */
const MAX_KEPT_SIZE = 1024 * 1024;
/** Room past the end of any write, since text is stored eight bytes at a time. */
const SLACK = 8;
/** From this length, the native encoder beats a loop. */
const LONG_VALUE = 56;

/** 1 for each ASCII character that is escaped. */
const IS_SPECIAL = Uint8Array.from({ length: 128 }, (_, code) => Number(`"&'<>`.includes(String.fromCharCode(code))));

// Called directly for the reason given in the runtime's escape.ts.
// eslint-disable-next-line @typescript-eslint/unbound-method
const { charCodeAt, codePointAt } = String.prototype;

let idle: Writer | undefined;

/** Renders into a reused buffer, and gives a copy. A render that starts inside this one gets a buffer of its own. */
export function withWriter(render: ByteRender, data: unknown, run: Run): Buffer<ArrayBuffer> {
  const writer = idle ?? new Writer();
  idle = undefined;
  try {
    return writer.take(render(data, undefined, run, writer, 0));
  } finally {
    writer.hasSurrogates = false;
    if (writer.buffer.length <= MAX_KEPT_SIZE) idle = writer;
  }
}

/** Writes UTF-8. The position is the caller's: each method takes it and gives the next. */
export class Writer {
  buffer = Buffer.allocUnsafeSlow(INITIAL_SIZE);
  hasSurrogates = false;
  private view = new DataView(this.buffer.buffer);
  private limit = INITIAL_SIZE - SLACK;

  text(at: number, text: EncodedText): number {
    const end = at + text.length;
    if (end > this.limit) this.grow(at, end);
    const { words } = text;
    if (words === undefined) return this.longText(at, text);
    const { view } = this;
    for (let index = 0; index < words.length; index++) view.setFloat64(at + index * 8, words[index]!, true);
    return end;
  }

  escape(at: number, value: unknown): number {
    if (typeof value === 'string')
      return value.length < LONG_VALUE ? this.short(at, value, true) : this.long(at, escape(value));
    if (isDigits(value)) return this.integer(at, value);
    return this.raw(at, escape(value));
  }

  raw(at: number, value: unknown): number {
    if (isDigits(value)) return this.integer(at, value);
    const text = raw(value);
    return text.length < LONG_VALUE ? this.short(at, text, false) : this.long(at, text);
  }

  /** Copies earlier output to `at`. */
  copy(at: number, start: number, length: number): number {
    if (at + length > this.limit) this.grow(Math.max(at, start + length), at + length);
    this.buffer.copyWithin(at, start, start + length);
    return at + length;
  }

  read(start: number, length: number): string {
    const bytes = this.buffer.subarray(start, start + length);
    return this.hasSurrogates ? decodeWithSurrogates(bytes) : bytes.toString();
  }

  take(length: number): Buffer<ArrayBuffer> {
    if (this.hasSurrogates) return Buffer.from(this.read(0, length));
    const bytes = Buffer.allocUnsafe(length);
    bytes.set(new Uint8Array(this.buffer.buffer, 0, length));
    return bytes;
  }

  private longText(at: number, { bytes, broken }: EncodedText): number {
    if (broken !== undefined) return this.short(at, broken, false);
    this.buffer.set(bytes, at);
    return at + bytes.length;
  }

  private integer(at: number, value: number): number {
    if (at + 10 > this.limit) this.grow(at, at + 10);
    let end = at + 1;
    for (let rest = value; rest >= 10; rest = (rest / 10) | 0) end++;
    const { buffer } = this;
    for (let index = end - 1, rest = value; index >= at; index--, rest = (rest / 10) | 0)
      buffer[index] = 48 + (rest % 10);
    return end;
  }

  /** Escapes and encodes in one pass. */
  private short(start: number, text: string, escapes: boolean): number {
    const { length } = text;
    if (start + length * 5 > this.limit) this.grow(start, start + length * 5);
    const { buffer } = this;
    // Most values are plain ASCII throughout, and this loop is small enough to be inlined and kept in registers.
    for (let index = 0; index < length; index++) {
      const code = charCodeAt.call(text, index);
      if (code >= 0x80 || IS_SPECIAL[code] === 1) return this.rest(start + index, text, index, escapes);
      buffer[start + index] = code;
    }
    return start + length;
  }

  private rest(start: number, text: string, from: number, escapes: boolean): number {
    const { buffer } = this;
    const { length } = text;
    let at = start;
    for (let index = from; index < length; index++) {
      const code = charCodeAt.call(text, index);
      if (code < 0x80) {
        if (IS_SPECIAL[code] === 0 || !escapes) {
          buffer[at++] = code;
        } else {
          buffer[at++] = 38;
          buffer[at++] = 35;
          buffer[at++] = 48 + ((code / 10) | 0);
          buffer[at++] = 48 + (code % 10);
          buffer[at++] = 59;
        }
      } else if (code < 0x800) {
        buffer[at++] = 0xc0 | (code >> 6);
        buffer[at++] = 0x80 | (code & 63);
      } else {
        const point = codePointAt.call(text, index)!;
        if (point > 0xffff) {
          index++;
          buffer[at++] = 0xf0 | (point >> 18);
          buffer[at++] = 0x80 | ((point >> 12) & 63);
        } else {
          if (code >= 0xd800 && code <= 0xdfff) this.hasSurrogates = true;
          buffer[at++] = 0xe0 | (code >> 12);
        }
        buffer[at++] = 0x80 | ((point >> 6) & 63);
        buffer[at++] = 0x80 | (point & 63);
      }
    }
    return at;
  }

  private long(at: number, text: string): number {
    // The native encoder replaces a lone surrogate, which is right unless a neighbour may complete it.
    const isOpenEnded =
      (charCodeAt.call(text, 0) & 0xfc00) === 0xdc00 || (charCodeAt.call(text, text.length - 1) & 0xfc00) === 0xd800;
    if (isOpenEnded) return this.short(at, text, false);
    if (at + text.length * 3 > this.limit) this.grow(at, at + text.length * 3);
    return at + this.buffer.write(text, at);
  }

  private grow(used: number, needed: number): void {
    const larger = Buffer.allocUnsafeSlow(Math.max(this.buffer.length * 2, needed + SLACK));
    this.buffer.copy(larger, 0, 0, used);
    this.buffer = larger;
    this.view = new DataView(larger.buffer);
    this.limit = larger.length - SLACK;
  }
}

function isDigits(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && (value | 0) === value;
}
