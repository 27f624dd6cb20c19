import { SourceError } from '@onca/parser';
import { guardDepth, type Analysis, type Variable } from '../analyze/analyze.js';
import { Context, type Form } from './context.js';
import { needsFrame } from './helpers.js';
import { printExitable } from './loops.js';
import { outputOf } from './output.js';
import { Printer, type Edit } from './printer.js';
import { printStatements } from './statements.js';

export type { Form };

/**
 * The body of a function of `$$runtime` and `$$host` that returns the render function.
 * An opaque template has no `bytes` form.
 */
export function generate(analysis: Analysis, form: Form): string {
  const { head, body, foot } = print(analysis, form, 0);
  return `'use strict';${head}${body}${foot}`;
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
  const context = new Context(analysis, form, outputOf(form), printer, needsFrame(analysis));
  printer.indent(level + 2);
  guardDepth(() => printBody(context));

  // The head comes last, since it declares what the body turned out to need.
  const newline = `\n${'  '.repeat(level)}`;
  const foot = ['', '  } catch ($$error) {', '    throw $$host.fail($$error, $$at);', '  }', '});'];
  return { head: newline + headOf(context).join(newline), body: printer.finish(), foot: foot.join(newline) };
}

function printBody(context: Context): void {
  const { printer, analysis } = context;
  const { root } = analysis.scopes;
  // A block of its own also lets the template declare a `$data` without hiding the one that the head reads.
  const isBlock = root.closure.returns || root.bindings?.has('$data') === true;
  printExitable(context, context.body.exit!, isBlock, () => printStatements(context, analysis.program.body));
  if (!context.hasFrame) return printer.line('return $$out;');
  printer.line('$$at = $$frame.extendedAt; return ');
  context.wait(() => printer.write('$$frame.finish()'));
  printer.write(';');
}

function headOf(context: Context): string[] {
  const { output, form, analysis } = context;
  const parameters = `($data, $$blocks, $$depth${output.parameters})`;
  const body = [
    // The parentheses make V8 compile it at once, instead of skimming it now and parsing it again at the first call.
    `return ${form.output === 'async' ? `${context.helper('drive')}(function*` : '(function'} $$render${parameters} {`,
    `  let $$at = 0${context.hasOwner ? ', $$owner' : ''};`,
  ];
  if (context.hasFrame) {
    const { name, args } = output.frame;
    body.push(`  const $$frame = new ${context.helper(name)}($$host, () => $data, $$blocks, $$depth, ${args});`);
  } else if (output.declaration) {
    body.push(`  ${output.declaration}`);
  }
  body.push('  try {');
  for (const [name, variable] of analysis.variables) {
    const isReplaced =
      (variable.source === 'helper' || name === '$escape' || name === '$each') && !context.used.has(name);
    if (!isReplaced) body.push(`    ${declare(context, name, variable)}`);
  }

  const head = ['const $$imports = $$host.imports;'];
  for (const name of context.helpers) head.push(`const $$${name} = $$runtime.${name};`);
  for (const [code, name] of context.constants) head.push(`const ${name} = ${code};`);
  return head.concat(body);
}

/** With `var`, so that the template's own `var` of the name starts from this value. */
function declare(context: Context, name: string, { source, start }: Variable): string {
  switch (source) {
    case 'data':
      // A getter may throw.
      return `${context.mark(start)}; var ${name} = $data.${name}${name === 'locals' ? ' ?? $data' : ''};`;
    case 'import':
      return `var ${name} = $$imports.${name};`;
    case '$imports':
      return 'var $imports = $$imports;';
    case 'helper':
      return `var ${name} = $$frame.${name}.bind($$frame${name === 'extend' ? `, ${context.analysis.offsetOf(start)}` : ''});`;
  }
}
