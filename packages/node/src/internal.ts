// What Onca's other packages use of this one, under an exact version. It is not public, and may change in any release.
export * from './index.js';
export { generateImports, generateIndex } from '@onca/compiler';
export { generateTemplateTypes, generateViewTypes, type TypedView } from '@onca/compiler/internal';
// For the benchmark's pages that are written by hand.
export { borrow, giveBack } from './bytes/pool.js';
export { Writer } from './bytes/writer.js';
export { byPosition, checkTemplate } from './project/check/check.js';
export { findingAt, findingOf, missingTemplates, unknownFilters, type Finding } from './project/check/findings.js';
export { Project } from './project/check/project.js';
export { findConfig } from './project/config.js';
export { computesName, findAsync, findStreaming } from './project/find-async.js';
export { findTemplates } from './project/find-templates.js';
export { findModule, foldersAbove, shown } from './project/paths.js';
export { createSetupLoader, type LoadedSetup, type SetupLoader } from './project/setup-loader.js';
export { isCommonJs, isTypeScript } from './project/module-kinds.js';
