import type { AnyNode } from 'acorn';
import { memberName, withoutParentheses } from '../ast.js';
import type { Context } from './context.js';
import { printEscaped } from './escapers.js';
import { printArguments, printExpression, printFilterCall, printParts } from './expressions.js';
import { quote, type PrintedPiece } from './output.js';
import type { ValueStep } from './plan.js';
import { notingUndefined } from './variables.js';

/** The piece of output for a printing tag. */
export function pieceOf(context: Context, { start, isEscaped, values }: ValueStep): PrintedPiece {
  const { printer, form, analysis } = context;
  const escaper = analysis.contexts?.escapers.get(start);
  const mode = !isEscaped || escaper?.isRaw ? 'raw' : form.hooked ? 'hooked' : 'escape';
  // The writer of bytes encodes a query by itself.
  const isQuery =
    form.isBytes && mode === 'escape' && escaper?.steps.every((step) => step === 'query') && escaper.steps.length > 0;
  const printFirst = (value: AnyNode): void => {
    // Only an escaper understands the mark `authorsText`. Without an escaper the mark is left out, and the whole value
    // just gets entities.
    for (const [node, helper] of escaper?.marked ?? [])
      if (node.type !== 'LogicalExpression' && (escaper!.steps.length > 0 || helper !== 'authorsText'))
        context.marked.set(node, helper);
    if (!escaper?.steps.length) {
      const isInXml = isEscaped && analysis.contexts?.isXml && value.type !== 'SpreadElement';
      if (isInXml) printer.write(`${context.helper('inXml')}(`);
      printValue(context, value, mode === 'escape');
      return printer.write(isInXml ? ')' : '');
    }
    printEscaped(context, isQuery ? { ...escaper, steps: [] } : escaper, start, () => {
      // In `{{...list}}` only the first item is printed. The others must not become arguments of the escaper.
      if (value.type === 'SpreadElement') printer.write('[');
      printValue(context, value, isEscaped);
      if (value.type === 'SpreadElement') printer.write('][0]');
    });
  };
  if (mode === 'hooked') context.hooks.add('$escape');
  const print = (): void => {
    if (values.length === 0 && mode === 'escape') printer.write("''");
    printArguments(context, values, (value, index) =>
      index === 0 ? printFirst(value) : printExpression(context, value),
    );
  };
  return { mode: isQuery && values.length > 0 ? 'query' : mode, print };
}

/** Prints an expression whose value goes into the output: awaited in the async form, and checked under `strict`. */
export function printValue(context: Context, value: AnyNode, callsFunctions = false): void {
  const { analysis, form } = context;
  if (value.type === 'SpreadElement') return printExpression(context, value);
  if (!callsFunctions || !form.isAsync) return printChecked(context, value, true);
  // `strict` checks the value that a promise gives, so it waits first. It checks a function without calling it, as the
  // sync form does.
  context.wait(() => printChecked(context, value, analysis.options.strict), true);
}

function printChecked(context: Context, value: AnyNode, waits: boolean): void {
  const { printer, analysis } = context;
  const node = withoutParentheses(value);
  const isChecked = analysis.options.strict && !analysis.calls.get(node)?.kind.match(/extend|block/);
  const key = isChecked ? memberName(node) : undefined;

  const printPlain = (): void => {
    if (context.marked.has(value)) return printExpression(context, value);
    const call = analysis.calls.get(value);
    if (call?.kind === 'filter') return printFilterCall(context, call.site.node);
    if (key === undefined || node.type !== 'MemberExpression' || node.object.type === 'Super')
      return notingUndefined(context, node, () => printExpression(context, value));
    // The member's object is stored in `$$owner`, so that the error can suggest its nearest key. Evaluating the object
    // a second time could have side effects.
    context.hasOwner = true;
    printParts(context, node, [node.object], (owner) => {
      printer.write('($$owner = ');
      printExpression(context, owner);
      printer.write(')');
    });
  };

  if (isChecked) printer.write(`${context.helper('defined')}(`);
  if (waits) context.wait(printPlain);
  else printPlain();
  if (!isChecked) return;

  const code = analysis.draft.code.slice(node.start, node.end);
  const isAsWritten = code.length <= 60 && !code.includes('$$');
  printer.write(`, ${quote(isAsWritten ? code : "this tag's value")}`);
  if (context.hasOwner && key !== undefined) printer.write(`, ${quote(key)}, $$owner`);
  if (node.type === 'Identifier') {
    const names = (context.declaredNames ??= context.constant('names', JSON.stringify([...analysis.scopes.declared])));
    printer.write(`, ${quote(node.name)}, $data, ${names}`);
  }
  printer.write(')');
}
