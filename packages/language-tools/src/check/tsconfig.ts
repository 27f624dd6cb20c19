import { dirname, join, resolve, sep } from 'node:path';
import { TemplateError } from '@onca/node';
import { foldersAbove, shown } from '@onca/node/internal';
import ts from 'typescript';
import { DEFAULTS, optionsForTemplates } from './compiler-options.js';

/** "Cannot read file" and "File not found", as for a missing `extends`. An unknown option may be a newer TypeScript's. */
const UNREADABLE = new Set([5083, 6053]);

export interface Tsconfig {
  /** For checking templates. */
  options: ts.CompilerOptions;
  /** The project's files, which may declare global types. */
  fileNames: string[];
}

/** The tsconfig files of some templates, each read once. */
export class Tsconfigs {
  /** Every file that has been read, with those that they extend. */
  readonly sources = new Set<string>();
  private readonly parsed = new Map<string, ts.ParsedCommandLine | TemplateError>();

  /** The nearest one above a template, or the one among its references that is meant for the template. */
  find(template: string): string | undefined {
    const nearest = foldersAbove(dirname(template))
      .flatMap((folder) => [join(folder, 'tsconfig.json'), join(folder, 'jsconfig.json')])
      .find((path) => ts.sys.fileExists(path));
    if (nearest === undefined) return undefined;
    const above = [...this.withReferences(nearest)].filter(([path]) => isBelow(template, dirname(path)));
    const [chosen] =
      above.find(([, { wildcardDirectories = {} }]) =>
        Object.keys(wildcardDirectories).some((folder) => isBelow(template, folder)),
      ) ??
      above.find(([, { fileNames }]) => fileNames.length > 0) ??
      [];
    return chosen ?? nearest;
  }

  /** It throws if the file cannot be used. */
  read(path: string | undefined): Tsconfig {
    if (path === undefined) return { options: optionsForTemplates(DEFAULTS), fileNames: [] };
    const parsed = this.parse(path);
    if (parsed instanceof TemplateError) throw parsed;
    return { options: optionsForTemplates(parsed.options, path), fileNames: parsed.fileNames };
  }

  /** Those that can be used, the nearest first. */
  private withReferences(first: string): Map<string, ts.ParsedCommandLine> {
    const found = new Map<string, ts.ParsedCommandLine>();
    const paths = new Set([first]);
    for (const path of paths) {
      const parsed = this.parse(path);
      if (parsed instanceof TemplateError) continue;
      found.set(path, parsed);
      for (const reference of parsed.projectReferences ?? [])
        paths.add(resolve(ts.resolveProjectReferencePath(reference)));
    }
    return found;
  }

  private parse(path: string): ts.ParsedCommandLine | TemplateError {
    let parsed = this.parsed.get(path);
    if (!parsed) this.parsed.set(path, (parsed = this.parseAfresh(path)));
    return parsed;
  }

  private parseAfresh(path: string): ts.ParsedCommandLine | TemplateError {
    const readFile = (file: string): string | undefined => (this.sources.add(resolve(file)), ts.sys.readFile(file));
    const { config, error } = ts.readConfigFile(path, readFile) as { config: unknown; error?: ts.Diagnostic };
    const parsed = ts.parseJsonConfigFileContent(config, { ...ts.sys, readFile }, dirname(path), {}, path);
    const problem = error ?? parsed.errors.find(({ code }) => UNREADABLE.has(code));
    if (!problem) return parsed;
    const reason = `${shown(path)} cannot be used: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`;
    return new TemplateError('invalid-option', reason);
  }
}

function isBelow(file: string, folder: string): boolean {
  const comparable = (path: string): string => (ts.sys.useCaseSensitiveFileNames ? path : path.toLowerCase());
  return comparable(file).startsWith(comparable(join(resolve(folder), sep)));
}
