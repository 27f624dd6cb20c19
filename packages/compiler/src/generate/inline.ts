// A callback, printed as a block in the place of its call.
import type { AnyNode } from 'acorn';
import { childrenOf, type FunctionNode } from '../ast.js';
import type { Context } from './context.js';
import { printFunction } from './functions.js';
import { statementsOf } from './plan.js';
import { printStatements } from './statements.js';

/** Each inlined callback takes room in the render function's stack frame, so those past this number stay callbacks. */
const MAX_INLINED = 500;

/**
 * Whether a callback can be printed as a block. Its parameters must be plain names, except that the async form also
 * accepts patterns such as `{name}`, since there the callback would be a generator function. V8 makes a prototype for
 * each generator function that is called, which takes as long as fifty turns of a small loop.
 */
export function canBeBlock({ analysis, inlined, form }: Context, node: FunctionNode): boolean {
  const { canBeInlined } = analysis.scopes.closures.get(node)!;
  const canBeLet = (parameter: AnyNode): boolean =>
    parameter.type === 'Identifier' ||
    (form.isAsync && parameter.type !== 'RestElement' && holdsNoExpression(parameter));
  return inlined < MAX_INLINED && canBeInlined && node.params.every(canBeLet);
}

/**
 * Prints a callback's body as a block. Its parameters and `var`s become `let`s, which are new at each run, and its
 * `return` becomes a `break`.
 */
export function printAsBlock(
  context: Context,
  node: FunctionNode,
  label: string,
  args: readonly string[],
  loop?: string,
): void {
  const { printer, analysis } = context;
  node.params.forEach((parameter, index) => printParameter(context, parameter, args.at(index)));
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
  const isTask = form.isAsync;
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

function printParameter({ printer }: Context, parameter: AnyNode, argument: string | undefined): void {
  if (parameter.type === 'Identifier')
    return printer.line(`let ${parameter.name}${argument === undefined ? '' : ` = ${argument}`};`);
  // A pattern stays the parameter of a small function. A value that cannot be destructured then gives the same message
  // as in the other forms.
  const names = namesIn(parameter).join(', ');
  printer.line(`let { ${names} } = ((`);
  printer.keep(parameter.start, parameter.end);
  printer.write(`) => ({ ${names} }))(${argument ?? ''});`);
}

/**
 * Whether a pattern has no default value and no computed key. The names in such expressions could mean something else
 * in the block.
 */
function holdsNoExpression(pattern: AnyNode): boolean {
  if (pattern.type === 'Property') return !pattern.computed && holdsNoExpression(pattern.value);
  return pattern.type !== 'AssignmentPattern' && childrenOf(pattern).every(holdsNoExpression);
}

function namesIn(pattern: AnyNode): string[] {
  if (pattern.type === 'Identifier') return [pattern.name];
  return pattern.type === 'Property' ? namesIn(pattern.value) : childrenOf(pattern).flatMap(namesIn);
}
