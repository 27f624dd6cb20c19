import type { TemplateFacts } from '@onca/engine';

/** The file names of the templates that await, and of those that may reach one. */
export function findAsync(templates: readonly TemplateFacts[]): Set<string> {
  return findReaching(templates, ({ awaits }) => awaits);
}

/** The same for `defer`. */
export function findStreaming(templates: readonly TemplateFacts[]): Set<string> {
  return findReaching(templates, ({ includes }) => includes.some(({ isDeferred }) => isDeferred));
}

function findReaching(templates: readonly TemplateFacts[], isTarget: (facts: TemplateFacts) => boolean): Set<string> {
  const found = new Set(templates.filter(isTarget).map(({ filename }) => filename));
  for (const target of found) {
    for (const { filename, includes, layouts } of templates) {
      if ([...includes, ...layouts].some((use) => use.name === undefined || use.filename === target))
        found.add(filename);
    }
  }
  return found;
}

export function computesName({ includes, layouts }: TemplateFacts): boolean {
  return [...includes, ...layouts].some(({ name }) => name === undefined);
}
