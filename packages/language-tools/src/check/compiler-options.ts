// A project's compiler options, as they apply to the code that stands for a template.
import { createRequire } from 'node:module';
import ts from 'typescript';

/** Without a tsconfig.json. */
export const DEFAULTS: ts.CompilerOptions = { strict: true, types: ['*'] };

/** What TypeScript 6, which checks the templates, has changed. */
const DEFAULTS_BEFORE_6: ts.CompilerOptions = { strict: false, types: ['*'] };

/** A template is never emitted, and no loader resolves its imports, so these hold whatever the project says. */
const FIXED: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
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
  rootDir: undefined,
  outDir: undefined,
  // Rules of module syntax, which are there for the tools that emit code.
  erasableSyntaxOnly: false,
  importHelpers: false,
  isolatedDeclarations: false,
  isolatedModules: false,
  rewriteRelativeImportExtensions: false,
  verbatimModuleSyntax: false,
  // Rules of style. The code that stands for a template would not pass them, and neither need a template.
  allowUnreachableCode: true,
  allowUnusedLabels: true,
  noFallthroughCasesInSwitch: false,
  noImplicitOverride: false,
  noImplicitReturns: false,
  noPropertyAccessFromIndexSignature: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
  useUnknownInCatchVariables: false,
};

/** The types of `each` name async iterables. */
const OLDEST_LIBRARY = 'lib.es2018.d.ts';

export function optionsForTemplates(own: ts.CompilerOptions, tsconfig?: string): ts.CompilerOptions {
  const defaults = tsconfig !== undefined && majorVersionAt(tsconfig) < 6 ? DEFAULTS_BEFORE_6 : {};
  return { ...defaults, ...own, ...FIXED, ...(own.lib && { lib: [...own.lib, OLDEST_LIBRARY] }) };
}

/** Of the TypeScript that a project has installed. NaN if it has none. */
function majorVersionAt(file: string): number {
  try {
    return parseInt((createRequire(file)('typescript/package.json') as { version: string }).version);
  } catch {
    return NaN;
  }
}
