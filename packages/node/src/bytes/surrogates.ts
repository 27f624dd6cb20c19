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
