export { analyze, type Analysis, type AnalyzeOptions } from './analyze/analyze.js';
export { factsOf, linkedNames, type Facts } from './analyze/facts.js';
export { generate, type Form } from './generate/generate.js';
export {
  generateImports,
  generateIndex,
  generateModule,
  modulePathOf,
  type ModuleFormat,
  type Precompiled,
} from './generate/module.js';
export { outlineOf } from './analyze/outline.js';
export { newerSyntaxOf } from './analyze/newer-syntax.js';
