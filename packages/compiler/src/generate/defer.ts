// `{{defer}}`
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import type { KnownCall } from '../analyze/calls.js';
import { outerOwnerOfSuper } from '../analyze/composition.js';
import type { FunctionNode } from '../ast.js';
import type { Context } from './context.js';
import { printAwaited, printExpression } from './expressions.js';
import { printLateFunction } from './late-functions.js';

export function printDefer(context: Context, call: KnownCall): void {
  const { printer, analysis } = context;
  const offset = analysis.offsetOf(call.site.node.start);
  // The test comes first, so that the data of a section that a fragment skips is never worked out.
  printer.write(`if (${context.helper('needsSection')}($$frame, ${offset})) `);
  context.block(() => {
    printer.line();
    context.handOver(() => {
      context.wait(() => printCall(context, call, offset));
      printer.write(';');
    });
  });
}

function printCall(context: Context, call: KnownCall, offset: number): void {
  const { printer, analysis } = context;
  const { site, body, otherwise } = call;
  const [name, data] = site.node.arguments as [AnyNode, AnyNode];
  printer.write(`${context.helper('defer')}($$frame, ${offset}, `);
  printAwaited(context, name);
  printer.write(', ');
  // The data is not awaited here. If it is a promise, the section waits for it while the page goes on.
  if (data === body) printer.write('undefined');
  else printExpression(context, data);
  printer.write(', ');
  printLateFunction(context, body!);
  if (otherwise) {
    // In a stream, the `catch` body may run after the template has ended. So it gets a copy of the variables as they
    // are at the tag.
    const names = changingNamesIn(otherwise, analysis).join(', ');
    printer.write(`, ((${names}) => `);
    printLateFunction(context, otherwise);
    printer.write(`)(${names})`);
  }
  const owner = outerOwnerOfSuper(site.node, analysis);
  printer.write(`${owner ? `${otherwise ? '' : ', undefined'}, ${context.names.get(owner)!}` : ''})`);
}

/**
 * The outer variables that a function reads, and whose values may change before it runs. A variable that the function
 * assigns to is left out, since the assignment must reach the real variable.
 */
function changingNamesIn(node: FunctionNode, { scopes, variables }: Analysis): string[] {
  const isWithin = ({ start }: AnyNode): boolean => start >= node.start && start < node.end;
  const assigned = new Set(scopes.references.filter(({ isWrite }) => isWrite).map(({ binding }) => binding));
  const changing = scopes.references.filter(({ node: name, binding }) => {
    if (!isWithin(name)) return false;
    if (!binding) return variables.get(name.name)?.isStable === false;
    const owner = binding.closure.site?.node;
    return !(owner && isWithin(owner)) && (binding.kind === 'var' || assigned.has(binding));
  });
  const own = new Set(changing.filter(({ isWrite }) => isWrite).map((reference) => reference.node.name));
  return [...new Set(changing.map((reference) => reference.node.name))].filter((name) => !own.has(name));
}
