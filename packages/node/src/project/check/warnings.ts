// The warnings of one template, as `onca check`, the editor and debug mode all give them.
import type { ResolvedOptions, TemplateFacts } from '@onca/engine';
import { read } from '@onca/engine/internal';
import { parse } from '@onca/parser';
import { lineStartsOf } from '@onca/runtime/internal';
import { unknownSlots, unprintedPushes } from './composition.js';
import { findingAt, type Finding } from './findings.js';
import { supersWithoutParent, unknownBlocks } from './layouts.js';
import type { TemplateGraph } from './template-graph.js';

const IGNORE_COMMENT = /^\W+onca-ignore\s([^]*)/;

export function ownWarnings(facts: Pick<TemplateFacts, 'filename' | 'source' | 'warnings'>): Finding[] {
  return facts.warnings.map((warning) => findingAt(facts, warning, 'warning', warning.code, warning.message));
}

/** All of a template's warnings, also those that only show beside its layouts and its components. */
export function warningsAmong(facts: TemplateFacts, graph: TemplateGraph): Finding[] {
  // An include outside the blocks of a page loses its text, but its pushes reach the layout.
  const pushing = facts.includes.filter(
    (use) => facts.layouts.length > 0 && [...graph.walkFrom([use], true)].some((reached) => reached?.pushes.length),
  );
  const isMeant = ({ code, line, column }: Finding): boolean =>
    code === 'dropped-output' && pushing.some((use) => use.line === line && use.column === column);
  return [
    ...[unknownBlocks, unknownSlots, unprintedPushes, supersWithoutParent].flatMap((find) => find(facts, graph)),
    ...ownWarnings(facts).filter((warning) => !isMeant(warning)),
  ];
}

/** Leaves out the warnings that the option `warnings` or a comment turns off. `options.source` is the template. */
export function withoutSilenced(findings: readonly Finding[], options: ResolvedOptions): Finding[] {
  const { warnings, source } = options;
  const ignored = source?.includes('onca-ignore') ? ignoredIn(source, options) : [];
  const lineStarts = ignored.length > 0 ? lineStartsOf(source!) : [];
  return findings.filter(({ severity, code, line, column, outcome }) => {
    if (severity === 'error') return true;
    // What `--contexts` has asked for is shown under `warnings: false` too.
    const flag = typeof warnings === 'object' ? read(warnings, code) : warnings || outcome !== undefined;
    if (flag !== undefined && !flag) return false;
    const offset = lineStarts[line - 1]! + column - 1;
    return !ignored.some(({ codes, start, end }) => codes.includes(code) && offset >= start && offset < end);
  });
}

/** A comment covers the text that follows it, and the next tag. */
function ignoredIn(source: string, options: ResolvedOptions): { codes: string[]; start: number; end: number }[] {
  let tags;
  try {
    tags = parse(source, options).filter((token) => token.type === 'tag');
  } catch {
    // The template then has that error, and no warnings.
    return [];
  }
  let endOfNext = source.length;
  return tags.reverse().flatMap((tag) => {
    const codes = tag.output ? undefined : IGNORE_COMMENT.exec(tag.source)?.[1]!.match(/[a-z][a-z-]*/g);
    if (codes) return { codes, start: tag.end, end: endOfNext };
    if (tag.code !== '') endOfNext = tag.end;
    return [];
  });
}
