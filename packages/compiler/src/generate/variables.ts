// The names that a template uses without declaring them.
import type { CallExpression, Identifier } from 'acorn';
import type { Variable } from '../analyze/analyze.js';
import { builtInSource } from '../analyze/call-kinds.js';
import { questionsOf } from '../analyze/outline.js';
import type { Context } from './context.js';
import { printArguments } from './expressions.js';
import { quote } from './output.js';

/** The statements that declare them. This comes after the body is printed, which may have replaced some. */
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
  return lines;
}

export function printName(context: Context, node: Identifier, isShorthand: boolean): void {
  const { printer, analysis } = context;
  const { name } = node;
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

/** A call of a function in the data, with the data as `this`, as inside `with`. */
export function printCallOnData(context: Context, node: CallExpression): void {
  const { printer } = context;
  const { name } = node.callee as Identifier;
  // Calling what is no function gives JavaScript's usual error, with the variable's name in it.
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

/** With `var`, so that the template's own `var` of the name starts from this value. */
function declare(context: Context, name: string, { source, start, fallsBack }: Variable): string {
  switch (source) {
    case 'data': {
      // A getter may throw.
      const read = `${context.mark(start)}; var ${name} = $data.${name}${fallsBack ? ` ?? ${context.helper('globals')}.${name}` : ''};`;
      if (!context.form.isAsync) return read;
      return `${read} if (typeof ${name} === 'object') ${context.helper('markVariableHandled')}(${name}, $data, ${quote(name)});`;
    }
    case 'import':
      return `var ${name} = $$imports.${name};`;
    case '$imports':
      return 'var $imports = $$imports;';
    case 'helper':
      if (name === 'extend') return `var extend = $$frame.extend.bind($$frame, ${context.analysis.offsetOf(start)});`;
      if (context.hasStrands && (name === 'include' || name === 'block'))
        return `var ${name} = $$frame.alias.bind($$frame, '${name}');`;
      return `var ${name} = $$frame.${name === '$$include' ? 'render' : name}.bind($$frame);`;
  }
}
