import type { AnyNode, CallExpression, Identifier, MemberExpression } from 'acorn';
import type { Call } from '../analyze/calls.js';
import { childrenOf, type FunctionNode } from '../ast.js';
import type { Context } from './context.js';
import { printArguments, printExpression, printParts } from './expressions.js';
import { statementsOf } from './plan.js';
import { printStatements } from './statements.js';

/** Each plain loop takes room in the render function's stack frame, so later ones keep their callbacks. */
const MAX_PLAIN_LOOPS = 500;

/**
 * A plain loop cannot be told from `$each` and its callback when `$each` is ours and the body means the same
 * as a block. Its parameters and `var`s become `let`s, new for each item, and its `return` a `break`.
 */
export function canInline({ analysis, form, loopCount }: Context, { kind, site, body, otherwise }: Call): boolean {
  if (kind !== '$each' || form.hooked || form.output === 'async' || !body || loopCount >= MAX_PLAIN_LOOPS) return false;
  const args = site.node.arguments;
  const isBlockLike = (node: FunctionNode): boolean =>
    analysis.scopes.closures.get(node)!.isMovable && node.params.every(({ type }) => type === 'Identifier');
  return (
    args.length === (otherwise ? 4 : 2) &&
    args[0]!.type !== 'SpreadElement' &&
    isBlockLike(body) &&
    (!otherwise || isBlockLike(otherwise))
  );
}

export function printInlineLoop(context: Context, { site, body, otherwise }: Call): void {
  const { printer } = context;
  const id = ++context.loopCount;
  const [list, entries, index, length] = [`$$list${id}`, `$$entries${id}`, `$$index${id}`, `$$length${id}`];
  context.block(() => {
    printer.line(`const ${list} = `);
    printExpression(context, site.node.arguments[0]!);
    printer.write(
      `, ${entries} = ${context.helper('entriesOf')}(${list}), ${length} = (${entries} ?? ${list}).length;`,
    );
    printer.line(`for (let ${index} = 0; ${index} < ${length}; ${index}++) `);
    context.block(() => {
      printer.line(`${context.mark(site.node.start)}; if (${entries} !== null && !${entries}.has(${index})) continue;`);
      printAsBlock(context, body!, `$$item${id}`, [
        `${entries} === null ? ${list}[${index}] : ${entries}.value(${index})`,
        `${entries} === null ? ${index} : ${entries}.keys[${index}]`,
      ]);
    });
    if (!otherwise) return;
    printer.line(`if (${length} === 0) `);
    context.block(() => printAsBlock(context, otherwise, `$$empty${id}`, []));
  });
}

/** Prints `$each` or `forEach` as a call with callbacks. */
export function printLoopCall(context: Context, { kind, site: { node }, otherwise }: Call): void {
  const { printer, form } = context;
  const args = node.arguments;
  if (form.output !== 'async' && !otherwise) return printParts(context, node, childrenOf(node));
  const print = (helper: string): void => {
    printer.write(`${context.helper(helper)}(`);
    if (kind === 'forEach') {
      printForEachArguments(context, node);
    } else {
      context.hooks.add('$each');
      printer.write('$each, ');
      printArguments(context, otherwise ? [args[0]!, args[1]!, otherwise] : args.slice(0, 2));
    }
    printer.write(')');
  };
  const name = kind === 'forEach' ? 'forEach' : 'each';
  if (form.output !== 'async') return print('eachOrElse');
  if (context.body.wait !== 'yield') return context.wait(() => print(`${name}Async`));
  printer.write('(yield* ');
  print(`${name}Task`);
  printer.write(')');
}

/** The list and the callback, and after `?.` whether the chain has ended early. */
function printForEachArguments(context: Context, node: CallExpression): void {
  const { printer } = context;
  const callee = node.callee as MemberExpression;
  const tested = node.optional ? callee.object : testedBy(callee);
  if (!tested) return printArguments(context, [callee.object, ...node.arguments]);

  context.hasOwner = true;
  const printChain = (link: AnyNode): void => {
    if (link !== tested) {
      const first = childrenOf(link)[0];
      return printParts(context, link, childrenOf(link), (child) =>
        child === first ? printChain(child) : printExpression(context, child),
      );
    }
    printer.write('($$owner = ');
    printExpression(context, link);
    printer.write(')');
  };
  printChain(callee.object);
  printer.write(', ');
  printArguments(context, node.arguments);
  printer.write(node.optional ? ', $$owner?.forEach == null' : ', $$owner == null');
}

/** The part of a chain that its last `?.` tests. A call is tested by its result, since its callee needs its `this`. */
function testedBy(link: AnyNode): AnyNode | undefined {
  if (link.type === 'MemberExpression') return link.optional ? link.object : testedBy(link.object);
  if (link.type === 'CallExpression') return link.optional ? link : testedBy(link.callee);
  return undefined;
}

function printAsBlock(context: Context, node: FunctionNode, label: string, args: readonly string[]): void {
  const { printer, analysis } = context;
  (node.params as Identifier[]).forEach(({ name }, index) => {
    printer.line(index < args.length ? `let ${name} = ${args[index]!};` : `let ${name};`);
  });
  const { vars, returns } = analysis.scopes.closures.get(node)!;
  if (vars.size > 0) printer.line(`let ${[...vars].join(', ')};`);
  context.within({ ...context.body, exit: label, hasHoistedVars: true, isTemplate: false, loops: [] }, () =>
    printExitable(context, label, returns, () => printStatements(context, statementsOf(node.body))),
  );
}

/** Prints the statements of a function that has become a block, with a label if any of them is a `return`. */
export function printExitable(context: Context, label: string, returns: boolean, print: () => void): void {
  if (!returns) return print();
  context.printer.line(`${label}: `);
  context.block(print);
}
