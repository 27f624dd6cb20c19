import { asCssDeclaration, inCssDeclarations } from '../contexts/css.js';
import { AuthorsText, type ReportUnsafe } from '../contexts/text.js';
import { isSafe } from '../values/safe.js';
import { isThenable } from '../async/thenable.js';
import { isList, isLeftOut, itemsOf } from './lists.js';

/** The CSS for `style`, from declarations as text, an object of properties, or a list of those. */
export function styleOf(value: unknown, schemes: readonly string[], report: ReportUnsafe): string {
  if (isList(value))
    return itemsOf(value)
      .map((item) => (item ? styleOf(item, schemes, report).trim().replace(/;$/, '') : ''))
      .filter((css) => css !== '')
      .join('; ');
  if (typeof value !== 'object' || value instanceof AuthorsText || isSafe(value) || isThenable(value))
    return String(inCssDeclarations(value, schemes, report));
  return Object.entries(value!)
    .filter(([, item]) => !isLeftOut(item))
    .map(([name, item]) => asCssDeclaration(propertyOf(name), item, schemes, report))
    .join('; ');
}

/** `backgroundColor` gives `background-color`. The name of a custom property keeps its case. */
function propertyOf(name: string): string {
  return name.startsWith('--')
    ? name
    : name.replace(/^(?:ms|webkit)(?=[A-Z])|[A-Z]/g, (start) => `-${start.toLowerCase()}`);
}
