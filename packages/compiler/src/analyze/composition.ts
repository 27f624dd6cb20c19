// Which component, block or loop each of `slot`, `super`, `break`, `continue` and `$loop` belongs to.
import { SourceError } from '@onca/parser';
import { TAGS } from '@onca/parser/internal';
import type { AnyNode } from 'acorn';
import { memberName } from '../ast.js';
import { CATCH } from '../draft/draft.js';
import type { Analysis, BaseAnalysis } from './analyze.js';
import { CALL_KINDS } from './call-kinds.js';
import { isComposing, isScopedSlot, type KnownCall } from './calls.js';
import type { Site } from './scopes.js';

export interface Composition {
  /** From the call of a `slot` or a `super`, or from a `$loop`, to the component, block or loop that it belongs to. */
  owners: Map<AnyNode, KnownCall>;
  /**
   * The `each` loops that have a `{{break}}` or need a `$loop`. `isNamed` says that the loop needs a `$loop`, and
   * `parent` is the loop around it, where `$loop.parent` may be read.
   */
  loops: Map<KnownCall, { isNamed: boolean; parent: KnownCall | undefined }>;
  /** The blocks that have a `super`. */
  withSuper: Set<KnownCall>;
  /** From the statement of a `{{break}}` or a `{{continue}}` to its loop, where the loop is a `for` or a `while`. */
  nativeLoops: Map<AnyNode, AnyNode>;
}

export function findComposition(analysis: BaseAnalysis): Composition {
  const { scopes, variables, meanings, calls, offsetOf } = analysis;
  const composition: Composition = {
    owners: new Map(),
    loops: new Map(),
    withSuper: new Set(),
    nativeLoops: new Map(),
  };
  const fail = (node: AnyNode, reason: string): never => {
    throw new SourceError('syntax', reason, offsetOf(node.start));
  };

  for (const { node, parent } of scopes.references) {
    const call = node.name === CATCH ? calls.get(parent!.node) : undefined;
    if (node.name === CATCH && (call?.kind !== 'defer' || call.site.node.arguments.at(-2) !== node))
      fail(node, 'catch must stand in a defer, and only once');
  }
  for (const call of calls.values()) {
    const { kind, site } = call;
    if (!isComposing(kind)) continue;
    const { helper } = TAGS.get(kind)!;
    const args = site.node.arguments.slice(0, call.otherwise ? -2 : undefined);
    const isSpread = args.some(({ type }) => type === 'SpreadElement');
    const lacksBody = CALL_KINDS[kind].body !== undefined && !call.body;
    if (!helper!.argumentCounts.includes(args.length) || isSpread || lacksBody || !call.isStatement)
      fail(site.node, `${kind} takes ${helper!.expected}`);
    if (kind !== 'slot' && kind !== 'super') continue;

    const owner = bodiesAround(site, analysis).find((outer) => outer && isPartOf(kind, outer));
    if (kind === 'slot' && owner?.kind !== 'component') fail(site.node, 'a slot must stand in the body of a component');
    if (!owner?.isStatement || owner.site.node.arguments.length < 2)
      fail(site.node, 'super must stand in a block or a slot');
    composition.owners.set(site.node, owner!);
    if (kind === 'super') composition.withSuper.add(owner!);
  }

  const control = (loop: KnownCall): NonNullable<ReturnType<Composition['loops']['get']>> => {
    if (!composition.loops.has(loop)) composition.loops.set(loop, { isNamed: false, parent: undefined });
    return composition.loops.get(loop)!;
  };
  for (const reference of scopes.references) {
    const meaning = meanings.get(reference.node);
    if (meaning !== 'break' && meaning !== 'continue') continue;
    const [loop] = bodiesAround(reference, analysis);
    const native = nativeLoopAround(reference);
    if ((!native && !isLoop(loop)) || reference.parent!.node.type !== 'ReturnStatement')
      fail(reference.node, `${meaning} must stand in a loop, with no block, component, push or function between`);
    if (native) composition.nativeLoops.set(reference.parent!.node, native);
    else if (meaning === 'break') control(loop!);
  }

  const named = variables.get('$loop');
  for (const reference of named?.source === 'data' && named.isStable ? named.references : []) {
    const loops = bodiesAround(reference, analysis).filter(isLoop);
    if (loops.length === 0) continue;
    meanings.set(reference.node, 'loop');
    composition.owners.set(reference.node, loops[0]!);
    const reachesParent = !/^(?:index|first|last|length)$/.test(memberName(reference.parent!.node) ?? '');
    loops.slice(0, reachesParent ? undefined : 1).forEach((loop, index) => {
      control(loop).isNamed = true;
      if (reachesParent) control(loop).parent = loops.at(index + 1);
    });
  }
  return composition;
}

/** If a `super` within a `defer` or a `push` belongs to a block or a slot outside that tag: the block or the slot. */
export function outerOwnerOfSuper(tag: AnyNode, { composition, calls }: Analysis): KnownCall | undefined {
  if (composition.withSuper.size === 0) return undefined;
  for (const [node, owner] of composition.owners) {
    const isWithin = node.start > tag.start && node.end <= tag.end;
    if (isWithin && calls.get(node)?.kind === 'super' && owner.site.node.start < tag.start) return owner;
  }
  return undefined;
}

/**
 * One entry for each function around a site, innermost first: the known call whose body the function is, or undefined
 * for any other function.
 */
export function bodiesAround({ scope }: Site, { callbacks }: Pick<Analysis, 'callbacks'>): (KnownCall | undefined)[] {
  const bodies: (KnownCall | undefined)[] = [];
  for (let { closure } = scope; closure.site; closure = closure.parent!) {
    const call = callbacks.get(closure.site.node);
    bodies.push(call?.body === closure.site.node ? call : undefined);
  }
  return bodies;
}

/**
 * Whether code may run more than once in one run of its template: it stands in a loop, a function or a slot with `as`.
 */
export function isRepeated(site: Site, analysis: Pick<Analysis, 'callbacks'>): boolean {
  if (nativeLoopAround(site)) return true;
  const around = site.scope.closure.site;
  if (!around) return false;
  const call = analysis.callbacks.get(around.node);
  const runsOnce =
    call && !isScopedSlot(call) && (CALL_KINDS[call.kind].body !== 'loop' || call.otherwise === around.node);
  return !runsOnce || isRepeated(around, analysis);
}

/** The innermost `for` or `while` between some code and the function around it. */
function nativeLoopAround({ parent, scope }: Site): AnyNode | undefined {
  for (let site = parent; site && site.node !== scope.closure.site?.node; site = site.parent)
    if (/^(?:For|While|DoWhile)/.test(site.node.type)) return site.node;
  return undefined;
}

/**
 * Whether the search for the owner of a `slot` or a `super` ends at this call. A `super` looks past a push or a `defer`
 * to the block around it, and a `slot` does not.
 */
function isPartOf(tag: 'slot' | 'super', { kind }: KnownCall): boolean {
  const { body } = CALL_KINDS[kind];
  return body === 'block' || (body === 'piece' && tag === 'slot');
}

function isLoop(call: KnownCall | undefined): call is KnownCall {
  return call?.kind === '$each' && call.isStatement && call.site.node.arguments[0]!.type !== 'SpreadElement';
}
