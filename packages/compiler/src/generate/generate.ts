import { SourceError } from '@onca/parser';
import { guardDepth, type Analysis } from '../analyze/analyze.js';
import { isScopedSlot } from '../analyze/calls.js';
import { BYTES } from './bytes.js';
import { Context, type Form } from './context.js';
import { findPlainComponents, needsFrame } from './frames.js';
import { printExitable } from './inline.js';
import { ASYNC, STRING } from './output.js';
import { Printer, type Edit } from './printer.js';
import { printStatements } from './statements.js';
import { declareVariables } from './variables.js';

export type { Form };

/**
 * The body of a function of `$$runtime` and `$$host` that returns the render function.
 * Only a template for which `hasBytesForm` holds has that form.
 */
export function generate(analysis: Analysis, form: Form): string {
  const { head, body, foot } = print(analysis, form, 0);
  return `'use strict';${head}${body}${foot}`;
}

/** A template needs its output as a string if it can observe that, or if it has a body that runs out of turn. */
export function hasBytesForm({ canObserveOutput, calls }: Analysis): boolean {
  return !canObserveOutput && ![...calls.values()].some((call) => call.kind === 'defer' || isScopedSlot(call));
}

/** The same code in three parts, indented by `level`. `body` is the draft with `edits` made to it. */
export function print(
  analysis: Analysis,
  form: Form,
  level: number,
  edits?: Edit[],
): Record<'head' | 'body' | 'foot', string> {
  if (analysis.awaitOffset !== undefined && form.output !== 'async') {
    throw new SourceError(
      'needs-async',
      'this template uses await, so it needs renderAsync or renderFileAsync',
      analysis.awaitOffset,
    );
  }
  const printer = new Printer(analysis.draft.code, edits);
  const output = form.output === 'bytes' ? BYTES : form.output === 'async' ? ASYNC : STRING;
  const plain = findPlainComponents(analysis, form);
  const context = new Context(analysis, form, output, printer, needsFrame(analysis, form, plain), plain);
  printer.indent(level + 2);
  guardDepth(() => printBody(context));

  // The head comes last, since it declares what the body turned out to need.
  const newline = `\n${'  '.repeat(level)}`;
  const leave = context.output.leave(context);
  const foot = [
    '',
    '  } catch ($$error) {',
    `    throw $$host.fail($$error, ${context.placeOfError}, $data);`,
    ...(leave === undefined ? [] : ['  } finally {', `    ${leave}`]),
    '  }',
    '});',
  ];
  return { head: newline + headOf(context).join(newline), body: printer.finish(), foot: foot.join(newline) };
}

function printBody(context: Context): void {
  const { printer, analysis } = context;
  const { root } = analysis.scopes;
  // A block of its own also lets the template declare a `$data` without hiding the one that the head reads.
  const isBlock = root.closure.returns || root.bindings?.has('$data') === true;
  printExitable(context, context.body.exit!, isBlock, () => printStatements(context, analysis.program.body));
  if (!context.hasFrame) return printer.line('return $$out;');
  printer.line(`${context.at} = $$frame.extendedAt; return `);
  context.wait(() => printer.write('$$frame.finish()'));
  printer.write(';');
}

function headOf(context: Context): string[] {
  const { output, form } = context;
  const parameters = `($data, $$blocks, $$run${output.parameters})`;
  const body = [
    // The parentheses make V8 compile it at once, instead of skimming it now and parsing it again at the first call.
    `return ${form.output === 'async' ? `${context.helper('drive')}(function*` : '(function'} $$render${parameters} {`,
  ];
  if (!context.hasStrands) body.push('  let $$at = 0;');
  if (form.output === 'async') body.push('  let $$got;');
  if (context.analysis.contexts?.holds.size) body.push('  let $$held;');
  if (context.hasOwner) body.push('  let $$owner;');
  if (context.hasInner) body.push(`  const $$inner = ${context.helper('deeper')}($$run);`);
  if (context.hasFrame) {
    const { name, args } = output.frame;
    const frame = context.helper(context.hasStrands ? 'StrandFrame' : name);
    body.push(`  const $$frame = new ${frame}($$host, () => $data, $$blocks, $$run, ${args});`);
  } else if (output.declaration) {
    body.push(`  ${output.declaration}`);
  }
  body.push('  try {');
  for (const line of declareVariables(context)) body.push(`    ${line}`);

  const head = ['const $$imports = $$host.imports;'];
  for (const name of context.helpers) head.push(`const $$${name} = $$runtime.${name};`);
  for (const [code, name] of context.constants) head.push(`const ${name} = ${code};`);
  return head.concat(body);
}
