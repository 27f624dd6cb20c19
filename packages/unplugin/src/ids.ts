// The modules that have no file of their own. Their ids end in .js, so that no loader for .css or .html takes them.
const PREFIX = 'onca-virtual-';

export const VIRTUAL = /^onca-virtual-[\w-]+\.js$/;
export const INDEX_ID = `${PREFIX}index.js`;
/** The index for an engine's `views`, which programs import by `VIEWS_NAME`. */
export const VIEWS_ID = `${PREFIX}views.js`;
export const VIEWS_NAME = '@onca/unplugin/views';
export const IMPORTS_ID = `${PREFIX}imports.js`;

/**
 * `file` is a template that does not end in .art, and `commonjs` a CommonJS module that is given as an ES module.
 * `view` is a template for an engine. It holds more code than one that is imported by itself, perhaps for a browser.
 */
type Kind = 'file' | 'commonjs' | 'view';

/** `path` is taken from the project. */
export function idOfPath(kind: Kind, path: string): string {
  return `${PREFIX}${kind}-${Buffer.from(path).toString('base64url')}.js`;
}

/** Undefined for an id of another kind. */
export function pathOfId(kind: Kind, id: string): string | undefined {
  const start = `${PREFIX}${kind}-`;
  return id.startsWith(start) ? Buffer.from(id.slice(start.length, -'.js'.length), 'base64url').toString() : undefined;
}
