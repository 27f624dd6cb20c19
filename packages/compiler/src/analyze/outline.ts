import type { Part } from '@onca/runtime/internal';
import type { AnyNode } from 'acorn';
import { literalText, memberName } from '../ast.js';
import type { Analysis } from './analyze.js';
import { CALL_KINDS, traitsOf } from './call-kinds.js';
import type { KnownCall } from './calls.js';
import { bodiesAround, isRepeated } from './composition.js';
import { isAppend } from './effects.js';
import type { Closure, Reference } from './scopes.js';
import { closuresLeftBy, findSideEffects } from './side-effects.js';

/**
 * The outline from which a fragment learns what it can skip: a tree of the template's blocks, and of the includes,
 * layouts and other tags that may lead to blocks. Undefined if the source does not show where the blocks run.
 */
export function outlineOf(analysis: Analysis): Part[] | undefined {
  const { calls, callbacks, scopes, strands } = analysis;
  const sorted = [...calls.values()].sort((a, b) => a.site.node.start - b.site.node.start);
  const hasBlock = sorted.some(({ kind }) => kind === 'block');
  if (strands.hasAlias || scopes.references.some((reference) => readsOutput(reference, analysis))) return undefined;
  const { effects, hasActiveVariables, hasActiveData } = findSideEffects(analysis);
  const outline: Part[] = hasActiveData ? [partOf('unskippable')] : [];
  /** From the function that is a tag's body to the tag's part. */
  const parts = new Map<AnyNode | undefined, Part>();
  const partsAround = (closure: Closure, upTo?: Closure): Part[] =>
    closuresLeftBy({ closure, seenIn: upTo }).flatMap(({ site }) => parts.get(site!.node) ?? []);
  const listAt = (closure: Closure): Part[] => partsAround(closure).at(0)?.inner ?? outline;
  const isInOwnFunction = (closure: Closure): boolean =>
    closuresLeftBy({ closure, seenIn: undefined }).some(({ site }) => !callbacks.has(site!.node));
  const emptinessCounts = emptinessTest(analysis);

  for (const call of sorted) {
    const kind = CALL_KINDS[call.kind].part;
    if (!kind) continue;
    const { site, body, otherwise } = call;
    const args = site.node.arguments;
    // There is no outline if a tag stands in one of the template's own functions, which may be called from anywhere, or
    // if a block's body is not written in place, and so may hold anything.
    const around = bodiesAround(site, analysis);
    if (hasBlock && (isInOwnFunction(site.scope.closure) || (kind === 'block' && args.length > 1 && !body)))
      return undefined;
    const isNameless = kind === 'block' && args.length < 2;
    const part = isNameless ? partOf('value') : partOf(kind, literalText(args.at(0)));
    // Another template may be given a function that changes something, and call it from any block.
    const passesOn = hasActiveVariables && (kind === 'include' || kind === 'layout') && args.length > 1;
    const isValue = passesOn || emptinessCounts(around) || (kind !== 'layout' && !isOnlyPrinted(call, analysis));
    listAt(site.scope.closure).push(isValue ? { ...partOf('value'), inner: [part] } : part);
    if (body && callbacks.has(body)) parts.set(body, part);
    if (kind === 'section') {
      if (otherwise) parts.set(otherwise, part);
      part.offset = analysis.offsetOf(site.node.start);
      // An effect is only located by the function that it stands in. So an effect in the same function as the `defer`
      // may be within the tag's arguments.
      const hasCode = args.length > (otherwise ? 4 : 2) || part.name === null;
      part.feeds = hasCode && (hasActiveVariables || effects.some(({ closure }) => closure === site.scope.closure));
    }
    if (kind === 'layout') markAsFeeding(partsAround(site.scope.closure));
  }

  for (const name of new Set(questionsOf(analysis))) outline.push(partOf('question', name));
  for (const { closure, seenIn } of effects) markAsFeeding(partsAround(closure, seenIn));
  const mutations = effects.filter(({ seenIn }) => seenIn === undefined);
  for (const list of new Set(mutations.map(({ closure }) => listAt(closure)))) list.push(partOf('mutation'));
  for (const { node, scope, binding } of hasActiveVariables ? scopes.references : []) {
    if (!binding && analysis.variables.get(node.name)?.isStable !== false) continue;
    markAsFeeding(partsAround(scope.closure, binding?.closure));
    // The variable may hold a function that changes the data.
    if (mutations.length > 0) listAt(scope.closure).push(partOf('mutation'));
  }
  return outline;
}

/** The names that are read from `$blocks`, as in `$blocks.title`. Undefined stands for a use that may read any name. */
export function questionsOf({ variables }: Analysis): (string | undefined)[] {
  return (variables.get('$blocks')?.references ?? []).map(({ node, parent }) =>
    parent!.node.start === node.start ? memberName(parent!.node) : undefined,
  );
}

function partOf(kind: Part['kind'], name?: string): Part {
  return { kind, name: name ?? null, inner: [], feeds: false };
}

function markAsFeeding(parts: readonly Part[]): void {
  for (const part of parts) part.feeds ||= part.kind === 'block' || part.kind === 'section';
}

function readsOutput({ node, parent }: Reference, analysis: Analysis): boolean {
  return analysis.meanings.get(node) === 'out' && !(isAppend(parent!.node, analysis) && parent!.node.left === node);
}

/** Whether nothing is done with the output of a call but to print it, raw or escaped. */
function isOnlyPrinted({ site, isStatement }: KnownCall, analysis: Analysis): boolean {
  const user = analysis.calls.get(site.parent!.node)?.kind === '$escape' ? site.parent!.parent! : site.parent!;
  return isStatement || isAppend(user.node, analysis);
}

/**
 * Gives a test that takes the bodies around some output, and says whether the emptiness of that output can decide what
 * else is shown. That happens in two ways: a component may show a slot only if its body has content, and of two blocks
 * with one name, the first that has content wins.
 */
function emptinessTest(analysis: Analysis): (around: readonly (KnownCall | undefined)[]) => boolean {
  const all = [...analysis.calls.values()];
  const deciding = new Set<KnownCall | undefined>();
  for (const call of all) if (call.kind === 'slot') deciding.add(analysis.composition.owners.get(call.site.node));
  if (all.some(({ kind }) => kind === 'extend')) {
    const blocks = all.filter(({ kind }) => kind === 'block');
    const nameOf = ({ site }: KnownCall): string | undefined => literalText(site.node.arguments.at(0));
    const last = new Map(blocks.map((block) => [nameOf(block), block]));
    for (const block of blocks)
      if (last.get(nameOf(block)) !== block || isRepeated(block.site, analysis)) deciding.add(block);
  }
  const printsText = ({ body }: KnownCall): boolean =>
    body?.body.type === 'BlockStatement' &&
    body.body.body.some(({ start }) => /\S/.test(analysis.draft.texts.get(start) ?? ''));
  for (const call of deciding) if (call && printsText(call)) deciding.delete(call);

  return (around) => {
    const elsewhere = around.findIndex((call) => traitsOf(call)?.prints === 'elsewhere');
    return around.slice(0, elsewhere < 0 ? undefined : elsewhere).some((call) => deciding.has(call));
  };
}
