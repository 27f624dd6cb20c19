import { dirname, join } from 'node:path';
import { TemplateError } from '@onca/node';
import { foldersAbove, shown } from '@onca/node/internal';
import ts from 'typescript';

const DEFAULTS: ts.CompilerOptions = { strict: true, target: ts.ScriptTarget.ESNext };

/** A template is never emitted, and no loader resolves its imports, so these hold whatever the project says. */
const FIXED: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowJs: true,
  allowImportingTsExtensions: true,
  allowNonTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
  noCheck: false,
  composite: false,
  incremental: false,
  declaration: false,
  isolatedDeclarations: false,
  rootDir: undefined,
  outDir: undefined,
  // The code that stands for a template would not pass these, and neither need a template.
  noUnusedLocals: false,
  noUnusedParameters: false,
  noImplicitReturns: false,
  useUnknownInCatchVariables: false,
  allowUnreachableCode: true,
};

/** "Cannot read file" and "File not found", as for a missing `extends`. An unknown option may be a newer TypeScript's. */
const UNREADABLE = new Set([5083, 6053]);

/** The nearest one above a template. */
export function findTsconfig(template: string): string | undefined {
  return foldersAbove(dirname(template))
    .flatMap((folder) => [join(folder, 'tsconfig.json'), join(folder, 'jsconfig.json')])
    .find((path) => ts.sys.fileExists(path));
}

/** The options for checking templates, and the project's files, which may declare global types. */
export function readTsconfig(path: string | undefined): { options: ts.CompilerOptions; fileNames: string[] } {
  if (path === undefined) return { options: { ...DEFAULTS, ...FIXED }, fileNames: [] };
  const { config, error } = ts.readConfigFile(path, (file) => ts.sys.readFile(file)) as {
    config: unknown;
    error?: ts.Diagnostic;
  };
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(path), {}, path);
  const problem = error ?? errors.find(({ code }) => UNREADABLE.has(code));
  if (problem) {
    const reason = `${shown(path)} cannot be used: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`;
    throw new TemplateError('invalid-option', reason);
  }
  return { options: { ...options, ...FIXED }, fileNames };
}
