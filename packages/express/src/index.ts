// For its addition to the type of a response.
import './response.js';

export { createExpressEngine, type ExpressEngine, type ExpressOptions } from './engine.js';
export { expressEngine } from './shared-engine.js';
