// Each name that a template reads from its data is a variable, which stays narrowed within callbacks. An editor also
// needs the field behind it, so each use is repeated out of line, as `$$fields.name`.
import { type Analysis } from '@onca/compiler';
import { builtInSource, dataReadsOf } from '@onca/compiler/internal';
import { HOLE } from './mend.js';
import type { TypeScriptPrinter } from './printer.js';

/** Declares the variables, and gives the names of those that are fields of the data. */
export function writeLocals(printer: TypeScriptPrinter): Set<string> {
  const { analysis, writer } = printer;
  const { scopes, variables, program, options, meanings } = analysis;
  const hoisted = printer.vars.hoisted.get(program)!;
  const fields = new Set<string>();
  const plain: string[] = [];
  printer.printHoisted(program);
  for (const [name, variable] of variables) {
    const { source, isStable, references } = variable;
    const isOwn = scopes.root.closure.vars.has(name) && !hoisted.has(name);
    if (isOwn || name === HOLE || builtInSource(name) === 'import' || (source !== 'data' && source !== 'import'))
      continue;
    const owner = source === 'data' ? '$$fields' : '$imports';
    const isGlobal = references.some(({ node }) => meanings.get(node) === 'global');
    if (!isStable) writer.write(`${hoisted.has(name) ? '' : `let ${name}; `}${name} = ${owner}.${name};\n`);
    else if (name === 'locals') writer.write('const locals = $data;\n');
    else if (name === '$blocks') writer.write('const $blocks = {} as Record<string, boolean>;\n');
    else if (isGlobal) writer.write(`const ${name} = $$fieldOr($$data, '${name}', globalThis.${name});\n`);
    else if (source === 'import') writer.write(`const { ${name} } = ${owner};\n`);
    else plain.push(name);
    if (isStable && source === 'data') fields.add(name);
  }
  // In one pattern, so that testing one field of a union narrows the others.
  writer.write(`const { ${plain.join(', ')} } = $$fields;\n`);
  for (const name of ignoredNames(analysis, options.ignore)) writer.write(`const ${name} = globalThis.${name};\n`);
  for (const name of ['locals', '$blocks']) fields.delete(name);
  return fields;
}

export function writeFields(printer: TypeScriptPrinter): void {
  const { analysis, writer } = printer;
  for (const [name, variable] of analysis.variables) {
    if (name === 'locals' || name === '$blocks' || builtInSource(name) === 'import') continue;
    const isImport = variable.source === 'import';
    for (const { node } of isImport ? variable.references : dataReadsOf(variable, analysis)) {
      writer.write(isImport ? '$imports.' : '$$fields.');
      printer.printName(node, isImport ? 'import' : 'field');
      writer.write(';\n');
    }
  }
}

function ignoredNames({ scopes, variables }: Analysis, ignore: readonly string[]): Set<string> {
  const free = scopes.references.filter(({ binding }) => !binding).map(({ node }) => node.name);
  return new Set(
    free.filter((name) => ignore.includes(name) && !variables.has(name) && !/^(?:\$|undefined$)/.test(name)),
  );
}
