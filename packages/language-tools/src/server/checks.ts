// The findings of `onca check` for a template that is being typed.
import { lineStartsOf } from '@onca/runtime/internal';
import { checkTemplate, type Finding, type Project } from '@onca/node/internal';
import { menderOf } from '../virtual/mend.js';
import { holds } from '../virtual/virtual.js';

/** A finding, by its offset in the template. */
export interface FindingAtOffset extends Pick<Finding, 'severity' | 'code' | 'message'> {
  start: number;
}

/** A template that does not compile has one finding. Its other tags are checked in a mended copy. */
export function checksOf(filename: string, source: string, project: Project): FindingAtOffset[] {
  const found = findIn(filename, source, project);
  if (project.factsOf(filename)) return found;

  const mender = menderOf(source, project.optionsFor({ filename, source }));
  mender.analyze();
  if (!project.assume({ filename, source: mender.source })) return found;
  const others = findIn(filename, mender.source, project)
    .map((finding) => ({ ...finding, start: mender.originalOf(finding.start) }))
    .filter(({ start }) => !mender.mended.some((tag) => holds(tag, start)));
  return [...found, ...others];
}

function findIn(filename: string, source: string, project: Project): FindingAtOffset[] {
  const lineStarts = lineStartsOf(source);
  return checkTemplate(filename, project).map(({ line, column, ...finding }) => ({
    ...finding,
    start: (lineStarts[line - 1] ?? source.length) + column - 1,
  }));
}
