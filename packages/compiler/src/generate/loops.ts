// Loops whose callbacks become the bodies of plain loops.
import type { MemberExpression } from 'acorn';
import type { KnownCall } from '../analyze/calls.js';
import type { FunctionNode } from '../ast.js';
import type { Context } from './context.js';
import { printAwaited, printExpression } from './expressions.js';
import { canBeBlock, printAsBlock, printInPlace } from './inline.js';

/**
 * Whether a loop can be printed as a plain `for`. A template cannot tell that from `$each` and a callback if `$each` is
 * not replaced, and the body means the same as a block. The async form also inlines `forEach`, whose calls it has to
 * make itself in any case.
 */
export function canInline(context: Context, { kind, site, body, otherwise }: KnownCall): boolean {
  const { form } = context;
  if (!body) return false;
  const isBlockLike = (node: FunctionNode): boolean => canBeBlock(context, node);
  if (kind === 'forEach') return form.isAsync && isBlockLike(body);
  const args = site.node.arguments;
  return (
    kind === '$each' &&
    !form.hooked &&
    args.length === (otherwise ? 4 : 2) &&
    args[0]!.type !== 'SpreadElement' &&
    isBlockLike(body) &&
    (!otherwise || isBlockLike(otherwise))
  );
}

export function printInlineLoop(context: Context, call: KnownCall): void {
  const id = ++context.inlined;
  context.block(() => (call.kind === 'forEach' ? printForEach : printEach)(context, call, id));
}

/** Prints an `each` that has a `$loop` or a `{{break}}`. */
export function printControlledLoop(context: Context, call: KnownCall): void {
  const { printer, analysis, form } = context;
  const { site, body, otherwise } = call;
  const { isNamed, parent } = analysis.composition.loops.get(call)!;
  const id = ++context.inlined;
  const [items, label] = [`$$items${id}`, `$$each${id}`];
  context.hooks.add('$each');
  context.block(() => {
    printer.line(`const ${items} = new ${context.helper('Loop')}($each, `);
    printAwaited(context, site.node.arguments[0]!);
    printer.write(`, ${isNamed}, ${form.isAsync});`);
    printer.line(`try { ${label}: while (${context.mark(site.node.start)}, `);
    context.wait(() => printer.write(`${items}.next()`));
    printer.write(') ');
    context.block(() => {
      context.names.set(call, `$$loop${id}`);
      if (isNamed) printer.line(`const $$loop${id} = ${items}.describe(${context.names.get(parent) ?? ''});`);
      printInPlace(context, body!, `$$item${id}`, [`${items}.value`, `${items}.key`], label);
    });
    printer.write(` } finally { ${items}.close(); }`);
    if (!otherwise) return;
    printer.line(`if (${items}.index < 0) `);
    context.block(() => printInPlace(context, otherwise, `$$empty${id}`, []));
  });
}

function printEach(context: Context, { site, body, otherwise }: KnownCall, id: number): void {
  const { printer } = context;
  const isAsync = context.form.isAsync;
  const [list, entries, index, length] = [`$$list${id}`, `$$entries${id}`, `$$index${id}`, `$$length${id}`];
  printer.line(`const ${list} = `);
  printAwaited(context, site.node.arguments[0]!);
  const entriesOf = context.helper(isAsync ? 'asyncEntriesOf' : 'entriesOf');
  printer.write(
    `, ${entries} = ${entriesOf}(${list}${isAsync ? ', $$run' : ''}), ${length} = (${entries} ?? ${list}).length;`,
  );

  printer.line(`${isAsync ? 'try { ' : ''}for (let ${index} = 0; ${index} < ${length}; ${index}++) `);
  context.block(() => {
    printer.line(`${context.mark(site.node.start)}; if (${entries} !== null && !`);
    context.wait(() => printer.write(`${entries}.has(${index})`));
    printer.write(isAsync ? `) if (${entries}.isDone) break; else continue;` : ') continue;');
    printAsBlock(context, body!, `$$item${id}`, [
      `${entries} === null ? ${list}[${index}] : ${entries}.value(${index})`,
      `${entries} === null ? ${index} : ${entries}.${isAsync ? `key(${index})` : `keys[${index}]`}`,
    ]);
  });
  if (isAsync) printer.write(` } finally { ${entries}?.close(); }`);

  if (!otherwise) return;
  printer.line(`if (${length} === 0${isAsync ? ` || ${entries}?.isEmpty` : ''}) `);
  context.block(() => printAsBlock(context, otherwise, `$$empty${id}`, []));
}

function printForEach(context: Context, { site, body }: KnownCall, id: number): void {
  const { printer } = context;
  const [list, calls, index, length] = [`$$list${id}`, `$$calls${id}`, `$$index${id}`, `$$length${id}`];
  printer.line(`const ${list} = `);
  printExpression(context, (site.node.callee as MemberExpression).object);
  printer.write(`, ${calls} = ${context.helper('callsOf')}(${list}), ${length} = (${calls} ?? ${list}).length;`);
  printer.line(`for (let ${index} = 0; ${index} < ${length}; ${index}++) `);
  context.block(() => {
    printer.line(`${context.mark(site.node.start)}; if (${calls} === null && !(${index} in ${list})) continue;`);
    const ofArray = [`${list}[${index}]`, index, list];
    const args = body!.params.map(
      (_, at) => `${calls} === null ? ${ofArray[at] ?? 'undefined'} : ${calls}[${index}][${at}]`,
    );
    printAsBlock(context, body!, `$$item${id}`, args);
  });
}
