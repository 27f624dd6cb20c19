import { MAX_INLINE_BYTES } from '@onca/compiler/internal';
import { escape, indexOfToken, inQuery, raw } from '@onca/runtime/internal';
import type { EncodedText } from './encoded-text.js';
import { IS_UNRESERVED, MAX_PERCENT_ENCODED, percentEncode } from './percent-encoding.js';
import { allocate, type Memory } from './pool.js';
import { decodeWithSurrogates, isOpenEnded } from './surrogates.js';
import { encodeByLoop, ESCAPED, IS_SPECIAL, MAX_ENCODED, RAW } from './utf8-loop.js';
import { ESCAPED_AT, endOfChunk, vectorEscaper } from './vector-escape.js';

/** Room past `limit`, for the short texts that generated code stores by itself. */
const SLACK = MAX_INLINE_BYTES;
/** From this length, calling Node's encoder beats a loop. */
const LONG_VALUE = 48;
/** The same for text that is not Latin, such as Chinese, which Node encodes more slowly. */
const LONG_WIDE_VALUE = 256;
/** Up to this many bytes, a loop copies sooner than a native call. */
const SHORT_COPY = 128;
const NO_MEMORY = allocate(0);
const WHITE_SPACE = [...Buffer.from(' \t\n\f\r')];

// Called directly for the reason given in the runtime's escape.ts.
// eslint-disable-next-line @typescript-eslint/unbound-method
const { charCodeAt, toWellFormed } = String.prototype;

/**
 * Writes UTF-8. The position is the caller's: each method takes it and gives the next.
 * A short value goes through a loop, since a native call costs as much as some forty characters. A long one is encoded by Node.
 */
export class Writer {
  buffer: Buffer<ArrayBuffer>;
  view: DataView;
  hasSurrogates = false;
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

  /** Most values are short and plain. They are copied by a loop with no branch, and written again if they were not. */
  escape(at: number, text: unknown): number {
    if (typeof text !== 'string') return this.escapeOther(at, text);
    const { length } = text;
    if (length === 0) return at;
    if (length >= LONG_VALUE || at + length > this.limit || IS_SPECIAL[charCodeAt.call(text, 0)] === 1)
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
    return isForLoop(text) ? this.short(at, text, ESCAPED) : this.escapeLong(at, text);
  }

  private escapeLong(start: number, text: string): number {
    const vector = vectorEscaper();
    if (vector === null || isOpenEnded(text)) return this.long(start, escape(text));
    let at = start;
    for (let from = 0; from < text.length;) {
      const to = endOfChunk(text, from);
      const length = vector.escape(to - from === text.length ? text : text.slice(from, to));
      if (at + length > this.limit) this.grow(at, at + length);
      if (length > SHORT_COPY) vector.buffer.copy(this.buffer, at, ESCAPED_AT, ESCAPED_AT + length);
      else copyWords(this.view, at, vector.view, ESCAPED_AT, length);
      at += length;
      from = to;
    }
    return at;
  }

  private escapeOther(at: number, value: unknown): number {
    return typeof value === 'number' ? this.number(at, value) : this.raw(at, escape(value));
  }

  /** The same as `escape(at, inQuery(value))`, without the strings in between. */
  query(at: number, value: unknown): number {
    if (typeof value !== 'string' || value.length >= LONG_VALUE || indexOfToken(value) >= 0)
      return this.escape(at, inQuery(value));
    const { length } = value;
    // The value's UTF-8 is put past the room for the result, and is read from there.
    const utf8At = at + length * MAX_PERCENT_ENCODED;
    if (utf8At + length * MAX_ENCODED > this.limit) this.grow(at, utf8At + length * MAX_ENCODED);
    const { buffer } = this;
    for (let index = 0; index < length; index++) {
      const code = charCodeAt.call(value, index);
      if (code > 0x7f || IS_UNRESERVED[code] === 0)
        return percentEncode(buffer, utf8At, this.short(utf8At, toWellFormed.call(value), RAW), at);
      buffer[at + index] = code;
    }
    return at + length;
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
    else copyWords(this.view, at, this.view, start, length);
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

  private short(at: number, text: string, escapedBelow: number): number {
    const furthest = at + text.length * MAX_ENCODED;
    if (furthest > this.limit) this.grow(at, furthest);
    return encodeByLoop(this, at, text, escapedBelow);
  }

  private long(at: number, text: string): number {
    if (isOpenEnded(text)) return this.short(at, text, RAW);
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

/** It may write up to 15 bytes too many, into the slack. Integers, since a NaN may be stored with other bits than it was read from. */
function copyWords(view: DataView, to: number, source: DataView, from: number, length: number): void {
  for (let index = 0; index < length; index += 16) {
    view.setInt32(to + index, source.getInt32(from + index, true), true);
    view.setInt32(to + index + 4, source.getInt32(from + index + 4, true), true);
    view.setInt32(to + index + 8, source.getInt32(from + index + 8, true), true);
    view.setInt32(to + index + 12, source.getInt32(from + index + 12, true), true);
  }
}

/** The character in the middle stands for the whole text. A wrong guess costs only time. */
function isForLoop(text: string): boolean {
  const { length } = text;
  return length < LONG_VALUE || (length < LONG_WIDE_VALUE && charCodeAt.call(text, length >> 1) > 0xff);
}
