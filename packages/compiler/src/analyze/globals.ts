import type { AnyNode } from 'acorn';
import { isIdentifier, memberName } from '../ast.js';
import { FILTERS } from '../draft/draft.js';
import type { Analysis } from './analyze.js';
import type { Reference, Site } from './scopes.js';

/**
 * The globals that a template may use: those of ECMAScript and Intl, and those for URLs, which every host has.
 * `globalThis` and `eval` are left out, since they lead to all of the host's globals.
 */
export const GLOBALS: ReadonlySet<string> = new Set(
  `AggregateError Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array Boolean DataView Date Error EvalError
  FinalizationRegistry Float16Array Float32Array Float64Array Function Infinity Int16Array Int32Array Int8Array Intl
  Iterator JSON Map Math NaN Number Object Promise Proxy RangeError ReferenceError Reflect RegExp Set SharedArrayBuffer
  String Symbol SyntaxError Temporal TypeError URIError URL URLSearchParams Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap
  WeakRef WeakSet decodeURI decodeURIComponent encodeURI encodeURIComponent escape isFinite isNaN parseFloat parseInt
  unescape`.split(/\s+/),
);

/**
 * Whether a global's name is used the way that a global is, as in `Date.now()` or `new Date()`. Any other use means
 * only the data, since `{{Date}}` and `{{if Number}}` are fields of someone's records.
 */
export function mayBeGlobal(reference: Reference): boolean {
  if (reference.isWrite || !GLOBALS.has(reference.node.name)) return false;
  let site: Site = reference;
  while (site.parent!.node.type === 'ParenthesizedExpression') site = site.parent!;
  const { node } = site;
  const parent = site.parent!.node;
  // No record has fields of these names.
  if (/^(?:Infinity|NaN)$/.test(reference.node.name)) return parent.type !== 'Property' || !parent.shorthand;
  switch (parent.type) {
    case 'CallExpression':
      return parent.callee === node || isMethodOfValue(parent.callee);
    case 'NewExpression':
      return parent.callee === node;
    case 'MemberExpression':
      return parent.object === node;
    case 'BinaryExpression':
      if (parent.operator === 'instanceof') return parent.right === node;
      return [parent.left, parent.right].some((operand) => memberName(operand) === 'constructor');
    case 'VariableDeclarator':
      return parent.id.type === 'ObjectPattern';
    case 'TaggedTemplateExpression':
    case 'ClassDeclaration':
    case 'ClassExpression':
      return true;
    default:
      return false;
  }
}

/**
 * Lets a function that is kept as written see globals. Elsewhere `Math.max` is printed as
 * `(Math ?? $$globals.Math).max`, but such a function's text cannot be changed. So the variable `Math` is itself
 * declared with the fallback. The uses that must not see the global, such as `{{Math}}`, are then printed as
 * `$data.Math`.
 */
export function letGlobalsThrough(
  verbatim: Analysis['verbatim'],
  { variables, meanings }: Pick<Analysis, 'variables' | 'meanings'>,
): void {
  for (const { node } of [...verbatim.values()].flat()) {
    const variable = variables.get(node.name);
    if (!variable || variable.fallsBack || meanings.get(node) !== 'global') continue;
    variable.fallsBack = true;
    if (!variable.isStable) continue;
    for (const other of variable.references) if (!meanings.has(other.node)) meanings.set(other.node, 'field');
  }
}

/**
 * Whether a callee is a method such as `list.map`, whose argument may be a global: `list.map(Number)`. A filter is
 * written as a method too, but its arguments are data.
 */
function isMethodOfValue(callee: AnyNode): boolean {
  let owner = callee;
  while (owner.type === 'MemberExpression') owner = owner.object;
  return owner !== callee && !isIdentifier(owner, FILTERS) && !isIdentifier(owner, '$imports');
}
