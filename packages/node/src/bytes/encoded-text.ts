/** A template's static text, encoded once. */
export interface EncodedText {
  readonly length: number;
  readonly bytes: Uint8Array;
  /** The bytes of a short text, eight to a number: storing those beats a call to copy them. */
  readonly words: readonly number[] | undefined;
  /** The text itself, where it has a lone surrogate that its neighbour may complete. */
  readonly withLoneSurrogate: string | undefined;
}

const SHORT_TEXT = 96;

export function encode(text: string): EncodedText {
  const bytes = Buffer.from(text);
  const withLoneSurrogate = text.isWellFormed() ? undefined : text;
  return {
    length: bytes.length,
    bytes,
    words: withLoneSurrogate === undefined ? wordsOf(bytes) : undefined,
    withLoneSurrogate,
  };
}

function wordsOf(bytes: Buffer): number[] | undefined {
  if (bytes.length > SHORT_TEXT) return undefined;
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 8) * 8);
  const words: number[] = [];
  for (let index = 0; index < padded.length; index += 8) words.push(padded.readDoubleLE(index));
  // Only a NaN may be stored with other bits than it was read from.
  return words.some(Number.isNaN) ? undefined : words;
}
