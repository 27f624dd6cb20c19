import type { AnyNode } from 'acorn';

export type FunctionNode = Extract<AnyNode, { params: unknown }>;

/** A node's children, in the order of the source. */
export function childrenOf(node: AnyNode): readonly AnyNode[] {
  // The commonest kinds, which need no search.
  switch (node.type) {
    case 'MemberExpression':
      return [node.object, node.property];
    case 'CallExpression':
      return [node.callee, ...node.arguments];
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'Program':
    case 'BlockStatement':
      return node.body;
  }
  const children: AnyNode[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children.length > 1 ? children.sort((a, b) => a.start - b.start) : children;
}

export function withoutParentheses(node: AnyNode): AnyNode {
  return node.type === 'ParenthesizedExpression' ? withoutParentheses(node.expression) : node;
}

/** The string that an expression spells out, if it does. */
export function literalText(expression: AnyNode | undefined): string | undefined {
  const node = expression && withoutParentheses(expression);
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return undefined;
}

/** The `b` of `a.b` and `a['b']`. */
export function memberName(node: AnyNode): string | undefined {
  if (node.type !== 'MemberExpression') return undefined;
  if (node.computed) return literalText(node.property);
  return node.property.type === 'Identifier' ? node.property.name : undefined;
}

export function isIdentifier(node: AnyNode | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}

export function isFunction(node: AnyNode): node is FunctionNode {
  return node.type.includes('Function');
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, 'type');
}
