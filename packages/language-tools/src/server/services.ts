// Volar's services for TypeScript and HTML, cut down to what makes sense in a template.
import { GLOBALS } from '@onca/compiler/internal';
import { TAGS } from '@onca/parser/internal';
import type { CompletionItem, Hover, LanguageServicePlugin } from '@volar/language-service';
import ts from 'typescript';
import { create as createHtml } from 'volar-service-html';
import { create as createTypeScript } from 'volar-service-typescript';
import { withoutOurNames } from '../virtual/prelude.js';
import { templateOf, type TemplateCode } from './language.js';
import type { Workspace } from './workspace.js';

const KEYWORDS = [...TAGS].flatMap(([keyword, { isOutdated }]) => (isOutdated ? [] : keyword));
const [FUNCTION, VARIABLE, KEYWORD] = [3, 6, 14] as const;
/** TypeScript sorts globals and keywords here, and what it could import after them. */
const GLOBAL = '15';
const OUR_VALUE = /\$\$[a-z]/;
const NEVER_OFFERED = /^\$\$|^(?:\$escape|\$each|default|arguments)$/;

export function htmlPlugin(): LanguageServicePlugin {
  const plugin = createHtml();
  const { completionProvider, hoverProvider } = plugin.capabilities;
  return { ...plugin, capabilities: { completionProvider, hoverProvider } };
}

export function typeScriptPlugin(workspace: Workspace): LanguageServicePlugin {
  const plugin = createTypeScript(ts)[0]!;
  const { hoverProvider, definitionProvider, typeDefinitionProvider } = plugin.capabilities;
  return {
    name: plugin.name,
    capabilities: {
      completionProvider: { triggerCharacters: ['.'], resolveProvider: true },
      hoverProvider,
      definitionProvider,
      typeDefinitionProvider,
    },
    create(context) {
      const service = plugin.create(context);
      return {
        ...service,
        provideDiagnostics: undefined,
        async provideHover(...args) {
          const hover = await service.provideHover?.(...args);
          const shown = hover && renamed(hover);
          // At the edge of a word, the code beside it may be ours.
          return OUR_VALUE.test(JSON.stringify(shown?.contents ?? '')) ? undefined : shown;
        },
        async resolveCompletionItem(...args) {
          const item = (await service.resolveCompletionItem?.(...args)) ?? args[0];
          return { ...item, detail: item.detail && withoutOurNames(item.detail) };
        },
        async provideCompletionItems(document, position, ...rest) {
          const template = templateOf(document, 'typescript', context);
          const list = await service.provideCompletionItems?.(document, position, ...rest);
          if (!template || !list) return list;
          const offset = document.offsetAt(position);
          const items = list.items.filter(({ label }) => !NEVER_OFFERED.test(label));
          const isInTags = offset > template.virtual.code.indexOf('\nfunction $$render');
          const isInScope = isInTags && list.items.some(({ label }) => label === '$$data');
          return { ...list, items: isInScope ? inScope(items, template, offset, workspace) : items };
        },
      };
    },
  };
}

function renamed(hover: Hover): Hover {
  const { contents } = hover;
  if (typeof contents !== 'object' || !('kind' in contents)) return hover;
  return { ...hover, contents: { ...contents, value: withoutOurNames(contents.value) } };
}

/** What a template can name. TypeScript would offer every global of a browser. */
function inScope(
  items: CompletionItem[],
  { virtual, filename }: TemplateCode,
  offset: number,
  workspace: Workspace,
): CompletionItem[] {
  const typed =
    /[\w$]*$/.exec(virtual.code.slice(Math.max(0, offset - 99), offset))![0] +
    /^[\w$]*/.exec(virtual.code.slice(offset))![0];
  // The fields of declared data are offered by the code that reads them out of line.
  const isField = (label: string): boolean => virtual.fields.has(label) && (virtual.isDeclared || label === typed);
  const own = items.filter(({ label, sortText = '' }) => (sortText < GLOBAL ? !isField(label) : GLOBALS.has(label)));
  const { imports, shared } = workspace.setupOf(filename).engine.defaults;
  const more = [
    ...Object.keys(imports).map((label) => ({ label, kind: FUNCTION })),
    // Those of declared data are among its fields.
    ...(virtual.isDeclared ? [] : shared).map((label) => ({ label, kind: VARIABLE })),
    ...KEYWORDS.map((label) => ({ label, kind: KEYWORD })),
  ];
  const isNew = ({ label }: CompletionItem): boolean =>
    !NEVER_OFFERED.test(label) && !own.some((item) => item.label === label);
  return [...own, ...more.filter(isNew).map((item) => ({ ...item, sortText: GLOBAL }))];
}
