import { TemplateError } from '@onca/runtime';
import { dynamicIncludesInCode, unknownFragments } from './composition.js';
import { findingOf, missingTemplates, unknownFilters, type Finding } from './findings.js';
import { layoutCycle } from './layouts.js';
import type { Project } from './project.js';
import { suggestRoot } from './roots.js';
import { switchingFindings } from './switching.js';
import { warningsAmong, withoutSilenced } from './warnings.js';

export interface CheckOptions {
  /** Whether to say what becomes of each tag under `escape: 'context'`. */
  contexts?: boolean;
  /** The other templates that are checked. Where one is what a missing name means, the finding says so. */
  others?: readonly string[];
}

/** The findings of `onca check` for one template, in the order of its source. */
export function checkTemplate(filename: string, project: Project, { contexts, others }: CheckOptions = {}): Finding[] {
  const findings = findingsOf(filename, project, others);
  // Under `escape: 'context'`, the first of them may be the error.
  const isNew = ({ line, column }: Finding): boolean =>
    !findings.some((known) => known.code === 'unsafe-context' && known.line === line && known.column === column);
  const all = [...findings, ...(contexts ? switchingFindings(filename, project).filter(isNew) : [])].sort(byPosition);
  const template =
    all.some(({ severity }) => severity === 'warning') && (project.factsOf(filename) ?? project.read(filename));
  return template ? withoutSilenced(all, project.optionsFor(template)) : all;
}

export function byPosition(a: Finding, b: Finding): number {
  return a.line - b.line || a.column - b.column;
}

function findingsOf(filename: string, project: Project, others: CheckOptions['others']): Finding[] {
  const facts = project.analyze(filename);
  if (facts instanceof TemplateError) return [findingOf(facts, filename)];
  const { extname, imports } = project.engine.defaults;
  return [
    ...missingTemplates(facts, others && ((name) => suggestRoot(name, filename, extname, others))),
    ...layoutCycle(facts, project),
    ...(project.knowsImports ? unknownFilters(facts, imports, 'error') : []),
    ...unknownFragments(facts, project),
    ...dynamicIncludesInCode(facts, project),
    ...warningsAmong(facts, project),
  ];
}
