import { MAX_INLINE_BYTES } from '@onca/compiler/internal';
import { escape, raw } from '@onca/runtime/internal';
import type { EncodedText } from './encoded-text.js';
import { allocate, type Memory } from './pool.js';
import { decodeWithSurrogates } from './surrogates.js';

/** Room past `limit`, for the short texts that generated code stores by itself. */
const SLACK = MAX_INLINE_BYTES;
/** From this length, the native encoder beats a loop. */
const LONG_VALUE = 56;
/** The same for the loop that only copies, which also spares the search for special characters. */
const LONG_PLAIN_VALUE = 96;
/** The loop needs room for five bytes a character. */
const HUGE_VALUE = 16 * 1024;
/** Up to this length, copying eight bytes at a time beats a native call. */
const SHORT_COPY = 256;
const NO_MEMORY = allocate(0);
const [RAW, ESCAPED] = [0, 63];
const WHITE_SPACE = [...Buffer.from(' \t\n\f\r')];

/** By character code, up to that of `>`: the last four bytes of its entity, such as `#60;`, or 0 if it needs none. */
const ENTITIES = Int32Array.from({ length: 63 }, (_, code) =>
  `"&'<>`.includes(String.fromCharCode(code)) ? Buffer.from(`#${code};`).readInt32LE() : 0,
);

/** By character code: 1 unless it is ASCII that stands for itself in escaped text. */
const IS_SPECIAL = new Uint8Array(0x10000).fill(1, 0x80);
for (const character of `"&'<>`) IS_SPECIAL[character.charCodeAt(0)] = 1;

// Called directly for the reason given in the runtime's escape.ts.
// eslint-disable-next-line @typescript-eslint/unbound-method
const { charCodeAt, codePointAt } = String.prototype;

/** Writes UTF-8. The position is the caller's: each method takes it and gives the next. */
export class Writer {
  buffer: Buffer<ArrayBuffer>;
  hasSurrogates = false;
  private view: DataView;
  private limit: number;
  /** Undefined once it is detached. */
  private memory: Memory | undefined;

  constructor(memory: Memory) {
    const { buffer, view } = (this.memory = memory);
    this.buffer = buffer;
    this.view = view;
    this.limit = buffer.length - SLACK;
  }

  /**
   * Gives up its memory, which may then serve another page. A callback of the template may still come, and must neither
   * write into that page nor read from it: from now on it writes into new memory, and reads nothing.
   */
  detach(): Memory | undefined {
    const { memory } = this;
    this.memory = undefined;
    this.use(NO_MEMORY);
    return memory;
  }

  /** The buffer, with room at this position for a short text. It is small enough for V8 to inline it everywhere. */
  viewAt(at: number): DataView {
    return at > this.limit ? this.grow(at, at) : this.view;
  }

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
    return typeof value === 'string' ? this.escapeString(at, value) : this.escapeOther(at, value);
  }

  /** Most values are short and plain. They are copied by a loop with no branch, and written again if they were not. */
  private escapeString(at: number, text: string): number {
    const { length } = text;
    if (length === 0) return at;
    if (length >= LONG_PLAIN_VALUE || at + length > this.limit || IS_SPECIAL[charCodeAt.call(text, 0)] === 1)
      return this.escapeAny(at, text);
    const { buffer } = this;
    let special = 0;
    for (let index = 0; index < length; index++) {
      const code = charCodeAt.call(text, index);
      buffer[at + index] = code;
      special |= IS_SPECIAL[code]!;
    }
    return special === 0 ? at + length : this.escapeAny(at, text);
  }

  private escapeAny(at: number, text: string): number {
    return isForLoop(text) ? this.short(at, text, ESCAPED) : this.long(at, escape(text));
  }

  private escapeOther(at: number, value: unknown): number {
    return typeof value === 'number' ? this.number(at, value) : this.raw(at, escape(value));
  }

  raw(at: number, value: unknown): number {
    if (typeof value === 'number') return this.number(at, value);
    const text = raw(value);
    return text.length < LONG_VALUE ? this.short(at, text, RAW) : this.long(at, text);
  }

  /** Copies what a writer has written, this one or another, to `at`, which is past all of that. */
  copy(at: number, source: Writer, start: number, length: number): number {
    if (at + length > this.limit) this.grow(at, at + length);
    this.hasSurrogates ||= source.hasSurrogates;
    if (source !== this) source.buffer.copy(this.buffer, at, start, start + length);
    else if (length > SHORT_COPY) this.buffer.copyWithin(at, start, start + length);
    else copyWords(this.view, at, start, length);
    return at + length;
  }

  read(start: number, length: number): string {
    if (!this.memory) return '';
    const bytes = this.buffer.subarray(start, start + length);
    return this.hasSurrogates ? decodeWithSurrogates(bytes) : bytes.toString();
  }

  /** Whether earlier output is only what HTML counts as white space. */
  isBlank(start: number, length: number): boolean {
    for (let at = start; at < start + length; at++) if (!WHITE_SPACE.includes(this.buffer[at]!)) return false;
    return true;
  }

  /** A copy of some output. */
  take(start: number, length: number): Buffer<ArrayBuffer> {
    if (this.hasSurrogates) return Buffer.from(this.read(start, length));
    const bytes = Buffer.allocUnsafe(length);
    bytes.set(new Uint8Array(this.buffer.buffer, start, length));
    return bytes;
  }

  private longText(at: number, { bytes, withLoneSurrogate }: EncodedText): number {
    if (withLoneSurrogate !== undefined) return this.short(at, withLoneSurrogate, RAW);
    this.buffer.set(bytes, at);
    return at + bytes.length;
  }

  /** Whole numbers and prices, by the test in the runtime's number.ts. */
  private number(start: number, value: number): number {
    const whole = value | 0;
    if (whole === value && whole >= 0) return this.integer(start, whole);
    const hundredths = Math.round(value * 100);
    if (!(value > 0 && value < 1e7 && hundredths / 100 === value)) return this.short(start, escape(value), RAW);
    const at = this.integer(start, whole);
    const cents = (hundredths | 0) % 100;
    const [tens, ones] = [(cents / 10) | 0, cents % 10];
    this.view.setInt32(at, 46 | ((48 + tens) << 8) | ((48 + ones) << 16), true);
    return at + (ones === 0 ? 2 : 3);
  }

  private integer(at: number, value: number): number {
    if (at + 10 > this.limit) this.grow(at, at + 10);
    let end = at + 1;
    for (let bound = 10; value >= bound && end < at + 10; bound *= 10) end++;
    const { buffer } = this;
    for (let index = end - 1, rest = value; index >= at; index--) {
      const tens = (rest / 10) | 0;
      buffer[index] = 48 + rest - tens * 10;
      rest = tens;
    }
    return end;
  }

  /** Encodes, and in the same pass escapes the special characters below `escapedBelow`. */
  private short(start: number, text: string, escapedBelow: number): number {
    const { length } = text;
    if (start + length * 5 > this.limit) this.grow(start, start + length * 5);
    const { buffer, view } = this;
    let at = start;
    for (let index = 0; index < length; index++) {
      const code = charCodeAt.call(text, index);
      if (code < 0x80) {
        const entity = code < escapedBelow ? ENTITIES[code]! : 0;
        if (entity === 0) {
          buffer[at++] = code;
        } else {
          buffer[at] = 38;
          view.setInt32(at + 1, entity, true);
          at += 5;
        }
      } else if (code < 0x800) {
        view.setInt16(at, 0x80c0 | (code >> 6) | ((code & 63) << 8), true);
        at += 2;
      } else {
        const point = (code & 0xf800) === 0xd800 ? codePointAt.call(text, index)! : code;
        const last = 0x8080 | ((point >> 6) & 63) | ((point & 63) << 8);
        if (point > 0xffff) {
          view.setInt32(at, 0x80f0 | (point >> 18) | (((point >> 12) & 63) << 8) | (last << 16), true);
          at += 4;
          index++;
        } else {
          if ((code & 0xf800) === 0xd800) this.hasSurrogates = true;
          view.setInt32(at, 0xe0 | (code >> 12) | (last << 8), true);
          at += 3;
        }
      }
    }
    return at;
  }

  private long(at: number, text: string): number {
    // The native encoder replaces a lone surrogate, which is right unless a neighbour may complete it.
    const isOpenEnded =
      (charCodeAt.call(text, 0) & 0xfc00) === 0xdc00 || (charCodeAt.call(text, text.length - 1) & 0xfc00) === 0xd800;
    if (isOpenEnded) return this.short(at, text, RAW);
    if (at + text.length * 3 > this.limit) this.grow(at, at + text.length * 3);
    return at + this.buffer.write(text, at);
  }

  private grow(used: number, needed: number): DataView {
    const larger = allocate(Math.max(this.buffer.length * 2, needed + SLACK));
    this.buffer.copy(larger.buffer, 0, 0, used);
    this.memory &&= larger;
    this.use(larger);
    return this.view;
  }

  private use({ buffer, view }: Memory): void {
    this.buffer = buffer;
    this.view = view;
    this.limit = buffer.length - SLACK;
  }
}

/** It may write up to 31 bytes too many, into the slack. Integers, since a NaN may be stored with other bits than it was read from. */
function copyWords(view: DataView, to: number, from: number, length: number): void {
  for (let index = 0; index < length; index += 32) {
    view.setBigInt64(to + index, view.getBigInt64(from + index, true), true);
    view.setBigInt64(to + index + 8, view.getBigInt64(from + index + 8, true), true);
    view.setBigInt64(to + index + 16, view.getBigInt64(from + index + 16, true), true);
    view.setBigInt64(to + index + 24, view.getBigInt64(from + index + 24, true), true);
  }
}

/** In text that is not Latin, the native searches for special characters and the native encoder are slower than a loop. */
function isForLoop(text: string): boolean {
  return text.length < LONG_VALUE || (charCodeAt.call(text, text.length >> 1) > 0xff && text.length < HUGE_VALUE);
}
