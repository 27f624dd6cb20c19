// `{{defer}}`
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import type { KnownCall } from '../analyze/calls.js';
import type { FunctionNode } from '../ast.js';
import type { Context } from './context.js';
import { printAwaited, printExpression } from './expressions.js';
import { printLateFunction } from './late-functions.js';

export function printDefer(context: Context, { site, body, otherwise }: KnownCall): void {
  const { printer, analysis } = context;
  const [name, data] = site.node.arguments as [AnyNode, AnyNode];
  context.wait(() => {
    printer.write(`${context.helper('defer')}($$frame, ${analysis.offsetOf(site.node.start)}, `);
    printAwaited(context, name);
    printer.write(', ');
    // If it is a promise, the section waits for it, and not the page.
    if (data === body) printer.write('undefined');
    else printExpression(context, data);
    printer.write(', ');
    printLateFunction(context, body!);
    if (otherwise) {
      // In a stream it may run when the template has ended, so it gets the variables as they are at the tag.
      const names = changingNamesIn(otherwise, analysis).join(', ');
      printer.write(`, ((${names}) => `);
      printLateFunction(context, otherwise);
      printer.write(`)(${names})`);
    }
    printer.write(')');
  });
  printer.write(';');
}

/** The variables from outside a function that it names, and that the template may assign to. */
function changingNamesIn(node: FunctionNode, { scopes, variables }: Analysis): string[] {
  const isWithin = ({ start }: AnyNode): boolean => start >= node.start && start < node.end;
  const assigned = new Set(scopes.references.filter(({ isWrite }) => isWrite).map(({ binding }) => binding));
  const changing = scopes.references.filter(({ node: name, binding }) => {
    if (!isWithin(name)) return false;
    if (!binding) return variables.get(name.name)?.isStable === false;
    const owner = binding.closure.site?.node;
    return !(owner && isWithin(owner)) && (binding.kind === 'var' || assigned.has(binding));
  });
  return [...new Set(changing.map((reference) => reference.node.name))];
}
