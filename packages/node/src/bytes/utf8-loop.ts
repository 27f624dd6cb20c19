// Encodes a text as UTF-8 one character at a time, and can escape it in the same pass.
import type { Memory } from './pool.js';

/** For `escapedBelow`: no character is escaped, or all five are, of which `>` has the highest code. */
export const [RAW, ESCAPED] = [0, 63];
/** The most bytes that one UTF-16 unit gives: those of an entity. */
export const MAX_ENCODED = 5;

/** By character code: 1 unless it is ASCII that stands for itself in escaped text. */
export const IS_SPECIAL = new Uint8Array(0x10000).fill(1, 0x80);
for (const character of `"&'<>`) IS_SPECIAL[character.charCodeAt(0)] = 1;

/** By character code, up to that of `>`: the last four bytes of its entity, such as `#60;`, or 0 if it needs none. */
const ENTITIES = Int32Array.from({ length: ESCAPED }, (_, code) =>
  IS_SPECIAL[code] === 1 ? Buffer.from(`#${code};`).readInt32LE() : 0,
);

// Called directly for the reason given in the runtime's escape.ts.
// eslint-disable-next-line @typescript-eslint/unbound-method
const { charCodeAt } = String.prototype;

/**
 * Writes at `start`, where the caller has made room, and gives the end. Half a surrogate pair is written as if it were a
 * character, since the next text may hold its other half. That sets `hasSurrogates`.
 */
export function encodeByLoop(
  target: Memory & { hasSurrogates: boolean },
  start: number,
  text: string,
  escapedBelow: number,
): number {
  const { buffer, view } = target;
  const { length } = text;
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
      const point = (code & 0xf800) === 0xd800 ? pointAt(text, index, code) : code;
      const last = 0x8080 | ((point >> 6) & 63) | ((point & 63) << 8);
      if (point > 0xffff) {
        view.setInt32(at, 0x80f0 | (point >> 18) | (((point >> 12) & 63) << 8) | (last << 16), true);
        at += 4;
        index++;
      } else {
        if ((code & 0xf800) === 0xd800) target.hasSurrogates = true;
        view.setInt32(at, 0xe0 | (code >> 12) | (last << 8), true);
        at += 3;
      }
    }
  }
  return at;
}

/** Not `codePointAt`: once Node 24 or 26 has optimized that call, it reads past the end of a string that `slice` has cut within a pair. */
function pointAt(text: string, index: number, first: number): number {
  const second = first < 0xdc00 && index + 1 < text.length ? charCodeAt.call(text, index + 1) : 0;
  return (second & 0xfc00) === 0xdc00 ? 0x10000 + ((first & 0x3ff) << 10) + (second & 0x3ff) : first;
}
