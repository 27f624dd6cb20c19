// A late function is a slot with `as`, or a body of `defer`. The runtime calls it later, from outside the template's
// `try`. So it has a `catch` of its own, which gives an error its place in this template.
import type { FunctionNode } from '../ast.js';
import type { Context } from './context.js';
import { declareHeld } from './escapers.js';
import { PLAIN, printFunction } from './functions.js';
import { canBeBlock, printAsBlock } from './inline.js';
import { plan, statementsOf } from './plan.js';
import { printStatements } from './statements.js';

/** For a slot, `slot` is the name for the function's first parameter. The second parameter holds the block's values. */
export function printLateFunction(context: Context, node: FunctionNode, slot?: string): void {
  const { printer, at, analysis, form } = context;
  const statements = statementsOf(node.body);
  // The function may write to another output than the code around it does, so it looks its writer up again.
  const declareWriter = (): void => {
    if (form.isBytes) printer.line('const $$writer = $$frame.output.writer;');
  };
  // Most placeholders are only text, which can neither wait nor fail.
  if (!slot && plan(statements, analysis, form).every(({ kind }) => kind === 'text')) {
    printer.write('function () ');
    return context.block(() => (declareWriter(), printStatements(context, statements)));
  }
  printer.write(`function${form.isAsync ? '*' : ''} (${slot ? `${slot}, $$values` : ''}) `);
  context.block(() => {
    declareWriter();
    // A template that writes its own text may have functions that print. Those set the template's `$$at`, so this
    // function must share that variable and restore it, and cannot declare its own.
    printer.line(`${context.hasOwnText ? `const $$waiting = ${at}; ` : 'let '}${context.mark(node.start)};`);
    printer.line('try ');
    context.block(() => printRun(context, node, slot !== undefined));
    printer.write(` catch ($$error) { throw $$host.fail($$error, ${context.placeOfError}, $data); }`);
    if (context.hasOwnText) printer.line(`finally { ${at} = $$waiting; }`);
    if (context.askingCallbacks.size > 0) printer.line('finally { $$hasTurn = false; }');
  });
}

/** In the async form the body is a block where it can be, for the reason given at `canBeBlock`. */
function printRun(context: Context, node: FunctionNode, hasValues: boolean): void {
  const { printer, analysis, form } = context;
  const isTask = form.isAsync;
  if (isTask && canBeBlock(context, node) && !analysis.contexts?.undoneOnError.has(node)) {
    printer.line('let $$got;');
    declareHeld(context);
    const values = node.params.map((_, index) => `$$values[${index}]`);
    const label = `$$body${++context.inlined}`;
    return context.within({ ...PLAIN, wait: 'yield' }, () => printAsBlock(context, node, label, values));
  }
  printer.line(`${isTask ? 'yield* ' : ''}(`);
  printFunction(context, node);
  printer.write(`)(${hasValues ? '...$$values' : ''});`);
}
