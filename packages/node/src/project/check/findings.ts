import type { HazardOutcome } from '@onca/compiler/internal';
import type { TemplateFacts } from '@onca/engine';
import { codeFramesIn, TemplateError, unknownFilter, type Position } from '@onca/runtime/internal';
import { shown } from '../paths.js';

export interface Finding extends Position {
  severity: 'error' | 'warning';
  code: string;
  filename: string;
  message: string;
  frame: string;
  /** With `--contexts`: what becomes of the tag under `escape: 'context'`. */
  outcome?: HazardOutcome;
}

export type TemplateFile = Pick<TemplateFacts, 'filename' | 'source'>;

/** So that a template with many findings is split into lines once. */
const framers = new WeakMap<TemplateFile, (position: Position) => string>();

export function findingAt(
  facts: TemplateFile,
  { line, column }: Position,
  severity: Finding['severity'],
  code: string,
  message: string,
): Finding {
  if (!framers.has(facts)) framers.set(facts, codeFramesIn(facts.source));
  return {
    severity,
    code,
    filename: facts.filename,
    line,
    column,
    message,
    frame: framers.get(facts)!({ line, column }),
  };
}

/** Anything but a `TemplateError` is thrown on. */
export function findingOf(error: unknown, filename: string): Finding {
  if (!(error instanceof TemplateError)) throw error;
  const { code, line = 1, column = 1, reason, frame = '' } = error;
  return { severity: 'error', code, filename, line, column, message: reason, frame };
}

export function missingTemplates(facts: TemplateFacts, hintFor?: (name: string) => string): Finding[] {
  return [...facts.includes, ...facts.layouts]
    .filter(({ name, filename }) => name !== undefined && filename === undefined)
    .map((use) =>
      findingAt(
        facts,
        use,
        'error',
        'not-found',
        `template not found: '${use.name!}' (tried ${use.tried.map(shown).join(', ')})${hintFor?.(use.name!) ?? ''}`,
      ),
    );
}

export function unknownFilters(facts: TemplateFacts, imports: object, severity: Finding['severity']): Finding[] {
  return facts.filters
    .filter(({ isKnown }) => !isKnown)
    .map((use) => {
      const name = [use.name, ...(use.members ?? [])].join('.');
      return findingAt(facts, use, severity, 'unknown-filter', unknownFilter(name, namesIn(imports, use.name)));
    });
}

/** The imports, and the members of one of them. */
function namesIn(imports: object, owner: string): string[] {
  const members = Object.keys((imports as Record<string, object | undefined>)[owner] ?? {});
  return [...Object.keys(imports), ...members.map((member) => `${owner}.${member}`)];
}
