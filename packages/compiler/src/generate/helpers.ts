// Calls of `include`, `extend`, `block` and `print`.
import type { AnyNode } from 'acorn';
import type { KnownCall } from '../analyze/calls.js';
import { isRepeated } from '../analyze/composition.js';
import { literalText } from '../ast.js';
import type { Context } from './context.js';
import { printArguments, printAwaited } from './expressions.js';
import { quote } from './output.js';
import { printValue } from './values.js';

export function printDirectInclude(context: Context, { site }: KnownCall): void {
  const { printer } = context;
  const name = site.node.arguments[0]!;
  context.hasInner = true;
  context.output.include(context, (lastArgs) => {
    printLink(context, name);
    printer.write('.open($$inner)(');
    printData(context, site.node.arguments.at(1));
    printer.write(`, ${context.hasFrame ? '$$frame.blocks' : '$$blocks'}, $$inner${lastArgs})`);
  });
}

/** The data for another template, where no frame passes it on. */
export function printData(context: Context, data: AnyNode | undefined): void {
  const { printer } = context;
  const holds = context.form.output === 'async';
  if (data) {
    printer.write(holds ? `${context.helper('markDataHandled')}(` : '(');
    printAwaited(context, data);
    printer.write(holds ? ', $$inner) ?? ' : ') ?? ');
  }
  printer.write('$data');
}

/** The link for a name. A literal's is made once, outside the render function. */
export function printLink(context: Context, name: AnyNode): void {
  const { printer } = context;
  const literal = literalText(name);
  if (literal && !context.analysis.contexts?.staticNames.has(name))
    return printer.write(context.constant('link', `$$host.link(${quote(literal)})`));
  printer.write('$$host.link(');
  printArgument(context, name);
  printer.write(')');
}

/** An argument of a helper. The name of an include in a script or a style is checked first. */
function printArgument(context: Context, node: AnyNode): void {
  const mustBeStatic = context.analysis.contexts?.staticNames.has(node);
  if (mustBeStatic) context.printer.write(`${context.helper('staticName')}(`);
  printAwaited(context, node);
  if (mustBeStatic) context.printer.write(', $$host)');
}

export function printHelperCall(context: Context, { kind, isSilent, site }: KnownCall): void {
  const { printer, at, analysis } = context;
  const { node } = site;
  const method = isSilent ? 'render' : kind === 'block' && isRepeated(site, analysis) ? 'repeatedBlock' : kind;
  const print = (): void => {
    printer.write(`$$frame.${method}(`);
    if (kind === 'extend') printer.write(node.arguments.length > 0 ? `${at}, ` : at);
    printArguments(context, node.arguments, (argument) =>
      (kind === 'print' ? printValue : printArgument)(context, argument),
    );
    printer.write(')');
  };
  const waits = isSilent ? context.body.wait !== 'never' : kind === 'include' || kind === 'block';
  if (waits) context.wait(print);
  else print();
}
