import type { Diagnostic, LanguageServiceContext, LanguageServicePlugin } from '@volar/language-service';
import type { Provide } from 'volar-service-typescript';
import { problemsOf, type TypeProblem } from '../check/problems.js';
import { holds } from '../virtual/virtual.js';
import { checksOf } from './checks.js';
import { templateOf, type TemplateCode } from './language.js';
import type { Workspace } from './workspace.js';

const [ERROR, WARNING] = [1, 2] as const;

/** The findings of `onca check --types`. `problemOf` says why a template's tsconfig.json is not used, if it is not. */
export function findingsPlugin(
  workspace: Workspace,
  problemOf: (filename: string) => string | undefined,
): LanguageServicePlugin {
  return {
    name: 'onca-findings',
    capabilities: { diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false } },
    create: (context) => ({
      provideDiagnostics(document) {
        const template = templateOf(document, 'template', context);
        if (!template) return undefined;
        const { filename } = template;
        const source = document.getText();
        const diagnosticOf = (
          start: number,
          end: number,
          code: string,
          message: string,
          severity: Diagnostic['severity'],
        ): Diagnostic => ({
          range: { start: document.positionAt(start), end: document.positionAt(end) },
          source: 'onca',
          code,
          message,
          severity,
        });
        const ofSetup = [workspace.setupOf(filename).problem, problemOf(filename)].filter(
          (problem) => problem !== undefined,
        );
        return [
          ...ofSetup.map((problem) => diagnosticOf(0, 0, 'invalid-option', problem, ERROR)),
          ...checksOf(filename, source, workspace.projectOf(filename)).map(({ start, code, message, severity }) =>
            diagnosticOf(start, endOf(start, template, source), code, message, severity === 'error' ? ERROR : WARNING),
          ),
          ...typeProblems(template, context).map(({ start, end, code, message }) =>
            diagnosticOf(start, end, code, message, ERROR),
          ),
        ];
      },
    }),
  };
}

function typeProblems({ filename, virtual }: TemplateCode, context: LanguageServiceContext): TypeProblem[] {
  const program = context.inject<Provide, 'typescript/languageService'>('typescript/languageService')?.getProgram();
  const file = program?.getSourceFile(filename);
  return program && file ? problemsOf(virtual, program, file) : [];
}

/** A finding has only a start. It ends with its tag, or else with its line. */
function endOf(start: number, { virtual }: TemplateCode, source: string): number {
  return virtual.tags.find((tag) => holds(tag, start))?.end ?? start + source.slice(start).search(/[\r\n]|$/);
}
