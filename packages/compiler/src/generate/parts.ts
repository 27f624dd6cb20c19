// Tags with a body whose output the frame keeps apart: `block`, `component`, `slot` and `push`. And `super` and `stack`.
import type { AnyNode } from 'acorn';
import { isComposing, isNamedBlock, isScopedSlot, type KnownCall } from '../analyze/calls.js';
import { isRepeated } from '../analyze/composition.js';
import { literalText } from '../ast.js';
import type { Context } from './context.js';
import { printDefer } from './defer.js';
import { declareHeld } from './escapers.js';
import { printArguments, printAwaited, printExpression } from './expressions.js';
import { keepsPartsInBuffer } from './frames.js';
import { printData, printLink } from './helpers.js';
import { canBeBlock, printInPlace } from './inline.js';
import { printLateFunction } from './late-functions.js';
import { quote } from './output.js';
import { statementsOf } from './plan.js';

/** A block is printed in line where it can be: a generator that is made anew in each render is slow. */
export function isPart(context: Context, call: KnownCall): boolean {
  const { kind, body } = call;
  if (kind === 'block' && !context.hasFrame) return true;
  if (isComposing(kind) || context.analysis.composition.withSuper.has(call)) return true;
  return isNamedBlock(call) && canBeBlock(context, body!);
}

export function printPart(context: Context, call: KnownCall): void {
  const { printer, analysis } = context;
  const { kind, site } = call;
  const owner = context.names.get(analysis.composition.owners.get(site.node)) ?? '';
  const offset = analysis.offsetOf(site.node.start);
  const [name, ...rest] = site.node.arguments;
  const printName = (before: string, after: string): void => {
    printer.write(before);
    printAwaited(context, name!);
    printer.write(after);
  };
  if (kind === 'defer') return printDefer(context, call);
  if (kind === 'super') return printer.write(`$$frame.printSuper(${owner}, ${offset});`);
  if (kind === 'stack') return printName(`${context.helper('printStack')}($$frame, `, `, ${offset});`);

  const id = ++context.inlined;
  const part = `$$${kind}${id}`;
  context.names.set(call, part);
  if (isScopedSlot(call)) {
    printName(`${owner}.fillScoped(`, ', ');
    printLateFunction(context, call.body!, part);
    return printer.write(');');
  }
  if (context.plain.has(call)) return context.block(() => printPlain(context, call, owner, id));
  if (!context.hasFrame) return context.block(() => printLoneBlock(context, call, part, `$$body${id}`));
  context.block(() => {
    printer.line(`const ${part} = `);
    if (kind === 'block') {
      context.wait(() => {
        printName('$$frame.enter(', call.values || isRepeated(site, analysis) ? ', true' : '');
        printValuesAndClose(context, call);
      });
      printer.write(';');
    } else if (kind === 'slot') {
      printName(`new ${context.helper(keepsPartsInBuffer(context) ? 'ByteSlot' : 'Slot')}(${owner}, `, ');');
    } else if (kind === 'push') {
      printName(`${context.helper('openPush')}($$frame, `, '');
      printPushOptions(context, rest[0]!, rest[1]!, offset);
      printer.write(');');
    } else {
      printer.write(`new ${context.helper(keepsPartsInBuffer(context) ? 'ByteComponent' : 'Component')}(`);
      printer.write('$$frame, ');
      printLink(context, name!);
      if (rest.length > 1) printer.write(', ');
      printArguments(context, rest.slice(0, -1), (data) => printAwaited(context, data));
      printer.write(');');
    }
    printer.line(kind === 'block' || kind === 'push' ? `if (${part}) ` : '');
    context.block(() => printBody(context, call, part, `$$body${id}`));
  });
}

/** `once` is true, false, or an array that holds the key. */
function printPushOptions(context: Context, once: AnyNode, first: AnyNode, offset: number): void {
  const { printer } = context;
  const isTrue = (node: AnyNode): boolean => node.type === 'Literal' && node.value === true;
  if (once.type === 'ArrayExpression') {
    printer.write(', [');
    printAwaited(context, once.elements[0]!);
    printer.write(']');
  } else if (isTrue(once) || isTrue(first)) {
    printer.write(isTrue(once) ? `, ${offset}` : ', undefined');
  }
  if (isTrue(first)) printer.write(', true');
}

/** Ends the call that opens a block. */
function printValuesAndClose(context: Context, { values }: KnownCall): void {
  if (values) context.printer.write(', ');
  if (values) printExpression(context, values);
  context.printer.write(')');
}

/** A component or a slot whose body has a variable of its own for its output. */
function printPlain(context: Context, call: KnownCall, owner: string, id: number): void {
  const { printer, out } = context;
  const { kind, site, body } = call;
  const args = site.node.arguments;
  const [part, gathered] = [context.names.get(call)!, `$$out${id}`];
  context.hasInner = true;
  if (kind === 'component') {
    printer.line(`const ${part} = new ${context.helper('PlainComponent')}(`);
    printLink(context, args[0]!);
    printer.write(', ');
    printData(context, args.length > 2 ? args[1] : undefined);
    printer.write(');');
  }
  printer.line(`let ${gathered} = '';`);
  printer.line();
  context.out = gathered;
  context.block(() => {
    declareHeld(context);
    printInPlace(context, body!, `$$body${id}`, []);
  });
  context.out = out;
  if (kind === 'slot') return printer.line(`${owner}.fill(${quote(literalText(args[0])!)}, ${gathered});`);
  printer.line(`${context.mark(site.node.start)}; ${out} += `);
  context.wait(() => printer.write(`${part}.render(${gathered}, ${hasText(context, body!)}, $$inner)`));
  printer.write(';');
}

function printLoneBlock(context: Context, call: KnownCall, part: string, label: string): void {
  const { printer, out } = context;
  const { site, body } = call;
  printer.line(`const ${part} = `);
  context.wait(() => {
    printer.write(`${context.helper('openBlock')}($$host, `);
    printAwaited(context, site.node.arguments[0]!);
    printer.write(', $$blocks, $$run');
    printValuesAndClose(context, call);
  });
  printer.write(';');
  printer.line(`if (typeof ${part} === 'string') ${out} += ${part};`);
  printer.line('else ');
  context.block(() => {
    printer.line(`if (${part}) ${out} = ${part}.begin(${out});`);
    declareHeld(context);
    printInPlace(context, body!, label, []);
    printer.line(`if (${part}) ${out} = ${part}.end(${out});`);
  });
}

function printBody(context: Context, { kind, site, body }: KnownCall, part: string, label: string): void {
  const { printer, analysis } = context;
  // Only a template that can go on after an error needs its output put back.
  const restores = kind !== 'block' && analysis.canObserveOutput;
  declareHeld(context);
  if (restores) printer.line('try {');
  printInPlace(context, body!, label, []);
  if (context.hasStrands) {
    printer.line();
    context.wait(() => printer.write('$$frame.settle()'));
    printer.write(';');
  }
  if (restores) printer.line(`} catch ($$error) { ${part}.drop(); throw $$error; }`);

  if (kind === 'block') return printer.line(`$$frame.close(${part});`);
  if (kind !== 'component') return printer.line(`${part}.close();`);
  printer.line(`${context.mark(site.node.start)}; `);
  context.wait(() => printer.write(`${part}.close(${hasText(context, body!)})`));
  printer.write(';');
}

/** Whether a body always prints more than white space. */
function hasText({ analysis }: Context, body: NonNullable<KnownCall['body']>): boolean {
  const isText = ({ start }: AnyNode): boolean => /[^ \t\n\f\r]/.test(analysis.draft.texts.get(start) ?? '');
  return (
    !analysis.canObserveOutput && !analysis.scopes.closures.get(body)!.returns && statementsOf(body.body).some(isText)
  );
}
