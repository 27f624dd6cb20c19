import type { AnyNode, Identifier } from 'acorn';
import { isAppend } from '../analyze/effects.js';
import { childrenOf, memberName } from '../ast.js';
import type { Context } from './context.js';
import { printFunction, printMemberBody } from './functions.js';
import { printHelperCall } from './helpers.js';
import { printLoopCall } from './loops.js';
import { quote } from './output.js';
import { printValue } from './values.js';

/** Prints a node as it is written, but for the parts of it that have a meaning of their own. */
export function printExpression(context: Context, node: AnyNode): void {
  const { printer, analysis } = context;
  switch (node.type) {
    case 'Identifier':
      return printIdentifier(context, node);
    case 'Literal':
      return printer.keep(node.start, node.end);
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return printFunction(context, node);
    case 'PropertyDefinition':
    case 'StaticBlock':
      return printMemberBody(context, node);
    case 'Property':
      // In `{ a }` the key and the value are the same text.
      if (node.shorthand) return printExpression(context, node.value);
      break;
    case 'MemberExpression':
      if (analysis.meanings.get(node.object) === 'filters') {
        return printParts(context, node, [node.object], () =>
          printer.write(filterOwner(context, memberName(node) ?? '')),
        );
      }
      break;
    case 'AwaitExpression':
      if (context.body.wait === 'await') break;
      return context.wait(() => printExpression(context, node.argument));
    case 'AssignmentExpression':
      if (!isAppend(node, analysis)) break;
      printer.write(`${context.out} += ${context.helper('raw')}(`);
      printValue(context, node.right);
      return printer.write(')');
    case 'CallExpression': {
      const call = analysis.calls.get(node);
      if (!call || call.kind === '$escape') break;
      if (call.kind === '$each' || call.kind === 'forEach') return printLoopCall(context, call);
      if (call.kind !== 'filter') return printHelperCall(context, call);
      const input = node.arguments.at(0);
      return context.wait(() =>
        printParts(context, node, childrenOf(node), (child) =>
          child === input ? printAwaited(context, child) : printExpression(context, child),
        ),
      );
    }
  }
  printParts(context, node, childrenOf(node));
}

/** Keeps a node's text, and prints the given children in their places. */
export function printParts(
  context: Context,
  node: AnyNode,
  children: readonly AnyNode[],
  print = (child: AnyNode): void => printExpression(context, child),
): void {
  let position = node.start;
  for (const child of children) {
    context.printer.keep(position, child.start);
    print(child);
    position = child.end;
  }
  context.printer.keep(position, node.end);
}

/** Prints nodes with commas between them. */
export function printArguments(
  context: Context,
  nodes: readonly AnyNode[],
  print: (node: AnyNode, index: number) => void = (node) => printExpression(context, node),
): void {
  nodes.forEach((node, index) => {
    if (index > 0) context.printer.write(', ');
    print(node, index);
  });
}

/** Prints an argument that the async form waits for. */
export function printAwaited(context: Context, node: AnyNode): void {
  const isNoPromise = /^(?:Literal|SpreadElement|ObjectExpression|.*FunctionExpression)$/.test(node.type);
  if (isNoPromise || context.analysis.calls.has(node)) printExpression(context, node);
  else context.wait(() => printExpression(context, node));
}

function printIdentifier(context: Context, node: Identifier): void {
  const { printer, analysis, out } = context;
  const { name, start, end } = node;
  switch (analysis.meanings.get(node)) {
    case 'out':
      return printer.write(out);
    case 'text':
      return printer.write(`${out} += ${quote(analysis.draft.texts.get(start) ?? '')}`);
    case 'filters':
      return printer.write('$$imports');
    case 'global':
      return printer.write(`(${name} ?? ${context.helper('globals')}.${name})`);
    case undefined:
      context.used.add(name);
      return printer.keep(start, end);
  }
}

/** A filter that is not registered may be a global, or be registered later, so it is checked when it runs. */
function filterOwner(context: Context, name: string): string {
  if (context.analysis.options.importNames.has(name)) return '$$imports';
  return `${context.helper('requireFilter')}($$imports, ${quote(name)})`;
}
