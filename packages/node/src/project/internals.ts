// What the command, the bundler plugin and the language tools share. It is no public API, and may change in any release.
export { generateImports, generateIndex } from '@onca/compiler';
export { byPosition, checkTemplate } from './check/check.js';
export { findingAt, findingOf, missingTemplates, unknownFilters, type Finding } from './check/findings.js';
export { Project } from './check/project.js';
export { findConfig, optionsOf, whyNotLoaded } from './config.js';
export { computesName, findAsync } from './find-async.js';
export { findTemplates } from './find-templates.js';
export { findModule, foldersAbove, shown } from './paths.js';
export { isFragment, isInDebugMode } from '../view.js';
