import type { Outlined, Part } from '../compose/outline.js';
import { TemplateError } from '../errors/template-error.js';
import type { Host } from '../render/host.js';

/** Passes on the name of a template that is included in a script or a style, where its own escaping would be wrong. */
export function staticName(name: unknown, host: Host): unknown {
  // A name that leads nowhere is for the include to report.
  const reached = new Set([typeof name === 'string' ? host.outlined?.linked(name) : undefined]);
  for (const template of reached) {
    if (!template) continue;
    if (!template.isStatic) {
      const reason = `this include stands in a script or a style, and '${name as string}' has tags that are escaped for text, or blocks. Move the whole element into that template`;
      throw new TemplateError('unsafe-context', reason);
    }
    for (const included of includesOf(template, template.outline ?? [])) reached.add(included);
  }
  return name;
}

function includesOf(template: Outlined, parts: readonly Part[]): (Outlined | undefined)[] {
  return parts.flatMap(({ kind, name, inner }) =>
    kind === 'include' ? template.linked(name!) : includesOf(template, inner),
  );
}
