// Two values may each hold half of a surrogate pair, which a string would join. So the writer stores a lone half
// as if it were a character (ED A0..BF xx, as in WTF-8), and the halves meet when the bytes are read back here.

export function decodeWithSurrogates(bytes: Buffer): string {
  let text = '';
  let copied = 0;
  for (let index = bytes.indexOf(0xed); index >= 0; index = bytes.indexOf(0xed, index + 3)) {
    const second = bytes[index + 1]!;
    if (second < 0xa0) continue;
    text +=
      bytes.toString('utf8', copied, index) +
      String.fromCharCode(0xd000 | ((second & 63) << 6) | (bytes[index + 2]! & 63));
    copied = index + 3;
  }
  return text + bytes.toString('utf8', copied);
}

// Called directly for the reason given in the runtime's escape.ts.
// eslint-disable-next-line @typescript-eslint/unbound-method
const { charCodeAt } = String.prototype;

/**
 * Whether a text starts or ends with half a surrogate pair, which its neighbour on the page may complete.
 * Node's encoder must not get such a text, since it replaces every lone half.
 */
export function isOpenEnded(text: string): boolean {
  return (charCodeAt.call(text, 0) & 0xfc00) === 0xdc00 || (charCodeAt.call(text, text.length - 1) & 0xfc00) === 0xd800;
}
