// The names that a template uses without declaring them.
import type { AnyNode, CallExpression, Identifier } from 'acorn';
import type { Variable } from '../analyze/analyze.js';
import { builtInSource } from '../analyze/call-kinds.js';
import { questionsOf } from '../analyze/outline.js';
import { isShared } from '../analyze/shared.js';
import type { Context } from './context.js';
import { printArguments } from './expressions.js';
import { quote } from './output.js';

/**
 * The statements that declare the variables. It must be called after the body is printed, since a helper whose calls
 * have all been replaced needs no variable.
 */
export function declareVariables(context: Context): string[] {
  const { variables, copiesData } = context.analysis;
  const lines: string[] = [];
  for (const [name, variable] of variables) {
    const isReplaceable = variable.source === 'helper' || builtInSource(name) === 'import';
    const isRead = context.hooks.has(name) || variable.references.some(({ node }) => context.kept.has(node));
    if (isRead || !isReplaceable) lines.push(declare(context, name, variable));
  }
  if (copiesData) lines.push(`$data = ${context.helper('copyOf')}($data);`);
  if (variables.get('locals')?.source === 'data') lines.push('locals ??= $data;');
  const blocks = variables.get('$blocks');
  if (blocks?.source === 'data' && blocks.isStable) lines.push(`$blocks ??= ${blocksOf(context)};`);
  for (const { use, variable, name, offset } of context.watches.atStart)
    lines.push(`$$host.noteValue?.('${use}', ${variable}, ${context.analysis.offsetOf(offset)}, ${quote(name)});`);
  return lines;
}

export function printName(context: Context, node: Identifier, isShorthand: boolean): void {
  const { printer, analysis } = context;
  const { name } = node;
  const source = context.printedSources.get(node);
  if (source !== undefined) return printer.write(quote(source));
  const meaning = analysis.meanings.get(node);
  if (meaning === 'global') return printer.write(`(${name} ?? ${context.helper('globals')}.${name})`);
  if (meaning === 'field') return printer.write(`${isShorthand ? `${name}: ` : ''}$data.${name}`);
  if (meaning === 'loop') {
    const loop = context.names.get(analysis.composition.owners.get(node))!;
    return printer.write(`${isShorthand ? `${name}: ` : ''}(${name} ?? ${loop})`);
  }
  context.kept.add(node);
  printer.keep(node.start, node.end);
}

/**
 * Has `print` write the code that prints or calls `node`. In debug mode, if `node` is a variable of the data, a test
 * goes before that code, and tells the host when the variable is undefined. The host can then warn if the page's data
 * has the value.
 */
export function notingUndefined(context: Context, node: AnyNode, print: () => void): void {
  const { printer, analysis } = context;
  if (!context.notedReads.has(node)) return print();
  const { name } = node as Identifier;
  const place = `${quote(name)}, ${analysis.offsetOf(node.start)}`;
  printer.write(`(${name} === void 0 && $$host.noteUndefined?.(${place}, $data, $$blocks, $$run), `);
  print();
  printer.write(')');
}

/** A call of a function in the data, with the data as `this`, as inside `with`. */
export function printCallOnData(context: Context, node: CallExpression): void {
  const { printer } = context;
  const { name } = node.callee as Identifier;
  // If the value is not a function, it is called directly. That throws JavaScript's usual error, with the variable's
  // name in it.
  printer.write(
    node.optional ? `${name}?.call($data` : `(typeof ${name} === 'function' ? ${name} : ${name}()).call($data`,
  );
  if (node.arguments.length > 0) printer.write(', ');
  printArguments(context, node.arguments);
  printer.write(')');
}

function blocksOf(context: Context): string {
  const names = questionsOf(context.analysis);
  if (names.includes(undefined)) return `${context.helper('blockNames')}($$blocks)`;
  return `{ ${[...new Set(names)].map((name) => `[${quote(name!)}]: $$blocks?.has(${quote(name!)}) === true`).join(', ')} }`;
}

/** Declares a variable with `var`, so that a `var` of the same name in the template starts with this value. */
function declare(context: Context, name: string, { source, start, fallsBack }: Variable): string {
  const { options } = context.analysis;
  switch (source) {
    case 'data': {
      // `$$at` is set first, since a getter in the data may throw.
      let read = `${context.mark(start)}; var ${name} = $data.${name}${fallsBack ? ` ?? ${context.helper('globals')}.${name}` : ''};`;
      if (isShared(name, options)) read += ` if (${name} === void 0) ${name} = $$run.shared?.${name};`;
      if (!context.form.isAsync) return read;
      return `${read} if (typeof ${name} === 'object') ${context.helper('markVariableHandled')}(${name}, $data, ${quote(name)});`;
    }
    case 'import':
      if (!options.shared?.length) return `var ${name} = $$imports.${name};`;
      return `var ${name} = ${context.helper('givenShared')}($$imports.${name}, $data, $$run.shared);`;
    case '$imports':
      return 'var $imports = $$imports;';
    case 'helper':
      if (name === 'extend') return `var extend = $$frame.extend.bind($$frame, ${context.analysis.offsetOf(start)});`;
      if (context.hasStrands && (name === 'include' || name === 'block'))
        return `var ${name} = $$frame.alias.bind($$frame, '${name}');`;
      return `var ${name} = $$frame.${name === '$$include' ? 'render' : name}.bind($$frame);`;
  }
}
