// Calls of `include`, `extend`, `block` and `print`.
import type { Analysis } from '../analyze/analyze.js';
import type { Call } from '../analyze/calls.js';
import { literalText } from '../ast.js';
import type { Context } from './context.js';
import { printArguments, printAwaited } from './expressions.js';
import { canBeBlock, printAsBlock } from './inline.js';
import { quote } from './output.js';
import { printValue } from './values.js';

/** A template pays for a frame only if a call of a helper needs one. */
export function needsFrame(analysis: Analysis): boolean {
  if (analysis.strands.forks.size > 0) return true;
  for (const { source, references } of analysis.variables.values()) {
    if (source !== 'helper') continue;
    const isDirect = (call: Call | undefined): boolean => call !== undefined && isDirectInclude(analysis, call);
    if (!references.every(({ parent }) => isDirect(analysis.calls.get(parent!.node)))) return true;
  }
  return false;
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
    const literal = literalText(name);
    if (literal) {
      printer.write(context.constant('link', `$$host.link(${quote(literal)})`));
    } else {
      printer.write('$$host.link(');
      printAwaited(context, name);
      printer.write(')');
    }
    printer.write('.open($$inner)(');
    if (data) {
      printer.write(holds ? `${context.helper('holdRejections')}(` : '(');
      printAwaited(context, data);
      printer.write(holds ? ', $$inner) ?? ' : ') ?? ');
    }
    printer.write(`$data, ${context.hasFrame ? '$$frame.blocks' : '$$blocks'}, $$inner${lastArgs})`);
  });
}

/** A generator that is made anew in each render is slow, and keeps its page from being collected young. */
export function canInlineBlock(context: Context, { kind, site, body }: Call): boolean {
  const args = site.node.arguments;
  if (kind !== 'block' || !body || args.length !== 2 || context.hasStrands) return false;
  return args[0]!.type !== 'SpreadElement' && canBeBlock(context, body);
}

export function printInlineBlock(context: Context, { site, body }: Call): void {
  const { printer } = context;
  const id = ++context.inlined;
  context.block(() => {
    printer.line(`const $$block${id} = $$frame.enter(`);
    printAwaited(context, site.node.arguments[0]!);
    printer.write(');');
    printer.line(`if ($$block${id}) `);
    context.block(() => {
      printAsBlock(context, body!, `$$body${id}`, []);
      printer.line(`$$frame.close($$block${id});`);
    });
  });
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
