import { factsOf, type Analysis } from '@onca/compiler';
import {
  declarationsOf,
  findHazards,
  isStatic,
  type CommonFacts,
  type Declarations,
  type Hazard,
} from '@onca/compiler/internal';
import { positionsIn, splitFragment, TemplateError, type Position } from '@onca/runtime/internal';
import type { RenderRequest } from '../call.js';
import { analyzeSource } from '../compile/code.js';
import { compiling, nameOf } from '../compile/errors.js';
import type { Finder } from '../find/finder.js';
import type { ResolvedOptions } from '../options/types.js';
import type { Template } from '../run/template.js';

/** Where the name of an include or a layout leads. */
interface NameResolution {
  /** Undefined where the name is computed, or no file is found. */
  filename: string | undefined;
  tried: string[];
  /** The blocks after `#`, where the name asks for a fragment. */
  fragment?: string[];
}

interface FilterResolution {
  /** Whether the filter is an import, a built-in filter, a global or a shared name. */
  isKnown: boolean;
}

/** What can be known of a template without running it. Each list is in the order of the source. */
export interface TemplateFacts extends CommonFacts<Position, NameResolution, FilterResolution> {
  filename: string;
  source: string;
  /** Whether the template has no escaping tag, no block, component or stack, and includes only by literal names. */
  isStatic: boolean;
  warnings: (Position & { code: string; message: string })[];
}

export function analyze(call: RenderRequest): TemplateFacts {
  const { source, filename } = sourceOf(call);
  // Unminified, since a warning about text points into it.
  const { analysis } = analyzeSource(source, filename, call.finder.settings, false);
  return describe(analysis, source, filename, call.finder);
}

/** What a template's comments say of its data. */
export function declarationsIn(call: RenderRequest): Declarations {
  const { source, filename } = sourceOf(call);
  return declarationsOf(analyzeSource(source, filename, call.finder.settings, false).analysis.draft.tags);
}

/** Each tag whose plain escaping is not enough where it stands. The call's `escape` must not be `'context'`. */
export function hazardsOf(
  call: RenderRequest,
): (Position & Pick<Hazard, 'message' | 'outcome'> & { includes?: Pick<NameResolution, 'filename'> })[] {
  const { finder } = call;
  const { source, filename } = sourceOf(call);
  const { analysis } = analyzeSource(source, filename, finder.settings, false);
  const positionOf = positionsIn(source);
  const linked = (name: string | undefined): Pick<NameResolution, 'filename'> =>
    name === undefined ? { filename: undefined } : search(name, finder.settings.optionsFor(filename, source), finder);
  return compiling(source, filename, () => findHazards(analysis)).map(({ offset, message, outcome, include }) => ({
    ...positionOf(Math.min(offset, source.length - 1)),
    message,
    outcome,
    includes: include && linked(include.name),
  }));
}

/**
 * The facts of a compiled template, for its warnings. `whole` takes reading the templates that it names, so it is only
 * given where those can add a warning, and where no replaced `include` decides what a name means.
 */
export function factsOfCode({ code, finder }: Template): {
  own: Pick<TemplateFacts, 'filename' | 'source' | 'warnings'>;
  whole: TemplateFacts | undefined;
} {
  const { source, filename } = code;
  const analysis = code.analyze();
  const { warnings, layouts, includes, pushes, supers } = factsOf(analysis, filterTestOf(finder));
  const positionOf = positionsIn(source);
  const placed = warnings.map(({ offset, ...warning }) => ({ ...warning, ...positionOf(offset) }));
  const isPage = /<html[\s>]/i.test(source) && includes.length > 0;
  const composes =
    layouts.length + pushes.length + supers.length > 0 || isPage || includes.some(({ slots }) => slots?.length);
  return {
    own: { filename: nameOf(filename), source, warnings: placed },
    whole: composes && finder.includesDirectly ? describe(analysis, source, filename, finder) : undefined,
  };
}

/** Undefined for a file that is missing or broken. */
export function factsOfFile(filename: string, finder: Finder): TemplateFacts | undefined {
  try {
    const { source } = finder.load(filename);
    if (source === undefined) return undefined;
    return describe(analyzeSource(source, filename, finder.settings, false).analysis, source, filename, finder);
  } catch (error) {
    if (error instanceof TemplateError) return undefined;
    throw error;
  }
}

export function describe(analysis: Analysis, source: string, filename: string | null, finder: Finder): TemplateFacts {
  const facts = factsOf(analysis, filterTestOf(finder));
  const positionOf = positionsIn(source);
  const from = finder.settings.optionsFor(filename, source);
  const found = new Map<string | undefined, NameResolution>();

  const place = <Fact extends { offset: number }>({ offset, ...rest }: Fact): Omit<Fact, 'offset'> & Position => ({
    ...rest,
    ...positionOf(offset),
  });
  const link = <Fact extends { name: string | undefined; offset: number }>(fact: Fact) => {
    const { name } = fact;
    if (!found.has(name))
      found.set(name, name === undefined ? { filename: undefined, tried: [] } : search(name, from, finder));
    return { ...place(fact), ...found.get(name)! };
  };
  return {
    filename: nameOf(filename),
    source,
    variables: facts.variables.map(place),
    filters: facts.filters.map((fact) => ({
      ...place(fact),
      isKnown: filterTestOf(finder)([fact.name, ...(fact.members ?? [])]),
    })),
    includes: facts.includes.map(({ slots, ...use }) => ({ ...link(use), ...(slots && { slots: slots.map(place) }) })),
    pushes: facts.pushes.map(place),
    stacks: facts.stacks.map(place),
    supers: facts.supers.map(place),
    layouts: facts.layouts.map(link),
    blocks: facts.blocks.map(place),
    isStatic: isStatic(analysis),
    awaits: facts.awaits,
    warnings: facts.warnings.map(place),
  };
}

/** Where a name leads, for the template whose options `from` are. */
export function search(name: string, from: ResolvedOptions, finder: Finder): NameResolution {
  const tried = finder.candidates(name, from);
  const filename = tried.find((path) => exists(path, finder));
  const fragment = filename === undefined ? splitFragment(name) : undefined;
  return fragment ? { ...search(fragment.template, from, finder), fragment: fragment.blocks } : { filename, tried };
}

export function sourceOf({ finder, source, name }: RenderRequest): { source: string; filename: string | null } {
  return source === null ? finder.read(name) : { source, filename: name === null ? null : finder.pathOf(name) };
}

/** A file that cannot be read or decoded is there all the same. */
function exists(filename: string, finder: Finder): boolean {
  try {
    return finder.load(filename).source !== undefined;
  } catch {
    return true;
  }
}

function filterTestOf({ settings }: Finder): (path: readonly string[]) => boolean {
  const { imports, importNames, options } = settings;
  return ([name = '', ...members]) =>
    (options.shared.includes(name) && !importNames.has(name)) || isFunctionAt(imports, [name, ...members]);
}

/** A computed member, as in `a[b]`, ends the path at an object, and may be anything. */
function isFunctionAt(owner: unknown, [name, ...rest]: (string | undefined)[]): boolean {
  if (owner === undefined || owner === null) return false;
  if (name === undefined) return typeof owner === 'function';
  return name === '[…]' || isFunctionAt((owner as Record<string, unknown>)[name], rest);
}
