// How text and values are written to a string. bytes.ts has the same for bytes.
import type { Context } from './context.js';

/**
 * Static text, or an expression that `print` writes. `mode` says how the value is escaped. `hooked` means by the
 * program's own `$escape`. `query` means that the value must still be encoded for a URL's query, which only the writer
 * of bytes does by itself.
 */
export type PrintedPiece = string | { mode: 'escape' | 'raw' | 'hooked' | 'query'; print: () => void };

/** Prints the code that writes to one kind of output: a string, or bytes. */
export interface OutputEmitter {
  /**
   * For a template with no frame: the code that starts to hold back an attribute's value in `$$held`, and the code that
   * checks and prints the value when it is whole.
   */
  hold(out: string): { begin: string; release: string };
  /** Writes the pieces, as statements on the current line. */
  append(context: Context, pieces: readonly PrintedPiece[]): void;
}

/** A JavaScript string literal. */
export function quote(text: string): string {
  // U+2028 and U+2029 are valid in a literal, but V8 counts them as line breaks, which would shift the source map.
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

export const STRING: OutputEmitter = {
  hold: (out) => ({ begin: ` ${out} = '';`, release: `${out} = $$held.mark + $$held.check(${out});` }),

  append(context, pieces) {
    const { printer, out } = context;
    // Each piece is joined to the output, and not first to its neighbour. V8 keeps a joined string as a tree, and
    // flattens it fastest if the tree only grows on the left.
    const start = pieces.length > 1 ? `${out} = ${out} + ` : `${out} += `;
    pieces.forEach((piece, index) => {
      printer.write(index === 0 ? start : ' + ');
      if (typeof piece === 'string') return printer.write(quote(piece));
      printer.write(piece.mode === 'hooked' ? '$escape(' : `${context.helper(piece.mode)}(`);
      piece.print();
      printer.write(')');
    });
    printer.write(';');
  },
};
