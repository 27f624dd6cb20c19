import type { Context } from './context.js';
import { quote, type OutputEmitter } from './output.js';

declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): { read: number; written: number } };

/** The longest text that generated code stores by itself. The writer keeps this much room past its `limit`. */
export const MAX_INLINE_BYTES = 128;
/** How many stores of eight bytes one template may have. V8 does not optimise a function whose code is very large. */
const MAX_INLINE_WORDS = 512;

/** `$$out` is a position in the writer's buffer, and each write gives the next. */
export const BYTES: OutputEmitter = {
  hold: (out) => ({
    begin: '',
    release: `${out} = $$writer.raw($$held.mark, $$held.check($$writer.read($$held.mark, ${out} - $$held.mark)));`,
  }),

  append(context, pieces) {
    const { printer, out } = context;
    pieces.forEach((piece, index) => {
      if (index > 0) printer.line();
      if (typeof piece === 'string') return printer.write(storeInLine(context, piece) ?? copyEncoded(context, piece));
      printer.write(`${out} = $$writer.${piece.mode}(${out}, `);
      piece.print();
      printer.write(');');
    });
  },
};

/** Code that has the writer copy a text, which is encoded once for the template. */
function copyEncoded(context: Context, text: string): string {
  const encoded = context.constant('text', `${context.helper('encode')}(${quote(text)})`);
  return `${context.out} = $$writer.text(${context.out}, ${encoded});`;
}

/**
 * Code that stores a short text eight bytes at a time. Each eight bytes are written as the 64-bit float that has the
 * same bits. Undefined if the text cannot be stored so.
 */
function storeInLine(context: Context, text: string): string | undefined {
  // A lone surrogate may form a pair with the text or the value next to it, so it cannot be encoded ahead.
  if (context.inlineWords >= MAX_INLINE_WORDS || /\p{Cs}/u.test(text)) return undefined;
  const bytes = new Uint8Array(MAX_INLINE_BYTES);
  const { read, written } = new TextEncoder().encodeInto(text, bytes);
  const view = new DataView(bytes.buffer);
  const words = Array.from({ length: Math.ceil(written / 8) }, (_, index) => view.getFloat64(index * 8, true));
  // Only a finite number has a literal that gives its bits back.
  if (read < text.length || !words.every(Number.isFinite)) return undefined;
  context.inlineWords += words.length;
  const stores = words.map((word, index) => `$$view.setFloat64($$to + ${index * 8}, ${word}, true);`);
  return `{ const $$to = ${context.out}, $$view = $$writer.viewAt($$to); ${stores.join(' ')} ${context.out} = $$to + ${written}; }`;
}
