import type { Platform } from '@onca/engine';

declare const document: { getElementById(id: string): { value?: unknown; innerHTML: string } | null } | undefined;

/** Templates are elements of the page, and a name is an id. */
export const platform: Platform = {
  hooks: { resolveFilename: (name) => name, loader, htmlMinifier: null },
  isDebug: () => false,
  candidates: (name, _from, resolved) => [resolved ?? name],
};

function loader(id: string): string {
  if (typeof document === 'undefined')
    throw new Error('there is no document here to look in. Register the source, with template(id, source)');
  const element = document.getElementById(id);
  if (!element)
    throw new Error(`no element of the page has the id '${id}'. It must stand before the script that uses it`);
  return typeof element.value === 'string' && element.value !== '' ? element.value : element.innerHTML;
}
