import { literalText } from '../ast.js';
import type { Analysis } from './analyze.js';

/**
 * Whether all that a template prints is its own text, raw tags and includes by literal names.
 * Such a template escapes nothing, so it may be included in a script or a style.
 */
export function isStatic({ variables, calls }: Analysis): boolean {
  if ([...calls.values()].some(({ kind }) => kind === 'attrs')) return false;
  return [...variables].every(([name, { source, references }]) => {
    if (name === '$escape') return false;
    if (source !== 'helper' || name === 'print') return true;
    return references.every(({ parent }) => {
      const call = calls.get(parent!.node);
      return call?.kind === 'include' && literalText(call.site.node.arguments.at(0)) !== undefined;
    });
  });
}
