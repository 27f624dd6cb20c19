// Not the global one, which Jest's jsdom environment lacks.
import { TextDecoder } from 'node:util';
import { nativeRequire } from './native-require.js';

type DecoderModule = { TextDecoder: typeof TextDecoder };

const UTF_8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: false });

/** Throws for an unknown encoding. With `fatal`, the function that it gives throws for bytes that are not valid. */
export function decoderFor(label: string, fatal: boolean): (bytes: Uint8Array) => string {
  if (label === 'utf-8' && fatal) return (bytes) => UTF_8.decode(bytes);
  const Decoder = label.startsWith('utf-') ? TextDecoder : standardDecoder();
  const decoder = new Decoder(label, { fatal, ignoreBOM: false });
  // As a stream: in one call, some Node versions misread the euro sign and curly quotes of windows-1252.
  return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Node's own decoder lacks parts of EUC-KR, Big5 and GBK. The library's tables are large, so it is loaded on demand. */
function standardDecoder(): typeof TextDecoder {
  const loaders = [
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- lazy, and in a form that bundlers follow
    (): unknown => require('@exodus/bytes/encoding.js'),
    // It is an ES module, which Jest's `require` cannot load.
    (): unknown => nativeRequire(__filename)('@exodus/bytes/encoding.js'),
  ];
  for (const load of loaders) {
    try {
      return (load() as DecoderModule).TextDecoder;
    } catch {
      continue;
    }
  }
  // Node 22 before 22.12 cannot require an ES module at all.
  return TextDecoder;
}
