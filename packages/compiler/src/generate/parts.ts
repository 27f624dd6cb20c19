// The tags that compose a page: `block`, `component`, `slot`, `push`, `super` and `stack`. Each becomes a call that
// opens it in the runtime, its body in line, and a call that closes it.
import type { AnyNode } from 'acorn';
import { isComposing, isNamedBlock, isScopedSlot, type KnownCall } from '../analyze/calls.js';
import { isRepeated, outerOwnerOfSuper } from '../analyze/composition.js';
import type { Context } from './context.js';
import { printDefer } from './defer.js';
import { declareHeld } from './escapers.js';
import { printArguments, printAwaited, printExpression } from './expressions.js';
import { printLink } from './helpers.js';
import { printInPlace } from './inline.js';
import { printLateFunction } from './late-functions.js';
import { statementsOf } from './plan.js';

/** Whether `printPart` prints this call, which must be a whole statement. */
export function isPart({ analysis }: Context, call: KnownCall): boolean {
  return isComposing(call.kind) || isNamedBlock(call) || analysis.composition.withSuper.has(call);
}

export function printPart(context: Context, call: KnownCall): void {
  const { printer, analysis } = context;
  const { kind, site } = call;
  const owner = context.names.get(analysis.composition.owners.get(site.node)) ?? '';
  const offset = analysis.offsetOf(site.node.start);
  if (kind === 'defer') return printDefer(context, call);
  if (kind === 'super') return printer.write(`${context.helper('printSuper')}($$frame, ${owner}, ${offset});`);
  if (kind === 'stack') return printName(context, call, `${context.helper('printStack')}($$frame, `, `, ${offset});`);

  const part = `$$${kind}${++context.inlined}`;
  context.names.set(call, part);
  if (isScopedSlot(call)) {
    printName(context, call, `${owner}.fillScoped(`, ', ');
    printLateFunction(context, call.body!, part);
    return printer.write(');');
  }
  context.block(() => {
    if (kind === 'block') return printBlock(context, call, part);
    if (kind === 'component') return printComponent(context, call, part);
    if (kind === 'push') return printPush(context, call, part);
    printSlot(context, call, part, owner);
  });
}

function printSlot(context: Context, call: KnownCall, part: string, component: string): void {
  const { printer } = context;
  printer.line();
  printName(context, call, `const ${part} = { key: `, ', superHole: undefined, start: $$frame.begin() };');
  printCaptured(context, call, context.hasOwnText && `$$frame.cut(${part}.start);`);
  printer.line(`${context.mark(call.site.node.start)}; ${component}.fill(${part}.key, $$frame.cut(${part}.start));`);
}

function printBlock(context: Context, call: KnownCall, part: string): void {
  const { printer, analysis } = context;
  const { values, site } = call;
  printer.line();
  // A slot with `as` may run here.
  context.handOver(() => {
    printer.write(`const ${part} = `);
    context.wait(() => {
      printName(
        context,
        call,
        `${context.helper('enterBlock')}($$frame, `,
        values || isRepeated(site, analysis) ? ', true' : '',
      );
      if (values) printer.write(', ');
      if (values) printExpression(context, values);
      printer.write(')');
    });
    printer.write(';');
  });
  printer.line(`if (${part}) try `);
  context.block(() => {
    printBody(context, call);
    printer.line(`${context.helper('closeBlock')}($$frame, ${part});`);
  });
  printer.write(
    ` catch ($$error) { ${context.helper('failBlock')}($$frame, ${part}, $$error, ${context.placeOfError}); }`,
  );
}

function printComponent(context: Context, call: KnownCall, part: string): void {
  const { printer } = context;
  const [name, ...rest] = call.site.node.arguments;
  printer.line(`const ${part} = new ${context.helper('Component')}($$frame, `);
  printLink(context, name!);
  if (rest.length > 1) printer.write(', ');
  printArguments(context, rest.slice(0, -1), (data) => printAwaited(context, data));
  printer.write(');');
  printCaptured(context, call, context.hasOwnText && `${part}.drop();`);
  printer.line(`${context.mark(call.site.node.start)}; `);
  context.handOver(() => {
    context.wait(() => printer.write(`${part}.close(${hasText(context, call.body!)})`));
    printer.write(';');
  });
}

function printPush(context: Context, call: KnownCall, part: string): void {
  const { printer, analysis } = context;
  // `once` is true, false, or an array that holds the key.
  const [, once, first] = call.site.node.arguments as [AnyNode, AnyNode, AnyNode];
  const offset = analysis.offsetOf(call.site.node.start);
  const isTrue = (node: AnyNode): boolean => node.type === 'Literal' && node.value === true;
  printer.line();
  printName(context, call, `const ${part} = ${context.helper('openPush')}($$frame, `, '');
  if (once.type === 'ArrayExpression') {
    printer.write(', [');
    printAwaited(context, once.elements[0]!);
    printer.write(']');
  } else if (isTrue(once) || isTrue(first)) {
    printer.write(`, ${isTrue(once) ? offset : 'undefined'}`);
  }
  printer.write(`${isTrue(first) ? ', true' : ''});`);
  printer.line(`if (${part}) `);
  context.block(() => {
    // A `push` with `once` whose body fails must not count as pushed, whichever template catches the error.
    printCaptured(
      context,
      call,
      (context.hasOwnText || once.type === 'ArrayExpression' || isTrue(once)) && `${part}.drop();`,
    );
    printer.line(`${part}.close();`);
    // The layout looks for a `super` in the block's content, and what is pushed is no part of that.
    const owner = context.names.get(outerOwnerOfSuper(call.site.node, analysis));
    if (owner) printer.line(`${context.helper('requestSuper')}($$frame, ${owner}, ${offset});`);
  });
}

/**
 * Prints a body whose output is captured. `drop` is the code that ends the capture if the body throws. It is false
 * where nothing can go on after the error.
 */
function printCaptured(context: Context, call: KnownCall, drop: string | false): void {
  context.printer.line(drop ? 'try ' : '');
  context.block(() => printBody(context, call));
  if (drop) context.printer.write(` catch ($$error) { ${drop} throw $$error; }`);
}

function printBody(context: Context, call: KnownCall): void {
  const { printer } = context;
  declareHeld(context);
  printInPlace(context, call.body!, `${context.names.get(call)!}Body`, []);
  if (!context.hasStrands) return;
  printer.line();
  context.wait(() => printer.write('$$frame.settle()'));
  printer.write(';');
}

/** Prints the first argument of a call between two pieces of code. */
function printName(context: Context, { site }: KnownCall, before: string, after: string): void {
  context.printer.write(before);
  printAwaited(context, site.node.arguments[0]!);
  context.printer.write(after);
}

/** Whether a body always prints more than white space. */
function hasText({ analysis }: Context, body: NonNullable<KnownCall['body']>): boolean {
  const isText = ({ start }: AnyNode): boolean => /[^ \t\n\f\r]/.test(analysis.draft.texts.get(start) ?? '');
  return (
    !analysis.canObserveOutput && !analysis.scopes.closures.get(body)!.returns && statementsOf(body.body).some(isText)
  );
}
