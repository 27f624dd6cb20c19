import type { AnyNode, Property } from 'acorn';

export type FunctionNode = Extract<AnyNode, { params: unknown }>;

/** A node's children, in the order of the source. */
export function childrenOf(node: AnyNode): readonly AnyNode[] {
  // The commonest kinds of node are listed by hand, which saves the search through their fields below.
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

/** The text of a string literal, or of a template literal with no `${}`. Undefined for any other expression. */
export function literalText(expression: AnyNode | undefined): string | undefined {
  const node = expression && withoutParentheses(expression);
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return undefined;
}

/**
 * The expressions whose value a choice may give: `b` and `c` for both `a ? b : c` and `b || c`. For `a && b` it gives
 * only `b`.
 */
export function choicesOf(expression: AnyNode): AnyNode[] {
  const node = withoutParentheses(expression);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(choicesOf);
  if (node.type !== 'LogicalExpression') return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(choicesOf);
}

/** The `a` of `{a: 1}` and `{'a': 1}`. Undefined for a computed key, a method and a getter. */
export function keyOf({ computed, method, kind, key }: Property): string | undefined {
  if (computed || method || kind !== 'init') return undefined;
  return key.type === 'Identifier' ? key.name : literalText(key);
}

/**
 * The fields that are written out in the object literals that an expression may give. `on ? {a: 1} : {b: 2}` has the
 * fields `a` and `b`.
 */
export function fieldsIn(expression: AnyNode): [name: string, value: AnyNode][] {
  return choicesOf(expression).flatMap((choice) =>
    (choice.type === 'ObjectExpression' ? choice.properties : []).flatMap((property): [string, AnyNode][] => {
      if (property.type === 'SpreadElement') return fieldsIn(property.argument);
      const name = keyOf(property);
      return name === undefined ? [] : [[name, property.value]];
    }),
  );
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
