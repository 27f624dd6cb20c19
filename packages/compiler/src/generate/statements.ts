import type { AnyNode, ForOfStatement, ReturnStatement, VariableDeclaration } from 'acorn';
import { childrenOf } from '../ast.js';
import type { Context } from './context.js';
import { printHold } from './escapers.js';
import { printExpression, printParts } from './expressions.js';
import { printDirectInclude } from './helpers.js';
import { canInline, printControlledLoop, printInlineLoop } from './loops.js';
import type { PrintedPiece } from './output.js';
import { isPart, printPart } from './parts.js';
import { plan, statementsOf, type BranchStep, type PlanStep } from './plan.js';
import { pieceOf } from './values.js';

export function printStatements(context: Context, statements: readonly AnyNode[]): void {
  printSteps(context, plan(statements, context.analysis, context.form));
}

function printSteps(context: Context, steps: readonly PlanStep[]): void {
  const { printer, output, analysis } = context;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!;
    if (step.kind === 'statement') {
      printStatement(context, step.node);
    } else if (step.kind === 'hold') {
      printHold(context, step.hold);
    } else if (step.kind === 'branch') {
      context.startStatement(step.start);
      printer.write('if (');
      printBranch(context, step);
    } else {
      // Each statement writes at most one value, so that an error can be placed at the value's tag. The text around the
      // value goes in the same statement.
      const pieces: PrintedPiece[] = [];
      const canMerge = !analysis.canObserveOutput;
      if (step.kind === 'text') pieces.push(step.text);
      const value =
        step.kind === 'value' ? step : canMerge && steps.at(index + 1)?.kind === 'value' ? steps[++index] : undefined;
      if (value?.kind === 'value') {
        context.startStatement(value.start);
        pieces.push(pieceOf(context, value));
        const after = steps.at(index + 1);
        if (canMerge && after?.kind === 'text' && steps.at(index + 2)?.kind !== 'value') {
          pieces.push(after.text);
          index++;
        }
      } else {
        if (pieces[0] === '') continue;
        printer.line();
      }
      output.append(context, pieces);
    }
  }
}

/** Prints an `if` and its `else if`s. The caller has written the first `if (`. */
function printBranch(context: Context, branch: BranchStep): void {
  const { printer } = context;
  for (let { test, then, otherwise } = branch; ;) {
    printExpression(context, test);
    printer.write(') ');
    context.block(() => printSteps(context, then));
    const next = otherwise.at(0);
    if (!next) return;
    printer.write(' else ');
    if (next.kind !== 'branch' || otherwise.length > 1) return context.block(() => printSteps(context, otherwise));
    printer.write(`if (${context.mark(next.start)}, `);
    ({ test, then, otherwise } = next);
  }
}

function printStatement(context: Context, node: AnyNode): void {
  const { printer, analysis } = context;
  const call = node.type === 'ExpressionStatement' ? analysis.calls.get(node.expression) : undefined;
  // After a `continue`, the next thing that can fail is the loop, as it fetches an item. So `$$at` is set to the loop.
  const loop =
    node.type === 'ContinueStatement'
      ? context.body.loops.findLast(({ labels }) => !node.label || labels.includes(node.label.name))
      : undefined;
  context.startStatement(node.start, (loop ?? analysis.composition.nativeLoops.get(node))?.start);
  if (call?.body && context.askingCallbacks.has(call.body)) printer.write('$$hasTurn = true; ');
  if (call && analysis.composition.loops.has(call)) printControlledLoop(context, call);
  else if (call && canInline(context, call)) printInlineLoop(context, call);
  else if (call && isPart(context, call)) printPart(context, call);
  else if (call?.kind === 'include' && !context.hasOwnText) printDirectInclude(context, call);
  else if (node.type === 'ExpressionStatement')
    printWithSemicolon(context, () => printEffect(context, node.expression));
  else if (node.type === 'VariableDeclaration') printWithSemicolon(context, () => printDeclaration(context, node));
  else if (node.type === 'ReturnStatement') printReturn(context, node);
  else printCompound(context, node);
  // The draft may have left the semicolon to the end of the line.
  if (/^(?:Break|Continue|Throw|DoWhile|Debugger)/.test(node.type) && analysis.draft.code[node.end - 1] !== ';')
    printer.write(';');
}

/**
 * Prints an expression whose value the template does not use. The async form still waits for the value, if it may be a
 * promise of code that prints later.
 */
function printEffect(context: Context, node: AnyNode): void {
  const { printer, analysis, body } = context;
  const print = (): void => printExpression(context, node);
  if (!analysis.strands.pending.has(node)) return print();
  if (body.wait !== 'never') return context.wait(print);
  if (!context.hasStrands) return print();
  printer.write('$$frame.follow(');
  print();
  printer.write(')');
}

/**
 * Prints any other statement, such as a `for` or a `try`. It keeps its shape, and each of its bodies becomes a block.
 */
function printCompound(context: Context, node: AnyNode, labels: readonly string[] = []): void {
  const { printer } = context;
  const printBody = (body: AnyNode): void =>
    /^(?:For|While|DoWhile)/.test(node.type)
      ? printLoopBody(context, node, body, labels)
      : context.block(() => printStatements(context, statementsOf(body)));
  if (context.leftLoops.has(node)) printer.write(`${labelOf(node)}: `);
  switch (node.type) {
    case 'BlockStatement':
      return printBody(node);
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return printExpression(context, node);
    case 'LabeledStatement':
      // `continue` needs the label right on its loop.
      printer.keep(node.start, node.body.start);
      return /^(?:For|While|DoWhile|Labeled)/.test(node.body.type)
        ? printCompound(context, node.body, [...labels, node.label.name])
        : printBody(node.body);
    case 'SwitchStatement':
      printer.write('switch (');
      printExpression(context, node.discriminant);
      printer.write(') ');
      return context.block(() => {
        for (const { test, consequent, start } of node.cases) {
          printer.line(test ? `case (${context.mark(start)}, ` : 'default:');
          if (test) printExpression(context, test);
          if (test) printer.write('):');
          printer.indent();
          printStatements(context, consequent);
          printer.indent(-1);
        }
      });
    case 'ForOfStatement':
      if (node.await && context.body.wait === 'yield') return printForAwait(context, node);
  }

  const isLoop = node.type === 'ForStatement' || node.type === 'WhileStatement' || node.type === 'DoWhileStatement';
  printParts(context, node, childrenOf(node), (child) => {
    if (child === (node as { body?: AnyNode }).body) return printBody(child);
    if (child.type === 'VariableDeclaration') return printDeclaration(context, child, node.type === 'ForStatement');
    if (child.type === 'CatchClause') return printCompound(context, child);
    if (child.type === 'BlockStatement') return printBody(child);
    // A loop's condition and update run again after the body has changed `$$at`, so they set it back.
    const isRepeated = isLoop && (child === node.test || (node.type === 'ForStatement' && child === node.update));
    if (isRepeated) printer.write(`${context.mark(child.start)}, `);
    printExpression(context, child);
  });
}

function printLoopBody(context: Context, { type, start }: AnyNode, body: AnyNode, labels: readonly string[]): void {
  context.within({ ...context.body, loops: [...context.body.loops, { start, labels }] }, () =>
    context.block(() => {
      printStatements(context, statementsOf(body));
      // Fetching the next item, or destructuring it, may fail, and that error belongs to the loop's tag.
      if (type === 'ForOfStatement') context.printer.line(`${context.mark(start)};`);
    }),
  );
}

/** Prints without the semicolon. Where the variables are declared ahead, only the assignments remain. */
function printDeclaration(context: Context, node: VariableDeclaration, isExpression = true): void {
  const { printer } = context;
  const isAssignment = isHoisted(context, node);
  const needsParentheses = isAssignment && isExpression && node.declarations[0]!.id.type === 'ObjectPattern';
  printer.write(isAssignment ? (needsParentheses ? '(' : '') : `${node.kind} `);
  node.declarations.forEach((declarator, index) => {
    if (index > 0) printer.write(', ');
    printExpression(context, declarator);
  });
  if (needsParentheses) printer.write(')');
}

function isHoisted({ body }: Context, { kind }: VariableDeclaration): boolean {
  return kind === 'var' && body.hasHoistedVars;
}

function printReturn(context: Context, statement: ReturnStatement): void {
  const { printer, body, at } = context;
  const meaning = statement.argument && context.analysis.meanings.get(statement.argument);
  const native = context.analysis.composition.nativeLoops.get(statement);
  // The jump names a label, since a `switch` may stand between the tag and its loop.
  if (native) return printer.write(`${meaning!} ${labelOf(native)};`);
  // A body that has stayed a callback ends its loop by returning the class `Loop`, a value that no template can have.
  if (meaning === 'break')
    return printer.write(body.loop ? `break ${body.loop};` : `return ${context.helper('Loop')};`);
  const argument = meaning === 'continue' ? undefined : statement.argument;
  const printValue = (before: string, after: string): void => {
    printer.write(before);
    if (argument) printExpression(context, argument);
    printer.write(after);
  };
  if (body.isTemplate && argument) {
    printValue(`return ${context.helper('raw')}((`, '));');
  } else if (body.exit) {
    if (argument) printValue('(', '); ');
    printer.write(`break ${body.exit};`);
  } else if (body.restoresPlace && argument) {
    printValue('return [(', `), ${at} = $$caller][0];`);
  } else {
    printValue(`${body.restoresPlace ? `${at} = $$caller; ` : ''}return${argument ? ' ' : ''}`, ';');
  }
}

/** Prints `for await` as a loop that yields, since the async form is a plain generator, which has no `for await`. */
function printForAwait(context: Context, { left, right, body, start }: ForOfStatement): void {
  const { printer } = context;
  const step = `$$step${++context.inlined}`;
  const isDeclaration = left.type === 'VariableDeclaration';
  // The loop's variable is printed after its list, which is not the draft's order.
  const target = printer.setAside(() =>
    isDeclaration ? printDeclaration(context, left, false) : printExpression(context, left),
  );
  const assignment = `${target} = ${step}.value`;
  printer.write(`for (const ${step} of ${context.helper('steps')}(`);
  printExpression(context, right);
  printer.write(')) ');
  context.block(() => {
    printer.line(`${context.mark(start)}; if (!(yield ${step}.next())) break;`);
    printer.line(isDeclaration && !isHoisted(context, left) ? `${assignment};` : `(${assignment});`);
    printer.line();
    context.block(() => printStatements(context, statementsOf(body)));
  });
}

function labelOf(loop: AnyNode): string {
  return `$$loopAt${loop.start}`;
}

function printWithSemicolon({ printer }: Context, print: () => void): void {
  print();
  printer.write(';');
}
