// A slot with `as`, or a body of `defer`. It is called later, from elsewhere, so it gives an error its own place.
import type { FunctionNode } from '../ast.js';
import type { Context } from './context.js';
import { declareHeld } from './escapers.js';
import { PLAIN, printFunction } from './functions.js';
import { canBeBlock, printAsBlock } from './inline.js';
import { plan, statementsOf } from './plan.js';
import { printStatements } from './statements.js';

/** `slot` names the first argument of a slot, which has its values in the second. */
export function printLateFunction(context: Context, node: FunctionNode, slot?: string): void {
  const { printer, at, analysis, form } = context;
  const statements = statementsOf(node.body);
  // It may write to another output than the code around it does.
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
    // The functions of a template with its own text may print, and must share the place of the running tag with this one.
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
