import { resolve } from 'node:path';
import { findingAt, type Finding } from '@onca/node/internal';
import { positionsIn } from '@onca/runtime/internal';
import ts from 'typescript';
import { toTypeScript, type Modules, type VirtualOptions } from '../virtual/to-typescript.js';
import type { Virtual } from '../virtual/virtual.js';
import { problemsOf } from './problems.js';
import { Tsconfigs, type Tsconfig } from './tsconfig.js';

interface TemplateFile {
  filename: string;
  source: string;
}

/** The templates under one root, as an engine sees them. */
export interface Templates {
  /** Undefined for a file that is missing, or cannot be decoded. */
  read(filename: string): TemplateFile | undefined;
  optionsFor(template: TemplateFile): VirtualOptions['options'];
  /** The file that a name in the template `from` leads to. */
  resolve(name: string, from: string): string | undefined;
}

export function virtualOf(template: TemplateFile, templates: Templates, modules: Modules): Virtual {
  const resolve = (name: string): string | undefined => templates.resolve(name, template.filename);
  return toTypeScript(template.source, { options: templates.optionsFor(template), modules, resolve });
}

/** The type errors of these templates, each under the tsconfig.json that is nearest above it. */
export function checkTypes(templates: ReadonlyMap<string, Templates>, modules: Modules): Finding[] {
  const tsconfigs = new Tsconfigs();
  const groups = new Map<string | undefined, Map<string, Templates>>();
  for (const [filename, from] of templates) {
    const tsconfig = tsconfigs.find(filename);
    groups.set(tsconfig, (groups.get(tsconfig) ?? new Map<string, Templates>()).set(filename, from));
  }
  return [...groups].flatMap(([tsconfig, group]) => checkGroup(group, tsconfigs.read(tsconfig), modules));
}

function checkGroup(
  checked: ReadonlyMap<string, Templates>,
  { options, fileNames }: Tsconfig,
  modules: Modules,
): Finding[] {
  const virtuals = new Map<string, { template: TemplateFile; virtual: Virtual }>();
  // It grows by the templates that these name.
  const reached = new Map(checked);
  for (const [filename, templates] of reached) {
    const template = templates.read(filename);
    if (!template) continue;
    const virtual = virtualOf(template, templates, modules);
    virtuals.set(filename, { template, virtual });
    for (const name of virtual.names)
      if (name.filename !== undefined && !reached.has(name.filename)) reached.set(name.filename, templates);
  }

  const host = hostFor(options, (path) => virtuals.get(resolve(path))?.virtual.code);
  const program = ts.createProgram([...fileNames, ...virtuals.keys()], options, host);
  return [...checked.keys()].flatMap((filename) => {
    const [known, file] = [virtuals.get(filename), program.getSourceFile(filename)];
    if (!known || !file) return [];
    const positionOf = positionsIn(known.template.source);
    return problemsOf(known.virtual, program, file).map(({ start, code, message }) =>
      findingAt(known.template, positionOf(start), 'error', code, message),
    );
  });
}

/** A host to which each template is its TypeScript, under its own name. */
function hostFor(options: ts.CompilerOptions, codeOf: (path: string) => string | undefined): ts.CompilerHost {
  const files = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(
    files.getCurrentDirectory(),
    (name) => files.getCanonicalFileName(name),
    options,
  );
  return {
    ...files,
    // The comments of libraries and TypeScript files hold no types, and need not be parsed.
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getSourceFile(path, version, ...rest) {
      const code = codeOf(path);
      return code === undefined
        ? files.getSourceFile(path, version, ...rest)
        : ts.createSourceFile(path, code, version, false, ts.ScriptKind.TS);
    },
    resolveModuleNameLiterals: (literals, from, _reference, _options, file) =>
      literals.map((literal) => {
        if (codeOf(literal.text) !== undefined)
          return { resolvedModule: { resolvedFileName: literal.text, extension: ts.Extension.Ts } };
        const mode = ts.getModeForUsageLocation(file, literal, options);
        return ts.resolveModuleName(literal.text, from, options, files, cache, undefined, mode);
      }),
  };
}
