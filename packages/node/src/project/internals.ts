// What the command and the bundler plugin share. It is no public API, and may change in any release.
export { generateImports, generateIndex } from '@onca/compiler';
export { computesName, findAsync } from './find-async.js';
export { findTemplates } from './find-templates.js';
