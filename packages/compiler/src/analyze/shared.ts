// What the option `shared` changes in a template.
import type { AnyNode } from 'acorn';
import { memberName } from '../ast.js';
import type { Analysis, AnalyzeOptions } from './analyze.js';
import type { Site } from './scopes.js';

/** An import of the same name wins. */
export function isShared(name: string, { shared, importNames }: AnalyzeOptions): boolean {
  return shared?.includes(name) === true && !importNames.has(name);
}

/** The members of imports that the template calls, as in `a | f`, `$imports.f(a)` and `text.f(a)`. Each may want the shared values. */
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

/** In debug mode: each use of a variable of the data that is not shared, and that the template never assigns. */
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
