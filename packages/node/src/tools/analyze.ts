import { factsOf, type Analysis } from '@onca/compiler';
import { positionsIn, type Position } from '@onca/runtime';
import { candidatesOf } from '../files/resolve.js';
import { analyzeSource, nameOf } from '../render/program.js';
import type { Request } from '../request.js';

type Named<Name = string | undefined> = Position & { name: Name };

/** An include or a layout. `name` is undefined where it is computed, and `filename` also where it is not found. */
type Linked = Named & { filename: string | undefined; tried: string[] };

/** What can be known of a template without running it. Each list is in the order of the source. */
export interface TemplateFacts {
  filename: string;
  source: string;
  /** The data that it reads, each name once. */
  variables: Named<string>[];
  /** `isKnown`: it is an import, a built-in filter or a global. */
  filters: (Named<string> & { isKnown: boolean })[];
  includes: Linked[];
  /** `isCertain`: every render reaches it. */
  layouts: (Linked & { isCertain: boolean })[];
  /** `isNested`: it stands in another block or a function, where its output is used in place. */
  blocks: (Named & { isNested: boolean })[];
  /** Whether it needs an asynchronous render. */
  awaits: boolean;
  warnings: (Position & { code: string; message: string })[];
}

export function analyze(request: Request): TemplateFacts {
  const { source, filename } = sourceOf(request);
  const { settings } = request.library;
  // Unminified, since a warning about text points into it.
  const { analysis } = analyzeSource(source, filename, settings, false);
  return describe(analysis, source, filename, request);
}

export function describe(
  analysis: Analysis,
  source: string,
  filename: string | null,
  { library }: Request,
): TemplateFacts {
  const facts = factsOf(analysis);
  const positionOf = positionsIn(source);
  const from = library.settings.optionsFor(filename, source);
  const place = <Fact extends { offset: number }>({ offset, ...rest }: Fact): Omit<Fact, 'offset'> & Position => ({
    ...rest,
    ...positionOf(offset),
  });
  const link = <Fact extends { name: string | undefined; offset: number }>(fact: Fact) => {
    const tried = fact.name === undefined ? [] : candidatesOf(fact.name, from);
    return { ...place(fact), filename: tried.find((path) => library.has(path)), tried };
  };
  return {
    filename: nameOf(filename),
    source,
    variables: facts.variables.map(place),
    filters: facts.filters.map((fact) => ({
      ...place(fact),
      isKnown: library.settings.imports[fact.name] !== undefined,
    })),
    includes: facts.includes.map(link),
    layouts: facts.layouts.map(link),
    blocks: facts.blocks.map(place),
    awaits: facts.awaits,
    warnings: facts.warnings.map(place),
  };
}

export function sourceOf({ library, source, name }: Request): { source: string; filename: string | null } {
  return source === null ? library.read(name) : { source, filename: name === null ? null : library.pathOf(name) };
}
