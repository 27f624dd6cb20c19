// Going to the template or the block that a string in a tag names. TypeScript finds the rest.
import type { Project } from '@onca/node/internal';
import { splitFragment, type Position } from '@onca/runtime/internal';
import type { LanguageServicePlugin } from '@volar/language-service';
import { URI } from 'vscode-uri';
import { holds, type Name } from '../virtual/virtual.js';
import { templateOf } from './language.js';
import type { Workspace } from './workspace.js';

type DefinitionPlace = Position & { filename: string };

export function definitionsPlugin(workspace: Workspace): LanguageServicePlugin {
  return {
    name: 'onca-definitions',
    capabilities: { definitionProvider: true },
    create: (context) => ({
      provideDefinition(document, position) {
        const template = templateOf(document, 'template', context);
        const name = template?.virtual.names.find((range) => holds(range, document.offsetAt(position)));
        if (!template || !name) return undefined;
        const originSelectionRange = { start: document.positionAt(name.start), end: document.positionAt(name.end) };
        return targetsOf(name, template.virtual.names, workspace.projectOf(template.filename)).map((target) => {
          const start = { line: target.line - 1, character: target.column - 1 };
          const range = { start, end: start };
          return {
            originSelectionRange,
            targetUri: URI.file(target.filename).toString(),
            targetRange: range,
            targetSelectionRange: range,
          };
        });
      },
    }),
  };
}

function targetsOf({ kind, text, filename }: Name, names: readonly Name[], project: Project): DefinitionPlace[] {
  if (kind === 'block')
    return blocksIn(
      names.filter((other) => other.kind === 'extend'),
      [text],
      project,
    );
  if (filename === undefined) return [];
  if (kind === 'slot') return blocksIn([{ filename }], [text], project);
  const blocks = blocksIn([{ filename }], splitFragment(text)?.blocks ?? [], project);
  return blocks.length > 0 ? blocks : [{ filename, line: 1, column: 1 }];
}

/** For each name, its blocks in the nearest template that has one, of these and all that they extend and include. */
function blocksIn(
  starts: readonly { filename: string | undefined }[],
  wanted: readonly string[],
  project: Project,
): DefinitionPlace[] {
  const reached = [...project.walkFrom(starts)].filter((facts) => facts !== undefined);
  return wanted.flatMap((name) => {
    const facts = reached.find(({ blocks }) => blocks.some((block) => block.name === name));
    return (
      facts?.blocks.filter((block) => block.name === name).map((block) => ({ ...block, filename: facts.filename })) ??
      []
    );
  });
}
