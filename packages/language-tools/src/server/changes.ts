// Which changes on disk need a project to be built again. That takes seconds, and TypeScript sees most changes by itself.
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { CALL_KINDS } from '@onca/compiler/internal';
import type { LanguageService } from '@volar/language-service';
import type ts from 'typescript';
import type { Provide } from 'volar-service-typescript';
import { URI } from 'vscode-uri';
import { TemplateCode } from './language.js';
import type { Workspace } from './workspace.js';

const SETTINGS = /^(?:[tj]sconfig\.json|package\.json|onca\.config\.[cm]?[jt]s)$/;
/** "Cannot find module", and "could not find a declaration file". */
const UNRESOLVED = new Set([2307, 7016]);

/** Whether a file of this name may change how templates are read or checked. */
export function isSettingsFile(file: string): boolean {
  return SETTINGS.test(basename(file));
}

/** Whether a name in a template leads to another file than it did. */
export function hasMovedNames(service: LanguageService, workspace: Workspace): boolean {
  return templatesIn(service).some(([{ filename, virtual }]) => {
    const project = workspace.projectOf(filename);
    const uses = virtual.names.filter(({ kind }) => CALL_KINDS[kind].names === 'template');
    return uses.some((name) => project.resolve(name.text, filename) !== name.filename);
  });
}

/** Whether a template imports a module that was not found, and that a new file might be. */
export function hasUnresolvedImports(service: LanguageService): boolean {
  const program = programOf(service);
  return templatesIn(service).some(
    ([{ virtual }, file]) =>
      virtual.code.includes('import') && program!.getSemanticDiagnostics(file).some(({ code }) => UNRESOLVED.has(code)),
  );
}

/** For an editor that reports no changes: whether one of the project's own files, or of `others`, is newer than `time`. */
export function hasChangedSince(
  time: number,
  service: LanguageService,
  others: Iterable<string>,
  isOpen: (file: string) => boolean,
): boolean {
  const own = (programOf(service)?.getSourceFiles() ?? [])
    .map(({ fileName }) => fileName)
    .filter((file) => !file.includes('/node_modules/') && !isOpen(file));
  return [...own, ...others].some((file) => (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity) >= time);
}

function programOf({ context }: LanguageService): ts.Program | undefined {
  return context.inject<Provide, 'typescript/languageService'>('typescript/languageService')?.getProgram();
}

function templatesIn(service: LanguageService): [TemplateCode, ts.SourceFile][] {
  return (programOf(service)?.getSourceFiles() ?? []).flatMap((file) => {
    const root = service.context.language.scripts.get(URI.file(file.fileName))?.generated?.root;
    return root instanceof TemplateCode ? [[root, file]] : [];
  });
}
