// The compiler's last phase, which prints the draft again as the JavaScript that runs. The template's own code is kept
// in place, and the rest is replaced: `$$text` by the text, `each` by a plain loop, and a helper's call by calls of the
// runtime. plan.ts first turns a list of statements into steps, and merges their text. statements.ts and expressions.ts
// then walk the tree and write through a `Printer`, while a `Context` collects the helpers and constants that the code
// turns out to need. One `Analysis` can be printed in each `Form`: to a string or to bytes, with or without waiting for
// promises. module.ts wraps the same code as a precompiled module.
import { SourceError } from '@onca/parser';
import { guardDepth, type Analysis } from '../analyze/analyze.js';
import { BYTES } from './bytes.js';
import { Context } from './context.js';
import { writesOwnText } from './frames.js';
import { printExitable } from './inline.js';
import { STRING } from './output.js';
import { Printer, type Edit } from './printer.js';
import { printStatements } from './statements.js';
import { declareVariables } from './variables.js';

export interface Form {
  /** What the code writes, and whether it can wait for a promise. `async` writes a string. */
  output: 'string' | 'async' | 'bytes' | 'async-bytes';
  /**
   * Whether the program has replaced `imports.$escape` or `imports.$each`. The code must then call both as the draft
   * does.
   */
  hooked: boolean;
}

/**
 * The body of a function of `$$runtime` and `$$host` that returns the render function.
 * A template for which `writesOwnText` holds has no forms for bytes: its function for a string serves any output.
 */
export function generate(analysis: Analysis, form: Form): string {
  const { head, body, foot } = print(analysis, form, 0);
  return `'use strict';${head}${body}${foot}`;
}

/**
 * The code of `generate` in three parts, indented by `level`. If `edits` is given, it is filled with the edits that
 * turn the draft into `body`.
 */
export function print(
  analysis: Analysis,
  form: Form,
  level: number,
  edits?: Edit[],
): Record<'head' | 'body' | 'foot', string> {
  const traits = {
    isAsync: form.output.startsWith('async'),
    isBytes: form.output.endsWith('bytes'),
    hooked: form.hooked,
  };
  if (analysis.awaitOffset !== undefined && !traits.isAsync) {
    throw new SourceError(
      'needs-async',
      'this template uses await, so it needs renderAsync or renderFileAsync',
      analysis.awaitOffset,
    );
  }
  const printer = new Printer(analysis.draft.code, edits);
  const context = new Context(analysis, traits, traits.isBytes ? BYTES : STRING, printer, writesOwnText(analysis));
  printer.indent(level + 2);
  guardDepth(() => printBody(context));

  // The head is made after the body, since it declares what the body turned out to need.
  const newline = `\n${'  '.repeat(level)}`;
  const foot = [
    '',
    '  } catch ($$error) {',
    `    throw $$host.fail($$error, ${context.placeOfError}, $data);`,
    ...(context.askingCallbacks.size > 0 ? ['  } finally {', '    $$hasTurn = false;'] : []),
    '  }',
    context.hasOwnText && traits.isAsync ? '}));' : '});',
  ];
  return { head: newline + headOf(context).join(newline), body: printer.finish(), foot: foot.join(newline) };
}

function printBody(context: Context): void {
  const { printer, analysis } = context;
  const { root } = analysis.scopes;
  // A block of its own also lets the template declare a `$data` without hiding the one that the head reads.
  const isBlock = root.closure.returns || root.bindings?.has('$data') === true;
  printExitable(context, context.body.exit!, isBlock, () => printStatements(context, analysis.program.body));
  if (!context.hasFrame || !(context.hasOwnText || mayExtend(context)))
    return printer.line(`return ${context.keepsTailApart ? '$$before + ' : ''}${context.out};`);
  printer.line(
    `${context.at} = $$frame.extendedAt; ${context.askingCallbacks.size > 0 ? '$$hasTurn = false; ' : ''}return `,
  );
  context.wait(() =>
    printer.write(context.hasOwnText ? '$$frame.finish()' : `${context.helper('showLayout')}($$frame, $$start)`),
  );
  printer.write(';');
}

function headOf(context: Context): string[] {
  const { form, hasFrame, hasOwnText } = context;
  // The parentheses make V8 compile the function at once. Otherwise it would skim the function first, and parse it
  // again at the first call.
  let start = form.isAsync ? `${context.helper('drive')}(function*` : '(function';
  if (hasOwnText) start = `${context.helper('fromText')}${form.isAsync ? '(' : ''}${start}`;
  const tail = hasOwnText ? '' : context.keepsTailApart ? ', $$before' : ', $$out';
  const body = [`return ${start} $$render($data, $$blocks, $$run${tail}) {`];
  const declare = (isNeeded: unknown, code: string): void => {
    if (isNeeded) body.push(`  ${code}`);
  };
  declare(!context.hasStrands, 'let $$at = 0;');
  declare(form.isAsync, 'let $$got;');
  declare(context.analysis.contexts?.holds.size, 'let $$held;');
  declare(context.hasOwner, 'let $$owner;');
  declare(context.askingCallbacks.size, 'let $$hasTurn = true;');
  declare(context.helpers.has('deeper'), 'const $$inner = $$deeper($$run);');
  declare(form.isBytes, 'const $$writer = $$run.output.writer;');
  declare(context.keepsTailApart, "$$before ??= '';");
  declare(!form.isBytes && !hasFrame, "var $$out = '';");
  const isAsync = form.isAsync && !context.hasStrands ? ', true' : '';
  if (hasOwnText && hasFrame) {
    const frame = context.helper(context.hasStrands ? 'ForkingFrame' : 'TextFrame');
    body.push(`  const $$frame = new ${frame}($$host, () => $data, $$blocks, $$run${isAsync});`);
  }
  body.push('  try {');
  for (const line of declareVariables(context)) body.push(`    ${line}`);
  if (!hasOwnText && hasFrame) {
    // The frame is made after the variables are declared, since that code may replace `$data` by a copy.
    body.push(`    const $$frame = new ${context.helper('Frame')}($$host, $data, $$blocks, $$run, $$out${isAsync});`);
    declare(mayExtend(context), '  const $$start = $$frame.begin();');
  }

  const head = ['const $$imports = $$host.imports;'];
  for (const name of context.helpers) head.push(`const $$${name} = $$runtime.${name};`);
  for (const [code, name] of context.constants) head.push(`const ${name} = ${code};`);
  return head.concat(body);
}

function mayExtend({ analysis }: Context): boolean {
  return analysis.variables.get('extend')?.source === 'helper';
}
