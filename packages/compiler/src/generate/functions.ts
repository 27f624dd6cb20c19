import type { PropertyDefinition, StaticBlock } from 'acorn';
import { childrenOf, type FunctionNode } from '../ast.js';
import { spanAt } from '../draft/offsets.js';
import type { Body, Context } from './context.js';
import { printArguments, printExpression, printParts } from './expressions.js';
import { printStatements } from './statements.js';

const PLAIN: Body = { wait: 'never', exit: undefined, hasHoistedVars: false, restoresPlace: false, isTemplate: false };

export function printFunction(context: Context, node: FunctionNode): void {
  const { printer, analysis, form } = context;
  if (isQuoted(context, node)) return printer.keep(node.start, node.end);
  const call = analysis.callbacks.get(node);
  const isGenerator = call !== undefined && form.output === 'async';
  const restoresPlace = !call?.isStatement && node.body.type === 'BlockStatement';
  const wait = isGenerator ? 'yield' : node.async ? 'await' : 'never';

  const printBody = (): void =>
    context.within({ ...PLAIN, wait, restoresPlace }, () => {
      const { body } = node;
      if (body.type !== 'BlockStatement') return printExpression(context, body);
      context.block(() => {
        if (restoresPlace) printer.line('const $$caller = $$at;');
        printStatements(context, body.body);
        if (restoresPlace && body.body.at(-1)?.type !== 'ReturnStatement') printer.line('$$at = $$caller;');
      });
    });

  context.within(PLAIN, () => {
    if (!isGenerator) {
      return printParts(context, node, childrenOf(node), (child) =>
        child === node.body ? printBody() : printExpression(context, child),
      );
    }
    printer.write('function* (');
    printArguments(context, node.params);
    printer.write(') ');
    printBody();
  });
}

/** A class's fields and static blocks are functions in all but name. */
export function printMemberBody(context: Context, node: PropertyDefinition | StaticBlock): void {
  context.within(PLAIN, () => {
    if (node.type === 'PropertyDefinition') return printParts(context, node, childrenOf(node));
    context.printer.write('static ');
    context.block(() => printStatements(context, node.body));
  });
}

/** A function whose source the template prints, for a script in the page, must stay as it was written. */
function isQuoted({ analysis }: Context, node: FunctionNode): boolean {
  if (analysis.quoted.size === 0) return false;
  const { parent } = analysis.scopes.closures.get(node)!.site!;
  const id = node.id ?? (parent?.node.type === 'VariableDeclarator' ? parent.node.id : undefined);
  const { spans } = analysis.draft;
  return (
    id?.type === 'Identifier' &&
    spanAt(spans, node.start) === spanAt(spans, node.end - 1) &&
    analysis.quoted.has(id.name)
  );
}
