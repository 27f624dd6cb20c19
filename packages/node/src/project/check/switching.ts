// What `onca check --contexts` finds: what becomes of each tag under `escape: 'context'`.
import type { HazardOutcome } from '@onca/compiler/internal';
import { findingAt, type Finding } from './findings.js';
import type { Project } from './project.js';

const PREFIXES: Record<HazardOutcome, string> = {
  'will-not-compile': 'will not compile: ',
  'may-change': 'output may change: ',
  'nothing-to-do': '',
};

/** Where the project has switched already, a tag with nothing to do is safe, and is left out. */
export function switchingFindings(filename: string, project: Project): Finding[] {
  const hasSwitched = project.engine.defaults.escape === 'context';
  const hazards = project.hazardsIn(filename);
  const template = hazards.length > 0 ? project.read(filename) : undefined;
  return hazards.flatMap(({ includes, ...hazard }) => {
    const outcome = includes ? outcomeOfInclude(includes, project) : hazard.outcome;
    if (hasSwitched && outcome === 'nothing-to-do') return [];
    return {
      ...findingAt(template!, hazard, 'warning', 'unsafe-context', PREFIXES[outcome] + hazard.message),
      outcome,
    };
  });
}

/** In a script or a style, an included template may have no escaping tag. */
function outcomeOfInclude(use: { filename: string | undefined }, project: Project): HazardOutcome {
  const reached = [...project.walkFrom([use])];
  if (reached.some((facts) => facts?.isStatic === false)) return 'will-not-compile';
  return reached.includes(undefined) ? 'may-change' : 'nothing-to-do';
}
