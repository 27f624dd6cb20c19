// What the option `shared` changes in a template.
import type { AnyNode } from 'acorn';
import { memberName } from '../ast.js';
import type { Analysis, AnalyzeOptions } from './analyze.js';
import type { Site } from './scopes.js';

/** Whether a name is listed in the option `shared`. An import of the same name wins over the shared value. */
export function isShared(name: string, { shared, importNames }: AnalyzeOptions): boolean {
  return shared?.includes(name) === true && !importNames.has(name);
}

/**
 * The callees that are members of the imports, as in `a | f`, `$imports.f(a)` and `text.f(a)`. Any of these functions
 * may ask for the shared values.
 */
export function calledImportsOf({ options, scopes, variables, meanings }: Analysis): Set<AnyNode> {
  const called = new Set<AnyNode>();
  if (!options.shared?.length) return called;
  for (const reference of scopes.references) {
    const variable = reference.binding ? undefined : variables.get(reference.node.name);
    const isImport = variable?.source === 'import' || variable?.source === '$imports';
    if (!isImport && meanings.get(reference.node) !== 'filters') continue;
    let site: Site = reference;
    while (isPlainMemberOf(site.parent!.node, site.node)) site = site.parent!;
    const call = site.parent!.node;
    if (site !== reference && call.type === 'CallExpression' && call.callee === site.node) called.add(site.node);
  }
  return called;
}

/**
 * In debug mode, the references to the data's variables that are not shared, and that the template never assigns to.
 */
export function unsharedReadsOf({ options, variables, meanings }: Analysis): Set<AnyNode> {
  const reads = new Set<AnyNode>();
  for (const [name, { source, isStable, references }] of options.debug ? variables : []) {
    if (source !== 'data' || !isStable || isShared(name, options)) continue;
    for (const { node } of references) if (!meanings.has(node)) reads.add(node);
  }
  return reads;
}

function isPlainMemberOf(node: AnyNode, owner: AnyNode): boolean {
  return node.type === 'MemberExpression' && node.object === owner && !node.optional && memberName(node) !== undefined;
}
