import { defaultEngine } from '@onca/node';
import { createExpressEngine, type ExpressEngine } from './engine.js';

let engine: ExpressEngine | undefined;

// A getter, which only CommonJS can export. Making this engine changes Express's class of views, and a program that
// never asks for it is spared that.
const shared = {
  /** A view engine for Express, on the shared default engine: `app.engine('art', expressEngine)`. */
  get expressEngine(): ExpressEngine {
    return (engine ??= createExpressEngine(defaultEngine));
  },
};

// eslint-disable-next-line @typescript-eslint/no-namespace -- without one, TypeScript refuses to re-export a member
declare namespace shared {}

export = shared;
