import type { PropertyDefinition, StaticBlock } from 'acorn';
import { CALL_KINDS } from '../analyze/call-kinds.js';
import { childrenOf, type FunctionNode } from '../ast.js';
import type { EnclosingFunction, Context } from './context.js';
import { declareHeld } from './escapers.js';
import { printArguments, printExpression, printParts } from './expressions.js';
import { printStatements } from './statements.js';

export const PLAIN: EnclosingFunction = {
  wait: 'never',
  exit: undefined,
  loop: undefined,
  hasHoistedVars: false,
  restoresPlace: false,
  isTemplate: false,
  loops: [],
};

export function printFunction(context: Context, node: FunctionNode): void {
  const { printer, analysis, form } = context;
  const verbatim = analysis.verbatim.get(node);
  if (verbatim) {
    for (const reference of verbatim) context.kept.add(reference.node);
    return printer.keep(node.start, node.end);
  }
  if (analysis.strands.forks.has(node)) return printFork(context, node);
  if (analysis.callbacks.has(node) && form.isAsync) return printAnew(context, node, 'yield');
  context.within(PLAIN, () =>
    printParts(context, node, childrenOf(node), (child) =>
      child === node.body ? printBody(context, node, node.async ? 'await' : 'never') : printExpression(context, child),
    ),
  );
}

/** Prints a class's field or static block. Each has a scope of its own, as a function does. */
export function printMemberBody(context: Context, node: PropertyDefinition | StaticBlock): void {
  context.within(PLAIN, () => {
    if (node.type === 'PropertyDefinition') return printParts(context, node, childrenOf(node));
    context.printer.write('static ');
    context.block(() => printStatements(context, node.body));
  });
}

/** An async function that prints becomes a plain function, which hands its body to `$$frame.fork`. */
function printFork(context: Context, node: FunctionNode): void {
  const { printer, analysis, form } = context;
  const isMethod = analysis.draft.code[node.start] === '(';
  if (node.type === 'ArrowFunctionExpression') printer.write('(...$$args) => ');
  else printer.write(`${isMethod ? '' : `function ${node.id?.name ?? ''}`}(...$$args) `);
  context.block(() => {
    printer.line('return $$frame.fork(');
    printAnew(context, node, form.isAsync ? 'yield' : 'never');
    printer.write(', this, $$args);');
  });
}

/** Prints a function's parameters and body as a generator, or as a plain function. */
function printAnew(context: Context, node: FunctionNode, wait: 'yield' | 'never'): void {
  const { printer } = context;
  printer.write(wait === 'yield' ? 'function* (' : 'function (');
  context.within(PLAIN, () => printArguments(context, node.params));
  printer.write(') ');
  if (node.body.type === 'BlockStatement') return printBody(context, node, wait);
  printer.write(wait === 'yield' ? '{ let $$got; return ' : '{ return ');
  printBody(context, node, wait);
  printer.write('; }');
}

function printBody(context: Context, node: FunctionNode, wait: EnclosingFunction['wait']): void {
  const { printer, analysis, at } = context;
  const { body } = node;
  const call = analysis.callbacks.get(node);
  // Even a loop's callback restores `$$at`, since the loop may still fail afterwards: while it fetches the next item,
  // or destructures it.
  const restoresPlace = !(call?.kind === 'block' && call.isStatement) && body.type === 'BlockStatement';
  context.within({ ...PLAIN, wait, restoresPlace }, () => {
    if (body.type !== 'BlockStatement') return printExpression(context, body);
    context.block(() => {
      if (context.askingCallbacks.has(node)) printer.line('if (!$$hasTurn) return;');
      if (wait === 'yield') printer.line('let $$got;');
      if (analysis.contexts?.loose.has(node) || (call && CALL_KINDS[call.kind].body !== 'loop')) declareHeld(context);
      if (restoresPlace) printer.line(`const $$caller = ${at};`);
      const isUndone = analysis.contexts?.undoneOnError.has(node);
      if (isUndone) printer.line(`const $$before = ${context.out}; try {`);
      printStatements(context, body.body);
      if (isUndone) printer.line(`} catch ($$error) { ${context.out} = $$before; throw $$error; }`);
      if (restoresPlace && body.body.at(-1)?.type !== 'ReturnStatement') printer.line(`${at} = $$caller;`);
    });
  });
}
