export { checkTypes, type Templates } from './check/check-types.js';
export type { Mapping, Virtual } from './virtual/virtual.js';
export { toTypeScript, type Modules, type VirtualOptions } from './virtual/to-typescript.js';
