// How output is written, for each form. Nothing else in the generator knows whether it is a string or bytes.
import type { Context, Form } from './context.js';

/** Static text, or an expression that `print` writes. A `hooked` value has passed through a replaced `$escape`. */
export type Piece = string | { mode: 'escape' | 'raw' | 'hooked'; print: () => void };

export interface Output {
  /** What the render function takes after the data, the blocks and the depth. */
  parameters: string;
  /** The declaration of `$$out`, where it is no parameter. */
  declaration: string | undefined;
  /** The runtime's class of frame, and the last arguments of its constructor. */
  frame: { name: string; args: string };
  /** Writes the pieces, as statements on the current line. */
  append(context: Context, pieces: readonly Piece[]): void;
  /** Writes the output of another template. `printCall` writes the call, given its last arguments. */
  include(context: Context, printCall: (lastArgs: string) => void): void;
  /** A statement for when the template ends, if it needs one. */
  leave(context: Context): string | undefined;
}

export function outputOf({ output }: Form): Output {
  return output === 'bytes' ? BYTES : output === 'async' ? ASYNC : STRING;
}

/** A JavaScript string literal. */
export function quote(text: string): string {
  // Valid as they are, but V8 counts them as line breaks, which would shift the source map.
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

const STRING: Output = {
  parameters: '',
  declaration: "var $$out = '';",
  frame: { name: 'StringFrame', args: "''" },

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

const ASYNC: Output = { ...STRING, frame: { name: 'AsyncFrame', args: "''" } };

/** `$$out` is a position in the writer's buffer, and each write gives the next. */
const BYTES: Output = {
  parameters: ', $$writer, $$out',
  declaration: undefined,
  frame: { name: 'ByteFrame', args: '$$out, $$writer' },

  append(context, pieces) {
    const { printer, out } = context;
    const writer = writerOf(context);
    pieces.forEach((piece, index) => {
      if (index > 0) printer.line();
      if (typeof piece === 'string') {
        const text = context.constant('text', `${context.helper('encode')}(${quote(piece)})`);
        return printer.write(`${out} = ${writer}.text(${out}, ${text});`);
      }
      printer.write(`${out} = ${writer}.${piece.mode}(${out}, `);
      piece.print();
      printer.write(');');
    });
  },

  include(context, printCall) {
    const { printer, out } = context;
    const writer = writerOf(context);
    const lends = context.analysis.hasForEach;
    if (lends) printer.write(`{ const $$lent = ${writer}; ${mute(context)} `);
    printer.write(`${out} = `);
    printCall(`, ${lends ? '$$lent' : writer}, ${out}`);
    printer.write(lends ? `; ${writer} = $$lent; }` : ';');
  },

  leave: (context) => (context.analysis.hasForEach ? mute(context) : undefined),
};

function writerOf({ hasFrame }: Context): string {
  return hasFrame ? '$$frame.writer' : '$$writer';
}

/**
 * A `forEach` that is not JavaScript's may keep its callback, and call it while another template has the buffer.
 * For that time the template gets a writer that writes nothing: what it prints then is lost, as it is with strings.
 */
function mute(context: Context): string {
  return `${writerOf(context)} = ${context.helper('mutedWriter')};`;
}
