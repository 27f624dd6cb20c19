// Calls of `include`, `extend`, `block` and `print`.
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import type { Call } from '../analyze/calls.js';
import { literalText } from '../ast.js';
import type { Context, Form } from './context.js';
import { printArguments, printAwaited } from './expressions.js';
import { quote } from './output.js';
import { printValue } from './values.js';

/** A template pays for a frame only if a call of a helper needs one. */
export function needsFrame(analysis: Analysis, form: Form): boolean {
  if (analysis.strands.forks.size > 0) return true;
  // In bytes a block is a range of the buffer, which only the frame can read.
  const isDirect = (call: Call | undefined): boolean =>
    call !== undefined && (isDirectInclude(analysis, call) || (form.output !== 'bytes' && isLoneBlock(analysis, call)));
  for (const { source, references } of analysis.variables.values()) {
    if (source === 'helper' && !references.every(({ parent }) => isDirect(analysis.calls.get(parent!.node))))
      return true;
  }
  return false;
}

/** A block with a name and a body, whose value nothing uses. */
function isLoneBlock({ isOpaque }: Analysis, { kind, site, body }: Call): boolean {
  const args = site.node.arguments;
  return kind === 'block' && !isOpaque && body !== undefined && args.length === 2 && args[0]!.type !== 'SpreadElement';
}

/** Outside an opaque template nothing uses the value of an include, so it is one call that writes the output. */
export function isDirectInclude({ isOpaque, scopes }: Analysis, { kind, site }: Call): boolean {
  if (kind !== 'include' || isOpaque || scopes.declared.has('$data')) return false;
  const args = site.node.arguments;
  return args.length > 0 && args.length <= 2 && args.every(({ type }) => type !== 'SpreadElement');
}

export function printDirectInclude(context: Context, { site }: Call): void {
  const { printer } = context;
  const name = site.node.arguments[0]!;
  const data = site.node.arguments.at(1);
  const holds = context.form.output === 'async';
  context.hasInner = true;
  context.output.include(context, (lastArgs) => {
    printLink(context, name);
    printer.write('.open($$inner)(');
    if (data) {
      printer.write(holds ? `${context.helper('holdRejections')}(` : '(');
      printAwaited(context, data);
      printer.write(holds ? ', $$inner) ?? ' : ') ?? ');
    }
    printer.write(`$data, ${context.hasFrame ? '$$frame.blocks' : '$$blocks'}, $$inner${lastArgs})`);
  });
}

/** The link for a name. A literal's is made once, outside the render function. */
export function printLink(context: Context, name: AnyNode): void {
  const { printer } = context;
  const literal = literalText(name);
  if (literal) return printer.write(context.constant('link', `$$host.link(${quote(literal)})`));
  printer.write('$$host.link(');
  printAwaited(context, name);
  printer.write(')');
}

export function printHelperCall(context: Context, { kind, isSilent, site: { node } }: Call): void {
  const { printer, at } = context;
  const print = (): void => {
    printer.write(`$$frame.${isSilent ? 'render' : kind}(`);
    if (kind === 'extend') printer.write(node.arguments.length > 0 ? `${at}, ` : at);
    printArguments(context, node.arguments, (argument) =>
      (kind === 'print' ? printValue : printAwaited)(context, argument),
    );
    printer.write(')');
  };
  const waits = isSilent ? context.body.wait !== 'never' : kind === 'include' || kind === 'block';
  if (waits) context.wait(print);
  else print();
}
