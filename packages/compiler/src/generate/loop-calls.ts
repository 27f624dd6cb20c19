// Loops that keep their callbacks.
import type { AnyNode, CallExpression, MemberExpression } from 'acorn';
import type { KnownCall } from '../analyze/calls.js';
import { childrenOf } from '../ast.js';
import type { Context } from './context.js';
import { printArguments, printExpression, printParts } from './expressions.js';

/** Prints `$each` or `forEach` as a call with callbacks. */
export function printLoopCall(context: Context, { kind, site: { node }, otherwise }: KnownCall): void {
  const { printer, form } = context;
  const args = node.arguments;
  if (!form.isAsync && !otherwise) return printParts(context, node, childrenOf(node));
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
  if (!form.isAsync) return print('eachOrElse');
  if (context.body.wait !== 'yield') return context.wait(() => print(`${name}Async`));
  printer.write('(yield* ');
  print(`${name}Task`);
  printer.write(')');
}

/** Prints the list and the callback. If the chain has a `?.`, a third argument says whether it has ended early. */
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

/**
 * The part of a chain that its last `?.` tests: the `a.b` of `a.b?.c`. For `a.b?.()` it is the whole call, since
 * storing `a.b` apart would lose its `this`.
 */
function testedBy(link: AnyNode): AnyNode | undefined {
  if (link.type === 'MemberExpression') return link.optional ? link.object : testedBy(link.object);
  if (link.type === 'CallExpression') return link.optional ? link : testedBy(link.callee);
  return undefined;
}
