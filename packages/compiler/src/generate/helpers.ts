// Calls of `include`, `extend`, `block` and `print`.
import type { AnyNode } from 'acorn';
import type { KnownCall } from '../analyze/calls.js';
import { isRepeated } from '../analyze/composition.js';
import { literalText } from '../ast.js';
import type { Context } from './context.js';
import { printArguments, printAwaited } from './expressions.js';
import { quote } from './output.js';
import { printValue } from './values.js';

/**
 * Prints an include whose value is not used. It becomes one call, which takes the output so far and returns it with the
 * included template's added.
 */
export function printDirectInclude(context: Context, { site }: KnownCall): void {
  const { printer, out, hasFrame, keepsTailApart } = context;
  const [name, data] = site.node.arguments;
  const inner = hasFrame ? '$$frame.inner' : '$$inner';
  if (!hasFrame) context.helper('deeper');
  context.handOver(() => {
    printer.write(`${keepsTailApart ? '$$before' : out} = `);
    context.wait(() => {
      printLink(context, name!);
      printer.write(`.open(${inner})(`);
      if (data) {
        printer.write(context.form.isAsync ? `${context.helper('markDataHandled')}(` : '(');
        printAwaited(context, data);
        printer.write(context.form.isAsync ? `, ${inner})` : ')');
      }
      // Bundlers warn of a `??` whose left side cannot be null.
      if (!data || !isNeverNull(data)) printer.write(data ? ' ?? $data' : '$data');
      printer.write(
        `, ${hasFrame ? '$$frame.blocks' : '$$blocks'}, ${inner}, ${keepsTailApart ? '$$before + ' : ''}${out})`,
      );
    });
    printer.write(keepsTailApart ? "; $$out = '';" : ';');
  });
}

function isNeverNull(node: AnyNode): boolean {
  if (node.type === 'ParenthesizedExpression') return isNeverNull(node.expression);
  if (node.type === 'ConditionalExpression') return isNeverNull(node.consequent) && isNeverNull(node.alternate);
  if (node.type === 'LogicalExpression') return node.operator !== '&&' && isNeverNull(node.right);
  if (node.type === 'Literal') return node.raw !== 'null';
  if (node.type === 'UnaryExpression') return node.operator !== 'void';
  return /^(?:(?:Object|Array|Binary|New|Function|ArrowFunction)Expression|TemplateLiteral)$/.test(node.type);
}

/**
 * Prints the link through which a named template is found. For a literal name, the link is made once, outside the
 * render function.
 */
export function printLink(context: Context, name: AnyNode): void {
  const { printer } = context;
  const literal = literalText(name);
  if (literal && !context.analysis.contexts?.staticNames.has(name))
    return printer.write(context.constant('link', `$$host.link(${quote(literal)})`));
  printer.write('$$host.link(');
  printArgument(context, name);
  printer.write(')');
}

/**
 * Prints an argument of a helper. The name of an include in a script or a style is wrapped in a check that its template
 * is static.
 */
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
    printer.write(kind === 'extend' ? `${context.helper('extend')}($$frame, ` : `$$frame.${method}(`);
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
