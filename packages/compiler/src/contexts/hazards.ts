// The same pass as advice, for templates that are not escaped by context.
import { guardDepth, type Analysis } from '../analyze/analyze.js';
import { findContexts, type Escaper } from './contexts.js';
import type { Step } from './places.js';
import { textAfter } from './printed.js';

const DANGERS: Partial<Record<Step, string>> = {
  scheme: "a value such as 'javascript:…' runs as a script",
  query: 'a value with & or # changes its meaning',
  css: 'a value can add rules of its own',
  'css-string': 'a value can end the string',
  'css-scheme': 'a value can end the URL',
  'css-url': 'a value can end the URL',
  script: 'a value runs as code',
  string: 'a value can end the string, or is garbled',
  'whole-string': 'a value can end the string, or is garbled',
};

/** Each tag whose plain escaping is not enough where it stands, with its offset in the template. */
export function findHazards(analysis: Analysis): { offset: number; message: string }[] {
  const { escapers, problems } = guardDepth(() => findContexts(analysis));
  const refused = new Set(problems.map(({ offset }) => offset));
  const hazards = [...escapers].flatMap(([at, escaper]) => {
    const [offset, danger] = [analysis.offsetOf(at), dangerOf(escaper, textAfter(at, analysis))];
    if (danger === undefined || refused.has(offset)) return [];
    return {
      offset,
      message: `this tag stands in ${escaper.name}, where ${danger}. Plain escaping is not enough here`,
    };
  });
  return [...problems, ...hazards].sort((a, b) => a.offset - b.offset);
}

function dangerOf({ name, steps, isRaw }: Escaper, next: string | undefined): string | undefined {
  const danger = steps.map((step) => DANGERS[step]).find((text) => text !== undefined);
  if (danger === undefined && isRaw && name === 'a script') return 'entities garble its JSON';
  return (
    danger ?? (steps.includes('comment') && next?.includes('>') ? 'a value that ends in -- may close it' : undefined)
  );
}
