// A callback, printed as a block in the place of its call.
import type { Identifier } from 'acorn';
import type { FunctionNode } from '../ast.js';
import type { Context } from './context.js';
import { printFunction } from './functions.js';
import { statementsOf } from './plan.js';
import { printStatements } from './statements.js';

/** Each takes room in the render function's stack frame, so later ones stay callbacks. */
const MAX_INLINED = 500;

export function canBeBlock({ analysis, inlined }: Context, node: FunctionNode): boolean {
  const { canBeInlined } = analysis.scopes.closures.get(node)!;
  return inlined < MAX_INLINED && canBeInlined && node.params.every(({ type }) => type === 'Identifier');
}

/** Its parameters and `var`s become `let`s, new at each run, and its `return` a `break`. */
export function printAsBlock(
  context: Context,
  node: FunctionNode,
  label: string,
  args: readonly string[],
  loop?: string,
): void {
  const { printer, analysis } = context;
  (node.params as Identifier[]).forEach(({ name }, index) => {
    printer.line(index < args.length ? `let ${name} = ${args[index]!};` : `let ${name};`);
  });
  const { vars, returns } = analysis.scopes.closures.get(node)!;
  if (vars.size > 0) printer.line(`let ${[...vars].join(', ')};`);
  context.within({ ...context.body, exit: label, loop, hasHoistedVars: true, isTemplate: false, loops: [] }, () =>
    printExitable(context, label, returns, () => printStatements(context, statementsOf(node.body))),
  );
}

/** Prints the statements of a function that has become a block, with a label if any of them is a `return`. */
export function printExitable(context: Context, label: string, returns: boolean, print: () => void): void {
  if (!returns) return print();
  context.printer.line(`${label}: `);
  context.block(print);
}

/** Prints a callback so that it runs here: as a block, or else as a function that is called at once. */
export function printInPlace(
  context: Context,
  node: FunctionNode,
  label: string,
  args: readonly string[],
  loop?: string,
): void {
  const { printer, form, body } = context;
  if (canBeBlock(context, node)) return printAsBlock(context, node, label, args, loop);
  const isTask = form.output === 'async';
  const call = (): void => {
    printer.write(isTask && body.wait !== 'yield' ? `${context.helper('drive')}(` : '(');
    printFunction(context, node);
    printer.write(`)(${args.join(', ')})`);
  };
  printer.line(loop === undefined ? 'void (' : 'if ((');
  if (isTask && body.wait === 'yield') printer.write('yield* ');
  if (isTask && body.wait !== 'yield') context.wait(call);
  else call();
  printer.write(loop === undefined ? ');' : `) === ${context.helper('Loop')}) break ${loop};`);
}
