// A `var` may be declared twice, or be given values of several types, and TypeScript allows neither. Such a one
// becomes a `let` with no type, which takes the type of each value that is assigned to it.
import { type Analysis } from '@onca/compiler';
import { childrenOf, dataReadsOf } from '@onca/compiler/internal';
import type { AnyNode, Identifier, VariableDeclaration } from 'acorn';

export interface Vars {
  /** The declarations that become assignments. */
  assigned: Set<AnyNode>;
  /** By function, or by the program: the first declaration of each name that is declared ahead. */
  hoisted: Map<AnyNode, Map<string, Identifier>>;
}

export function findVars(analysis: Analysis): Vars {
  const { program, scopes, variables } = analysis;
  const changing = new Set<AnyNode | undefined>();
  for (const { node, binding, isWrite } of scopes.references) {
    if (binding?.declarator && (isWrite || node.start < binding.declarator.end)) changing.add(binding.declarator);
  }
  for (const variable of variables.values()) {
    for (const { binding } of dataReadsOf(variable, analysis)) changing.add(binding?.declarator);
  }

  const vars: Vars = { assigned: new Set(), hoisted: new Map() };
  for (const [owner, closure] of [[program, scopes.root.closure] as const, ...scopes.closures]) {
    const declarations = declarationsIn(owner, analysis);
    const counts = new Map<string, number>();
    for (const { name } of declarations.flatMap(namesIn)) counts.set(name, (counts.get(name) ?? 0) + 1);
    const hoisted = new Map<string, Identifier>();
    for (const declaration of declarations) {
      const names = namesIn(declaration);
      const isPlain =
        declaration.declarations.every((declarator) => !changing.has(declarator)) &&
        names.every(({ name }) => counts.get(name) === 1 && closure.vars.has(name));
      if (isPlain) continue;
      vars.assigned.add(declaration);
      for (const id of names) if (closure.vars.has(id.name) && !hoisted.has(id.name)) hoisted.set(id.name, id);
    }
    vars.hoisted.set(owner, hoisted);
  }
  return vars;
}

function declarationsIn(owner: AnyNode, { scopes }: Analysis): VariableDeclaration[] {
  const declarations: VariableDeclaration[] = [];
  const pending = childrenOf(owner).toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') declarations.push(node);
    if (!scopes.closures.has(node)) for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
  return declarations;
}

function namesIn(node: AnyNode): Identifier[] {
  if (node.type === 'Identifier') return [node];
  if (node.type === 'VariableDeclarator') return namesIn(node.id);
  if (node.type === 'Property') return namesIn(node.value);
  return node.type === 'AssignmentPattern' ? namesIn(node.left) : childrenOf(node).flatMap(namesIn);
}
