import type { Context } from './context.js';
import { quote, type Output } from './output.js';

/** `$$out` is a position in the writer's buffer, and each write gives the next. */
export const BYTES: Output = {
  parameters: ', $$writer, $$out',
  declaration: undefined,
  frame: { name: 'ByteFrame', args: '$$out, $$writer' },
  hold: (out) => ({
    begin: '',
    release: `${out} = $$writer.raw($$held.mark, $$held.check($$writer.read($$held.mark, ${out} - $$held.mark)));`,
  }),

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
