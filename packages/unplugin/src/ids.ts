// The modules that have no file of their own. Their ids end in .js, so that no loader for .css or .html takes them.
const PREFIX = 'onca-virtual-';

export const VIRTUAL = /^onca-virtual-[\w-]+\.js$/;
export const INDEX_ID = `${PREFIX}index.js`;
export const IMPORTS_ID = `${PREFIX}imports.js`;

/** For a template that does not end in .art, by its path from the project. */
export function idOfPath(path: string): string {
  return `${PREFIX}file-${Buffer.from(path).toString('base64url')}.js`;
}

export function pathOfId(id: string): string {
  return Buffer.from(id.slice(`${PREFIX}file-`.length, -'.js'.length), 'base64url').toString();
}
