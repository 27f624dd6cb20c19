// Runs the pass of contexts.ts on a template that is not escaped by context, and turns the result into advice.
import type { AnyNode } from 'acorn';
import { guardDepth, type Analysis } from '../analyze/analyze.js';
import { literalText } from '../ast.js';
import { textAfter } from '../draft/offsets.js';
import { findContexts, type Escaper } from './contexts.js';
import { changeOf } from './changes.js';
import type { Hazard } from './hazard.js';
import type { EscapeStep } from './places.js';

const DANGERS: Partial<Record<EscapeStep, string>> = {
  scheme: "a value such as 'javascript:…' runs as a script",
  heading: 'a value can add attributes',
  name: 'a value can add attributes',
  'name-start': 'a value can add attributes',
  query: 'a value with & or # changes its meaning',
  css: 'a value can add rules of its own',
  'css-declarations': 'a value can add rules of its own',
  'css-string': 'a value can end the string',
  'css-scheme': 'a value can end the URL',
  'css-url': 'a value can end the URL',
  template: 'a value with ${ runs as code',
  script: 'a value runs as code',
  string: 'a value can end the string, or is garbled',
  'whole-string': 'a value can end the string, or is garbled',
};

/**
 * Finds each tag whose plain escaping is not enough where it stands, or whose meaning changes under
 * `escape: 'context'`. Offsets are in the template.
 */
export function findHazards(analysis: Analysis): Hazard[] {
  const { escapers, problems, staticNames } = guardDepth(() => findContexts(analysis));
  const refused = new Set(problems.map(({ offset }) => offset));
  const values = new Map<number, AnyNode | undefined>();
  for (const { kind, site } of analysis.calls.values())
    if (kind === '$escape') values.set(site.parent!.node.start, site.node.arguments.at(0));
  const hazards = [...escapers].flatMap(([at, escaper]): Hazard[] => {
    const offset = analysis.offsetOf(at);
    const [danger, change] = [dangerOf(escaper, textAfter(at, analysis)), changeOf(escaper, values.get(at), analysis)];
    if ((danger ?? change) === undefined || refused.has(offset)) return [];
    const name = escaper.isUnquoted ? 'an attribute value without quotes' : escaper.name;
    if (change !== undefined) return [{ offset, message: `under escape: 'context' ${change}`, outcome: 'may-change' }];
    const message = `this tag stands in ${name}, where ${danger!}. Plain escaping is not enough here`;
    return [{ offset, message, outcome: 'nothing-to-do' }];
  });
  const includes = [...staticNames].map((name): Hazard => ({
    offset: analysis.offsetOf(name.start),
    outcome: 'may-change',
    include: { name: literalText(name) },
    message:
      "this include stands in a script or a style. Under escape: 'context' its template may have no escaping tag",
  }));
  const refusals = problems.map((problem): Hazard => ({ ...problem, outcome: 'will-not-compile' }));
  return [...refusals, ...includes, ...hazards].sort((a, b) => a.offset - b.offset);
}

function dangerOf({ name, steps, isRaw, isUnquoted }: Escaper, next: string | undefined): string | undefined {
  if (isUnquoted) return 'a value with a space adds attributes';
  const danger = steps.map((step) => DANGERS[step]).find((text) => text !== undefined);
  if (danger === undefined && isRaw && name === 'a script') return 'entities garble its JSON';
  return (
    danger ?? (steps.includes('comment') && next?.includes('>') ? 'a value that ends in -- may close it' : undefined)
  );
}
