import { checkStack } from '@onca/parser';
import type { AnyNode, CallExpression, Identifier, MemberExpression, MethodDefinition, Property } from 'acorn';
import { CALL_KINDS } from '../analyze/call-kinds.js';
import { isAppend } from '../analyze/effects.js';
import { isShared } from '../analyze/shared.js';
import { childrenOf, memberName } from '../ast.js';
import { printAttrs } from './attrs.js';
import type { Context } from './context.js';
import { printFunction, printMemberBody } from './functions.js';
import { printHelperCall } from './helpers.js';
import { printLoopCall } from './loop-calls.js';
import { quote } from './output.js';
import { printValue } from './values.js';
import { notingUndefined, printCallOnData, printName } from './variables.js';

/**
 * Prints a node as it is written, except for the parts that the analysis has given a meaning, such as a helper's call.
 */
export function printExpression(context: Context, node: AnyNode): void {
  const { printer, analysis } = context;
  const marker = context.marked.size > 0 ? context.marked.get(node) : undefined;
  if (marker) {
    context.marked.delete(node);
    printer.write(`${context.helper(marker)}((`);
    printExpression(context, node);
    return printer.write('))');
  }
  const { expressions: watched } = context.watches;
  const use = watched.size > 0 ? watched.get(node) : undefined;
  if (use) {
    watched.delete(node);
    printer.write(`${context.helper('watched')}(`);
    printExpression(context, node);
    return printer.write(`, '${use}', ${analysis.offsetOf(node.start)}, $$host)`);
  }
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
    case 'MethodDefinition':
      // In `{ a }` the key and the value are the same text.
      if (node.type === 'Property' && node.shorthand)
        return node.value.type === 'Identifier'
          ? printIdentifier(context, node.value, true)
          : printExpression(context, node.value);
      if (!analysis.strands.forks.has(node.value) || node.key.start === node.start) break;
      return printForkedMethod(context, node as Property);
    case 'MemberExpression':
      if (analysis.meanings.get(node.object) !== 'filters' && !context.calledImports.has(node)) break;
      return printParts(context, node, [node.object], () => printOwnerOfImport(context, node));
    case 'AwaitExpression':
      if (context.body.wait === 'await') break;
      return context.wait(() => printExpression(context, node.argument));
    case 'AssignmentExpression':
      if (!isAppend(node, analysis)) break;
      printer.write(`${context.out} += ${context.helper('raw')}(`);
      printValue(context, node.right);
      return printer.write(')');
    case 'ChainExpression':
      return printExpression(context, node.expression);
    case 'CallExpression': {
      const call = analysis.calls.get(node);
      if (analysis.meanings.get(node.callee) === 'method') return printCallOnData(context, node);
      if (!call)
        return notingUndefined(context, node.optional ? node : node.callee, () =>
          printParts(context, node, childrenOf(node)),
        );
      if (call.kind === '$escape') break;
      if (call.kind === 'attrs') return printAttrs(context, node);
      if (CALL_KINDS[call.kind].body === 'loop') return printLoopCall(context, call);
      if (call.kind !== 'filter') return printHelperCall(context, call);
      return context.wait(() => printFilterCall(context, node));
    }
  }
  printParts(context, node, childrenOf(node));
}

/** Prints a filter's call. The async form waits for the arguments here, and the caller must wait for the result. */
export function printFilterCall(context: Context, node: CallExpression): void {
  printParts(context, node, childrenOf(node), (child) =>
    child === node.callee ? printExpression(context, child) : printAwaited(context, child),
  );
}

/** Keeps a node's text, and prints the given children in their places. */
export function printParts(
  context: Context,
  node: AnyNode,
  children: readonly AnyNode[],
  print = (child: AnyNode): void => printExpression(context, child),
): void {
  if (++context.depth % 64 === 0) checkStack();
  let position = node.start;
  for (const child of children) {
    context.printer.keep(position, child.start);
    print(child);
    position = child.end;
  }
  context.printer.keep(position, node.end);
  context.depth--;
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
  const kind = context.analysis.calls.get(node)?.kind;
  if (isNoPromise || (kind !== undefined && kind !== '$escape')) printExpression(context, node);
  else context.wait(() => printExpression(context, node));
}

/**
 * Prints an async method that prints. `printFork` makes its function a plain one, so the `async` before the key must
 * go.
 */
function printForkedMethod(context: Context, node: Property | MethodDefinition): void {
  const { printer, analysis } = context;
  printer.write(analysis.draft.code.slice(node.start, node.key.start).replace(/\basync\b/, ''));
  printParts(context, { ...node, start: node.key.start }, [node.key, node.value]);
}

function printIdentifier(context: Context, node: Identifier, isShorthand = false): void {
  const { printer, analysis, out } = context;
  switch (analysis.meanings.get(node)) {
    case 'out':
      return printer.write(out);
    case 'text':
      return printer.write(`${out} += ${quote(analysis.draft.texts.get(node.start) ?? '')}`);
    case 'filters':
      return printer.write('$$imports');
    default:
      return printName(context, node, isShorthand);
  }
}

function printOwnerOfImport(context: Context, node: MemberExpression): void {
  const { printer, analysis } = context;
  const name = memberName(node) ?? '';
  const mayWantShared = context.calledImports.has(node);
  if (mayWantShared) printer.write(`${context.helper('ownerGivenShared')}(`);
  if (analysis.meanings.get(node.object) === 'filters') printer.write(filterOwner(context, name));
  else printExpression(context, node.object);
  if (mayWantShared) printer.write(`, ${quote(name)}, $data, $$run.shared)`);
}

/** A filter that is not registered may be a global, or be registered later, so it is checked when it runs. */
function filterOwner(context: Context, name: string): string {
  if (context.analysis.options.importNames.has(name)) return '$$imports';
  if (isShared(name, context.analysis.options))
    return `${context.helper('ownerOfSharedFilter')}($data, $$run.shared, ${quote(name)})`;
  return `${context.helper('requireFilter')}($$imports, ${quote(name)})`;
}
