// The modules that have no file of their own. Their ids end in .js, so that no loader for .css or .html takes them.
const PREFIX = 'onca-virtual-';

export const VIRTUAL = /^onca-virtual-[\w-]+\.js$/;
export const INDEX_ID = `${PREFIX}index.js`;
export const IMPORTS_ID = `${PREFIX}imports.js`;

/** `file` is a template that does not end in .art, and `commonjs` a CommonJS module that is given as an ES module. */
type Kind = 'file' | 'commonjs';

/** `path` is taken from the project. */
export function idOfPath(kind: Kind, path: string): string {
  return `${PREFIX}${kind}-${Buffer.from(path).toString('base64url')}.js`;
}

/** Undefined for an id of another kind. */
export function pathOfId(kind: Kind, id: string): string | undefined {
  const start = `${PREFIX}${kind}-`;
  return id.startsWith(start) ? Buffer.from(id.slice(start.length, -'.js'.length), 'base64url').toString() : undefined;
}
