export { createExpressEngine, type ExpressEngine, type ExpressOptions } from './engine.js';
export { expressEngine } from './shared-engine.js';
