// Completion within the string that names a template, a block, a slot or a stack. The tag may be unfinished, so it is read as text.
import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { CALL_KINDS, type CallKind } from '@onca/compiler/internal';
import type { TemplateFacts } from '@onca/node';
import { findTemplates, foldersAbove, type Project } from '@onca/node/internal';
import type { LanguageServicePlugin } from '@volar/language-service';
import { holds, type Range } from '../virtual/virtual.js';
import { templateOf } from './language.js';
import type { Workspace } from './workspace.js';

const NAMING = Object.entries(CALL_KINDS).flatMap(([kind, { names }]) => (names ? kind : []));
const OPEN_STRING = new RegExp(String.raw`(?<![\w$./])(${NAMING.join('|')})\s*\(?\s*['"]([^'"\r\n]*)$`);
const LAYOUT = /\bextend\s*\(?\s*['"]([^'"\r\n]+)['"]/;
const STACK = /\b(?:push|stack)\s+['"]([^'"\r\n]+)['"]/;
const COMPONENT = /\/component\b|\bcomponent\s+(?:['"]([^'"\r\n]+)['"])?/;
const [FILE, VALUE] = [17, 12] as const;

interface Cursor {
  filename: string;
  /** The texts of the template's other tags, and of those before the cursor. */
  tags: string[];
  tagsBefore: string[];
  project: Project;
  workspace: Workspace;
}

export function namesPlugin(workspace: Workspace): LanguageServicePlugin {
  return {
    name: 'onca-names',
    capabilities: { completionProvider: { triggerCharacters: ["'", '"', '/', '#', ','] } },
    create: (context) => ({
      provideCompletionItems(document, position) {
        const template = templateOf(document, 'template', context);
        const [source, offset] = [document.getText(), document.offsetAt(position)];
        const tags = template ? [...template.virtual.tags, ...template.virtual.mended] : [];
        const tag = tags.find((range) => holds(range, offset - 1));
        const [, keyword, typed = ''] = (tag && OPEN_STRING.exec(source.slice(tag.start, offset))) ?? [];
        if (!template || !keyword) return undefined;

        const { filename, virtual } = template;
        const textsOf = (ranges: readonly Range[]): string[] =>
          ranges.map(({ start, end }) => source.slice(start, end));
        const tagsBefore = textsOf(virtual.tags.filter(({ end }) => end < offset));
        const cursor = {
          filename,
          tags: textsOf(virtual.tags.filter((range) => !holds(range, offset - 1))),
          tagsBefore,
          project: workspace.projectOf(filename),
          workspace,
        };
        const { names, kind, replaced } = offerFor(keyword as CallKind, typed, cursor);
        const rest = /^[^'"\s,#}%]*/.exec(source.slice(offset))![0];
        const range = {
          start: document.positionAt(offset - replaced.length),
          end: document.positionAt(offset + rest.length),
        };
        const items = [...new Set(names)].map((label) => ({ label, kind, textEdit: { range, newText: label } }));
        return { isIncomplete: kind === FILE, items };
      },
    }),
  };
}

/** `replaced` is the end of `typed` that a name takes the place of. */
function offerFor(
  keyword: CallKind,
  typed: string,
  cursor: Cursor,
): { names: string[]; kind: typeof FILE | typeof VALUE; replaced: string } {
  const values = (names: string[], replaced = typed) => ({ names, kind: VALUE, replaced });
  if (keyword === 'block')
    return values(
      blocksOf(
        cursor.tags.map((tag) => LAYOUT.exec(tag)?.[1]),
        cursor,
      ),
    );
  if (keyword === 'slot') return values(blocksOf([openComponent(cursor.tagsBefore)], cursor));
  if (CALL_KINDS[keyword].names === 'stack') {
    // The stack of a partial's push may be in any template that includes it.
    const others = templatesAround(cursor).filter((file) => file !== cursor.filename);
    const all = others.map((file) => cursor.project.factsOf(file));
    const own = cursor.tags.flatMap((tag) => STACK.exec(tag)?.[1] ?? []);
    return values([...own, ...namesIn(all, (facts) => [...facts.stacks, ...facts.pushes])]);
  }
  const [, page, block = ''] = /^(.+)#(?:.*,\s*)?(.*)$/.exec(typed) ?? [];
  if (page !== undefined) return values(blocksOf([page], cursor), block);
  return { names: templateNames(typed, cursor), kind: FILE, replaced: typed };
}

/** The name in the innermost `component` that is not closed. */
function openComponent(tags: readonly string[]): string | undefined {
  const open: (string | undefined)[] = [];
  for (const tag of tags) {
    const [found, name] = COMPONENT.exec(tag) ?? [];
    if (found?.startsWith('/')) open.pop();
    else if (found) open.push(name);
  }
  return open.at(-1);
}

/** The blocks of these templates, and of all that they extend and include. */
function blocksOf(names: readonly (string | undefined)[], { filename, project }: Cursor): string[] {
  const uses = names.flatMap((name) => (name === undefined ? [] : { filename: project.resolve(name, filename) }));
  return namesIn([...project.walkFrom(uses)], (facts) => facts.blocks);
}

function namesIn(
  templates: readonly (TemplateFacts | undefined)[],
  usesIn: (facts: TemplateFacts) => { name: string | undefined }[],
): string[] {
  return templates.flatMap((facts) => (facts ? usesIn(facts) : [])).flatMap(({ name }) => name ?? []);
}

/** From the root where the configuration has one, unless the name starts as a relative one. */
function templateNames(typed: string, cursor: Cursor): string[] {
  const { roots, engine } = cursor.workspace.setupOf(cursor.filename);
  const { extname } = engine.defaults;
  return templatesAround(cursor)
    .filter((file) => file !== cursor.filename)
    .map((file) => {
      const root = typed.startsWith('.') ? undefined : roots?.find((folder) => file.startsWith(folder + sep));
      const path = relative(root ?? dirname(cursor.filename), file).replaceAll(sep, '/');
      const name = extname && path.endsWith(extname) ? path.slice(0, -extname.length) : path;
      return root !== undefined || name.startsWith('../') ? name : `./${name}`;
    });
}

/** Those in the roots, or else in the template's package. */
function templatesAround({ filename, workspace }: Cursor): string[] {
  const { roots, engine } = workspace.setupOf(filename);
  const folder = dirname(filename);
  const folders = roots ?? [foldersAbove(folder).find((above) => existsSync(join(above, 'package.json'))) ?? folder];
  return folders.filter(existsSync).flatMap((root) => findTemplates(root, ['.art', engine.defaults.extname || '.art']));
}
