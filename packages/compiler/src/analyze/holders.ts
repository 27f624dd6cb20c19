import type { AnyNode } from 'acorn';
import { memberName } from '../ast.js';
import type { Reference, Site } from './scopes.js';

/** Nodes whose value is, or holds, that of a child. */
const CONTAINER = /^(?:Property|(?:Object|Array|Parenthesized|Conditional|Logical)Expression)$/;

/** The variable that holds a function or a class, directly or as a member of an object or an array. */
export function holderOf(start: Site): string | undefined {
  const { node } = start;
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return node.id?.name;
  let site = start;
  while (CONTAINER.test(site.parent!.node.type)) site = site.parent!;
  const parent = site.parent!.node;
  if (parent.type === 'VariableDeclarator') return rootName(parent.id);
  if (parent.type === 'AssignmentExpression') return rootName(parent.left);
  const isMember = parent.type === 'MethodDefinition' || parent.type === 'PropertyDefinition';
  return isMember ? holderOf(site.parent!.parent!.parent!) : undefined;
}

/**
 * The whole member chain that starts at a site: all of `a.b.c` for `a`, with any parentheses around it. The chain stops
 * before `.toString`, which reads a function's source.
 */
export function wholeOperand(start: Site): Site {
  let site = start;
  for (;;) {
    const { node } = site.parent!;
    const isOwner = node.type === 'MemberExpression' && node.object === site.node && memberName(node) !== 'toString';
    if (!isOwner && node.type !== 'ParenthesizedExpression') return site;
    site = site.parent!;
  }
}

export function groupByName(references: readonly Reference[]): Map<string, Reference[]> {
  const groups = new Map<string, Reference[]>();
  for (const reference of references) {
    const group = groups.get(reference.node.name);
    if (group) group.push(reference);
    else groups.set(reference.node.name, [reference]);
  }
  return groups;
}

function rootName(node: AnyNode): string | undefined {
  return node.type === 'MemberExpression' ? rootName(node.object) : node.type === 'Identifier' ? node.name : undefined;
}
