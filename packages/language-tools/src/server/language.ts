// What Volar knows of a template: it holds TypeScript, in its tags, and HTML, around them.
import { extname } from 'node:path';
import type { CodeInformation, CodeMapping, LanguagePlugin, VirtualCode } from '@volar/language-core';
import type { LanguageServiceContext } from '@volar/language-service';
import type {} from '@volar/typescript';
import ts from 'typescript';
import { URI } from 'vscode-uri';
import { virtualOf } from '../check/check-types.js';
import type { Mapping, Range, Virtual } from '../virtual/virtual.js';
import type { Workspace } from './workspace.js';

const LANGUAGE = 'onca';

/** None of them is verified here: findings.ts reports type errors, in the words of `onca check`. */
const FEATURES: Partial<Record<Mapping['role'], CodeInformation>> = {
  code: { completion: true, semantic: true, navigation: true },
  declaration: { completion: true, semantic: true, navigation: true },
  field: { completion: { isAdditional: true }, navigation: true },
  import: { navigation: true },
  target: { navigation: true },
};

export class TemplateCode implements VirtualCode {
  readonly id = 'template';
  readonly languageId = LANGUAGE;
  readonly mappings: CodeMapping[];
  readonly embeddedCodes: [typescript: VirtualCode, html: VirtualCode];

  constructor(
    readonly filename: string,
    readonly snapshot: ts.IScriptSnapshot,
    readonly virtual: Virtual,
  ) {
    const source = snapshot.getText(0, snapshot.getLength());
    const whole = { start: 0, end: source.length };
    this.mappings = [mappingOf(whole, whole, { verification: true, navigation: true, completion: true })];
    const code = virtual.mappings.flatMap(({ source, generated, role }) => {
      const features = FEATURES[role];
      return features ? mappingOf(source, generated, features) : [];
    });
    const texts = textsBetween(virtual.tags, source.length);
    // Blanks stand for the tags, so that each offset stays as it is.
    const html = texts.map(
      ({ start, end }, index) =>
        source.slice(texts[index - 1]?.end ?? 0, start).replace(/[^\r\n]/g, ' ') + source.slice(start, end),
    );
    const markup = texts.map(({ start, end }) =>
      mappingOf({ start, end }, { start, end }, { completion: true, semantic: true }),
    );
    this.embeddedCodes = [embed('typescript', virtual.code, code), embed('html', html.join(''), markup)];
  }
}

export function languagePlugin(workspace: Workspace): LanguagePlugin<URI> {
  const extraFileExtensions: ts.FileExtensionInfo[] = [];
  // A file of any other extension is a template once a template names it.
  const named = new Set<string>();
  const admit = (filename: string): void => {
    const extension = extname(filename).slice(1);
    named.add(filename);
    if (!extraFileExtensions.some((known) => known.extension === extension))
      extraFileExtensions.push({ extension, isMixedContent: true, scriptKind: ts.ScriptKind.Deferred });
  };
  const isTemplate = ({ fsPath }: URI): boolean => workspace.isTemplate(fsPath) || named.has(fsPath);
  admit('page.art');

  return {
    getLanguageId: (uri) => (isTemplate(uri) ? LANGUAGE : undefined),
    createVirtualCode(uri, languageId, snapshot) {
      if (languageId !== LANGUAGE && !isTemplate(uri)) return undefined;
      const template = { filename: uri.fsPath, source: snapshot.getText(0, snapshot.getLength()) };
      const virtual = virtualOf(template, workspace.projectOf(uri.fsPath), workspace.setupOf(uri.fsPath).modules);
      for (const { filename } of virtual.names)
        if (filename !== undefined && !/\.[cm]?[jt]sx?$/.test(filename)) admit(filename);
      return new TemplateCode(uri.fsPath, snapshot, virtual);
    },
    typescript: {
      extraFileExtensions,
      getServiceScript: (root) => ({ code: root.embeddedCodes![0]!, extension: '.ts', scriptKind: ts.ScriptKind.TS }),
    },
  };
}

/** The template that one of Volar's documents is a part of, if the document is that part. */
export function templateOf(
  { uri }: { uri: string },
  part: 'template' | 'typescript',
  context: LanguageServiceContext,
): TemplateCode | undefined {
  const [source, id] = context.decodeEmbeddedDocumentUri(URI.parse(uri)) ?? [];
  const root = source && context.language.scripts.get(source)?.generated?.root;
  return id === part && root instanceof TemplateCode ? root : undefined;
}

function embed(languageId: string, code: string, mappings: CodeMapping[]): VirtualCode {
  return { id: languageId, languageId, snapshot: ts.ScriptSnapshot.fromString(code), mappings };
}

function mappingOf(source: Range, generated: Range, data: CodeInformation): CodeMapping {
  return {
    sourceOffsets: [source.start],
    lengths: [source.end - source.start],
    generatedOffsets: [generated.start],
    generatedLengths: [generated.end - generated.start],
    data,
  };
}

function textsBetween(tags: readonly Range[], length: number): Range[] {
  return [...tags, { start: length }].map(({ start }, index) => ({ start: tags[index - 1]?.end ?? 0, end: start }));
}
