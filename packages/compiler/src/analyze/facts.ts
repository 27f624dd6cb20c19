import { literalText, memberName } from '../ast.js';
import type { IsFilter, Warning } from '../warnings/warning.js';
import { findWarnings } from '../warnings/warnings.js';
import type { Analysis, Variable } from './analyze.js';
import { CALL_KINDS, traitsOf, type CallKind } from './call-kinds.js';
import type { KnownCall } from './calls.js';
import { bodiesAround } from './composition.js';
import type { Site } from './scopes.js';

/**
 * The facts that the compiler's `Facts` and the engine's `TemplateFacts` share. Each list is in the order of the
 * source, and a `name` is undefined where the template computes it.
 *
 * @typeParam At Says where in the template an entry stands.
 * @typeParam OfTemplate What else is known of an entry that names another template.
 * @typeParam OfFilter What else is known of a filter.
 */
export interface CommonFacts<At, OfTemplate = unknown, OfFilter = unknown> {
  /** The data that the template reads, each name once. */
  variables: (At & { name: string })[];
  /** For the filter `a.b.c`, the name is `a` and the members are `b` and `c`. A computed member is `[…]`. */
  filters: (At & OfFilter & { name: string; members?: string[] })[];
  /** Includes, components and the sections of `defer`. */
  includes: (At &
    OfTemplate & {
      name: string | undefined;
      /**
       * A component's slots, with `content` if its body prints anything. Empty for a section, and missing otherwise.
       */
      slots?: (At & { name: string | undefined })[];
      /** Under `escape: 'context'`: the include stands in a script or a style, so its template must be static. */
      isInCode?: true;
      /** Set for a section of `defer`. */
      isDeferred?: true;
    })[];
  layouts: (At &
    OfTemplate & {
      name: string | undefined;
      /** Whether every render reaches this `extend`. */
      isCertain: boolean;
    })[];
  blocks: (At & {
    name: string | undefined;
    /** Whether the block stands in another block or a function, where its output is used in place. */
    isNested: boolean;
  })[];
  pushes: (At & { name: string | undefined })[];
  stacks: (At & { name: string | undefined })[];
  /** Each `super` in a block, by the block's name. */
  supers: (At & { name: string | undefined })[];
  /** Whether the template needs an asynchronous render. */
  awaits: boolean;
}

/** What can be known of a template from its source alone. Each `offset` is in the template. */
export interface Facts extends CommonFacts<{ offset: number }> {
  warnings: Warning[];
}

/** Something that a template names, and where. */
interface Use<Name = string | undefined> {
  name: Name;
  offset: number;
}

export function factsOf(analysis: Analysis, isFilter: IsFilter = () => false): Facts {
  const { offsetOf, scopes, meanings, callbacks } = analysis;
  const useOf = ({ site: { node } }: KnownCall): Use => ({
    name: literalText(node.arguments.at(0)),
    offset: offsetOf(node.start),
  });
  const isNested = ({ scope: { closure } }: Site): boolean =>
    closure.site !== undefined && (callbacks.get(closure.site.node)?.kind !== '$each' || isNested(closure.site));
  const { owners } = analysis.composition;
  const printing = printingBodies(analysis);
  const slots = new Map<KnownCall | undefined, Use[]>();
  for (const call of callsOf(analysis, 'slot')) {
    const owner = owners.get(call.site.node);
    if (!slots.has(owner)) slots.set(owner, []);
    slots.get(owner)!.push(useOf(call));
  }
  const endsAt = firstExit(analysis);
  const layouts = [
    ...callsOf(analysis, 'extend').map((call) => ({
      ...useOf(call),
      isCertain: call.site.parent?.parent?.node.type === 'Program' && call.site.node.start < endsAt,
    })),
    ...aliasesOf(analysis, 'extend').map((use) => ({ ...use, isCertain: false })),
  ];

  return {
    variables: variablesOf(analysis),
    filters: scopes.references
      .filter(({ node }) => meanings.get(node) === 'filters')
      // The last filter of a pipeline is the outermost call, and so the first in the draft.
      .toReversed()
      .map((site) => {
        const [name = '', ...members] = pathFrom(site);
        return { name, ...(members.length > 0 && { members }), offset: offsetOf(site.node.start) };
      })
      .sort((a, b) => a.offset - b.offset),
    includes: [
      ...callsOf(analysis, 'include').map((call) => ({
        ...useOf(call),
        ...(analysis.contexts?.staticNames.has(call.site.node.arguments[0]!) && { isInCode: true as const }),
      })),
      ...callsOf(analysis, 'component').map((call) => ({
        ...useOf(call),
        slots: [...(printing.has(call) ? [{ ...useOf(call), name: 'content' }] : []), ...(slots.get(call) ?? [])],
      })),
      ...callsOf(analysis, 'defer').map((call) => ({ ...useOf(call), slots: [], isDeferred: true as const })),
      ...aliasesOf(analysis, 'include'),
    ].sort((a, b) => a.offset - b.offset),
    pushes: callsOf(analysis, 'push').map(useOf),
    stacks: callsOf(analysis, 'stack').map(useOf),
    supers: callsOf(analysis, 'super').flatMap(({ site: { node } }) => {
      const owner = owners.get(node)!;
      return owner.kind === 'block' ? [{ ...useOf(owner), offset: offsetOf(node.start) }] : [];
    }),
    layouts,
    blocks: [
      ...callsOf(analysis, 'block')
        .filter(({ site }) => site.node.arguments.length > 1 || literalText(site.node.arguments[0]) !== undefined)
        // `block('main')` has no body, so like a nested block it shows a child's content and fills nothing.
        .map((call) => ({ ...useOf(call), isNested: call.site.node.arguments.length === 1 || isNested(call.site) })),
      ...aliasesOf(analysis, 'block').map((use) => ({ ...use, isNested: true })),
    ],
    awaits: analysis.awaitOffset !== undefined,
    warnings: findWarnings(
      analysis,
      layouts.some(({ isCertain }) => isCertain),
      isFilter,
    ),
  };
}

/** The names of the templates that this template refers to by a string literal, as in `{{include './head'}}`. */
export function linkedNames({ calls }: Analysis): Set<string> {
  const names = new Set<string>();
  for (const { kind, site } of calls.values()) {
    const name = CALL_KINDS[kind].names === 'template' ? literalText(site.node.arguments.at(0)) : undefined;
    if (name) names.add(name);
  }
  return names;
}

/** The calls whose own body prints more than white space. A block or a stack in the body does not count as printing. */
function printingBodies(analysis: Analysis): Set<KnownCall | undefined> {
  const { scopes, meanings, calls, draft } = analysis;
  const printing = new Set<KnownCall | undefined>();
  for (const reference of scopes.references) {
    const { node, parent } = reference;
    const meaning = meanings.get(node);
    const call = calls.get(parent!.node);
    const prints =
      meaning === 'out' ||
      (meaning === 'text' && /\S/.test(draft.texts.get(node.start) ?? '')) ||
      (call?.kind !== 'stack' && traitsOf(call)?.prints === 'here');
    if (prints) printing.add(bodiesAround(reference, analysis).find((outer) => traitsOf(outer)?.body !== 'loop'));
  }
  return printing;
}

/**
 * The offset in the draft from which an `extend` may have no effect. A top-level `return` skips every `extend` after
 * it. A `return` with a value replaces the whole output, and so drops the layout wherever the `extend` stands.
 */
function firstExit({ scopes }: Analysis): number {
  let first = Infinity;
  for (const { node, scope } of scopes.notable) {
    if (node.type === 'ReturnStatement' && !scope.closure.site) first = Math.min(first, node.argument ? 0 : node.start);
  }
  return first;
}

/** The chain of members that is read from a reference: `['b', 'c']` for the `a` of `a.b.c`. */
function pathFrom({ node, parent }: Site): string[] {
  const owner = parent!.node;
  if (owner.type !== 'MemberExpression' || owner.object !== node) return [];
  return [memberName(owner) ?? '[…]', ...pathFrom(parent!)];
}

function callsOf({ calls }: Analysis, kind: CallKind): KnownCall[] {
  return [...calls.values()].filter((call) => call.kind === kind);
}

/** The mentions of a helper that are not calls, as in `var show = include`. Each could be called with any name. */
function aliasesOf({ variables, calls, offsetOf }: Analysis, helper: string): Use[] {
  const variable = variables.get(helper);
  if (variable?.source !== 'helper') return [];
  return variable.references
    .filter(({ node, parent }) => calls.get(parent!.node)?.site.node.callee !== node)
    .map(({ node }) => ({ name: undefined, offset: offsetOf(node.start) }));
}

function variablesOf(analysis: Analysis): Use<string>[] {
  const starts = new Map<string, number>();
  const note = (name: string, start: number): void => void starts.set(name, Math.min(start, starts.get(name) ?? start));
  for (const [name, variable] of analysis.variables) {
    if (name !== 'locals' && name !== '$blocks' && dataReadsOf(variable, analysis).length > 0)
      note(name, variable.start);
  }
  for (const { node, parent, binding } of analysis.scopes.references) {
    if (binding || (node.name !== '$data' && node.name !== 'locals')) continue;
    const name = memberName(parent!.node);
    if (name !== undefined) note(name, node.start);
    else if (node.name === 'locals') note(node.name, node.start);
  }
  return [...starts].sort((a, b) => a[1] - b[1]).map(([name, start]) => ({ name, offset: analysis.offsetOf(start) }));
}

/**
 * The references to a variable that may read the data's value. Those after an assignment read the template's own value.
 */
export function dataReadsOf({ source, references }: Variable, { meanings }: Analysis): Variable['references'] {
  if (source !== 'data') return [];
  let assignedAt = Infinity;
  return references.filter(({ node, parent, binding, isWrite }) => {
    const declarator = binding?.declarator;
    if (declarator && declarator.start < node.start) assignedAt = Math.min(assignedAt, declarator.end);
    const assignment = parent!.node;
    const isPlainWrite =
      isWrite &&
      assignment.type !== 'UpdateExpression' &&
      (assignment.type !== 'AssignmentExpression' || assignment.operator === '=');
    if (isPlainWrite)
      assignedAt = Math.min(assignedAt, assignment.type === 'AssignmentExpression' ? assignment.end : node.end);
    return !isPlainWrite && node.start < assignedAt && !/^(?:global|loop)$/.test(meanings.get(node) ?? '');
  });
}
