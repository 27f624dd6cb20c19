/** By byte: 1 for the ASCII that `encodeURIComponent` leaves as it is, without the apostrophe, which needs its entity. */
export const IS_UNRESERVED = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(/[\w.!~*()-]/.test(String.fromCharCode(code))),
);

const HEX_DIGITS = Buffer.from('0123456789ABCDEF');
const APOSTROPHE = 39;

/** The most bytes that one UTF-16 unit gives in a query: three of UTF-8, each as `%XX`. */
export const MAX_PERCENT_ENCODED = 9;

/** Writes the UTF-8 from `from` up to `end` at `to`, as `encodeURIComponent` and then escaping would. Gives the end. */
export function percentEncode(buffer: Buffer, from: number, end: number, to: number): number {
  let at = to;
  for (let index = from; index < end; index++) {
    const byte = buffer[index]!;
    if (IS_UNRESERVED[byte] === 1) {
      buffer[at++] = byte;
    } else if (byte === APOSTROPHE) {
      at += buffer.write('&#39;', at);
    } else {
      buffer[at] = 37;
      buffer[at + 1] = HEX_DIGITS[byte >> 4]!;
      buffer[at + 2] = HEX_DIGITS[byte & 15]!;
      at += 3;
    }
  }
  return at;
}
