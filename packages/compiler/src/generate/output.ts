// How text, values and includes are written in each form. bytes.ts has the form for bytes. The code for blocks and
// components in parts.ts, and for templates that can observe their output, also relies on `$$out` being a string.
import type { Context } from './context.js';

/** Static text, or an expression that `print` writes. A `hooked` value has passed through a replaced `$escape`. */
export type Piece = string | { mode: 'escape' | 'raw' | 'hooked'; print: () => void };

export interface Output {
  /** What the render function takes after the data, the blocks and the run. */
  parameters: string;
  /** The declaration of `$$out`, where it is no parameter. */
  declaration: string | undefined;
  /** The runtime's class of frame, and the last arguments of its constructor. */
  frame: { name: string; args: string };
  /** Without a frame, the code for holding back an attribute's value in `$$held`, and for printing it when it is whole. */
  hold(out: string): { begin: string; release: string };
  /** Writes the pieces, as statements on the current line. */
  append(context: Context, pieces: readonly Piece[]): void;
  /** Writes the output of another template. `printCall` writes the call, given its last arguments. */
  include(context: Context, printCall: (lastArgs: string) => void): void;
  /** A statement for when the template ends, if it needs one. */
  leave(context: Context): string | undefined;
}

/** A JavaScript string literal. */
export function quote(text: string): string {
  // Valid as they are, but V8 counts them as line breaks, which would shift the source map.
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

export const STRING: Output = {
  parameters: '',
  declaration: "var $$out = '';",
  frame: { name: 'StringFrame', args: "''" },
  hold: (out) => ({ begin: ` ${out} = '';`, release: `${out} = $$held.mark + $$held.check(${out});` }),

  append(context, pieces) {
    const { printer, out } = context;
    // Each piece is joined to the output, not to its neighbour: a rope that only leans left flattens fastest.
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

  include(context, printCall) {
    context.printer.write(`${context.out} += `);
    context.wait(() => printCall(''));
    context.printer.write(';');
  },

  leave: () => undefined,
};

export const ASYNC: Output = { ...STRING, frame: { name: 'AsyncFrame', args: "''" } };
