import type { Outlined, Part } from '../compose/outline.js';
import { TemplateError } from '../errors/template-error.js';
import type { Host } from '../render/host.js';

/**
 * Checks an include that stands in a script or a style, and gives its name back. The included template was compiled as
 * HTML, so its escaping would be wrong here. Throws unless that template, and each that it includes, is static.
 */
export function staticName(name: unknown, host: Host): unknown {
  // If the name leads to no template, the include itself reports that.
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
