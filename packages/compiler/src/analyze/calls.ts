import { TAGS } from '@onca/parser/internal';
import type { AnyNode, ArrayExpression, CallExpression } from 'acorn';
import { isIdentifier, memberName, type FunctionNode } from '../ast.js';
import { ATTRS, CATCH, ELSE, FILTERS, SILENT_INCLUDE } from '../draft/draft.js';
import type { Analysis } from './analyze.js';
import { builtInSource, CALL_KINDS, type CallKind, type Composing } from './call-kinds.js';
import type { Scopes, Site } from './scopes.js';

/** A call whose callee is known for certain. */
export interface KnownCall {
  kind: CallKind;
  site: Site<CallExpression>;
  /** Whether the call is a whole statement, so that nothing uses its value. */
  isStatement: boolean;
  /** Whether it is an include that only returns its HTML, and prints nothing. */
  isSilent: boolean;
  /**
   * The function that is written in the call as the body of a loop, a block, a component, a slot or a push. For a
   * `defer` it is the placeholder.
   */
  body: FunctionNode | undefined;
  /** The values that a block gives to its slot: the `[item]` of `{{block 'row' with item}}`. */
  values: ArrayExpression | undefined;
  /** The function for `{{each}}…{{else}}`, or for `{{defer}}…{{catch}}`. */
  otherwise: FunctionNode | undefined;
}

export function isComposing(name: string): name is Composing {
  return TAGS.get(name)?.helper !== undefined;
}

/** Whether a call is a slot with `as`, which runs when its component reaches the block. */
export function isScopedSlot({ kind, body }: KnownCall): boolean {
  return kind === 'slot' && body !== undefined && body.params.length > 0;
}

/** Whether a call is `block(name, body)` or `block(name, [values], body)`, with no spread argument. */
export function isNamedBlock({ kind, site, body, values }: KnownCall): boolean {
  const args = site.node.arguments;
  return (
    kind === 'block' && body !== undefined && args.length === (values ? 3 : 2) && args[0]!.type !== 'SpreadElement'
  );
}

export function findCalls(scopes: Scopes, variables: Analysis['variables']): Pick<Analysis, 'calls' | 'callbacks'> {
  const calls: Analysis['calls'] = new Map();
  const callbacks: Analysis['callbacks'] = new Map();

  const add = (kind: CallKind, site: Site<CallExpression>, isSilent = false): void => {
    const args = site.node.arguments;
    const second = args.at(1);
    const values = kind === 'block' && args.length === 3 && second?.type === 'ArrayExpression' ? second : undefined;
    const hasCatch = kind === 'defer' && isIdentifier(args.at(-2), CATCH);
    const bodyIndex =
      isComposing(kind) || values ? -1 : kind === '$each' || (kind === 'block' && args.length > 1) ? 1 : 0;
    const body = CALL_KINDS[kind].body ? asBody(args.at(hasCatch ? -3 : bodyIndex), scopes) : undefined;
    const otherwise =
      hasCatch || (kind === '$each' && isIdentifier(args.at(2), ELSE))
        ? asBody(args.at(hasCatch ? -1 : 3), scopes)
        : undefined;
    const call = { kind, site, isStatement: isStatement(site), isSilent, body, values, otherwise };
    calls.set(site.node, call);
    if (body) callbacks.set(body, call);
    if (otherwise) callbacks.set(otherwise, call);
  };

  for (const [name, { source, isStable, references }] of variables) {
    if (!isStable || (source !== 'helper' && builtInSource(name) !== 'import')) continue;
    for (const reference of references) {
      const site = callOf(reference);
      if (site && name === SILENT_INCLUDE) add('include', site, true);
      else if (site) add(name.replace('$$', '') as CallKind, site);
    }
  }
  for (const reference of scopes.references) {
    const site = reference.node.name === FILTERS ? filterCallOf(reference) : undefined;
    if (site) add('filter', site);
    if (reference.node.name === ATTRS && callOf(reference)) add('attrs', callOf(reference)!);
  }
  for (const { site } of scopes.closures.values()) {
    const { node, parent } = site!;
    if (parent?.node.type !== 'CallExpression' || memberName(parent.node.callee) !== 'forEach') continue;
    const isPlain = parent.node.arguments.length === 1 && !calls.has(parent.node) && isStatement(parent);
    if (isPlain && asBody(node, scopes)) add('forEach', parent as Site<CallExpression>);
  }
  return { calls, callbacks };
}

/** The call of which `site` is the callee. */
function callOf({ node, parent }: Site): Site<CallExpression> | undefined {
  return parent?.node.type === 'CallExpression' && parent.node.callee === node
    ? (parent as Site<CallExpression>)
    : undefined;
}

/** The outermost call in `$$filters.a.b(value)` or `$$filters.a(3)(value)`. */
function filterCallOf(reference: Site): Site<CallExpression> | undefined {
  let call: Site<CallExpression> | undefined;
  for (let site = reference; site.parent; site = site.parent) {
    const parent = site.parent.node;
    if (callOf(site)) call = callOf(site);
    else if (parent.type !== 'MemberExpression' || parent.object !== site.node) break;
  }
  return call;
}

export function isStatement({ parent }: Site): boolean {
  return (
    parent?.node.type === 'ExpressionStatement' || (parent?.node.type === 'ChainExpression' && isStatement(parent))
  );
}

/**
 * The node, if it is a function that can serve as a body: the async form must be able to turn it into a generator. So
 * an arrow that uses `this` cannot, since a generator has its own `this`.
 */
function asBody(node: AnyNode | undefined, { closures }: Scopes): FunctionNode | undefined {
  if (node?.type !== 'FunctionExpression' && node?.type !== 'ArrowFunctionExpression') return undefined;
  if (node.async || node.generator || node.id || node.body.type !== 'BlockStatement') return undefined;
  return node.type === 'FunctionExpression' || closures.get(node)!.canBeInlined ? node : undefined;
}
