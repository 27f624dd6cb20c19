import { TemplateError } from '@onca/runtime';
import { decoderFor } from './decoders.js';

/** A file's text. A byte-order mark decides the encoding and is dropped; without one, `encoding` does. */
export function decode(bytes: Uint8Array, encoding: string, filename: string): string {
  const marked = markedEncoding(bytes);
  const label = marked ?? labelOf(encoding);
  const advice = 'Save it as UTF-8, or name its encoding in the encoding option, such as "gbk" or "latin1"';
  if (label === 'utf-32') throw failure(`${filename} is UTF-32, which cannot be read. Save it as UTF-8`, filename);
  if (!marked && !label.startsWith('utf-16') && looksLikeUtf16(bytes)) {
    throw failure(
      `${filename} looks like UTF-16 without a byte-order mark. Save it as UTF-8, or set the encoding option to "utf-16le" or "utf-16be"`,
      filename,
    );
  }
  const decodeStrictly = decoderFor(label, true);
  try {
    return decodeStrictly(bytes);
  } catch (cause) {
    const source = decoderFor(label, false)(bytes);
    const place = { filename, source, offset: Math.max(0, source.indexOf('\ufffd')) };
    throw new TemplateError('encoding', `${filename} is not valid ${label.toUpperCase()}. ${advice}`, {
      cause,
      place,
      stage: 'CompileError',
    });
  }
}

/** Takes Node's spellings too. */
function labelOf(encoding: string): string {
  const name = encoding.toLowerCase();
  return name === 'utf8' ? 'utf-8' : /^(?:utf16le|ucs-?2)$/.test(name) ? 'utf-16le' : name;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return 'utf-32';
  if (startsWith(0xff, 0xfe)) return 'utf-16le';
  return startsWith(0xfe, 0xff) ? 'utf-16be' : undefined;
}

/** ASCII in UTF-16 is valid UTF-8 too, with a NUL beside each character. */
function looksLikeUtf16(bytes: Uint8Array): boolean {
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return false;
  const start = bytes.subarray(0, 512);
  const zeros = start.filter((byte) => byte === 0).length;
  return zeros > 1 && zeros * 4 >= start.length;
}

function failure(reason: string, filename: string): TemplateError {
  return new TemplateError('encoding', reason, { filename, stage: 'CompileError' });
}
